package org.alea.shell.console;

import java.util.ArrayList;
import java.util.List;

/**
 * The unfinished statement before the cursor.
 *
 * @param words those that are finished
 * @param current the word being typed, as it was typed
 * @param quote the mark that is open in it; 0 for none
 */
record Typed(List<String> words, String current, char quote) {
    static Typed of(String line) {
        List<String> words = new ArrayList<>();
        int start = 0;
        char quote = 0;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (quote != 0) {
                quote = c == quote ? 0 : quote;
            } else if (c == '\\') {
                i++;
            } else if (c == '\'' || c == '"') {
                quote = c;
            } else if (";|&\n".indexOf(c) >= 0 || (i == start && (c == '(' || c == '{'))) {
                words.clear();
                start = i + 1;
            } else if (Character.isWhitespace(c)) {
                if (i > start) {
                    words.add(line.substring(start, i));
                }
                start = i + 1;
            }
        }
        boolean assignment = words.size() >= 2 && words.get(1).equals("=");
        return new Typed(words.subList(assignment ? 2 : 0, words.size()), line.substring(start), quote);
    }

    /** What follows the open quote; the whole word where none is open. */
    String inside() {
        return quote == 0 ? current : current.substring(current.lastIndexOf(quote) + 1);
    }
}
