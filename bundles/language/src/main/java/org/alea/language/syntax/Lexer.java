package org.alea.language.syntax;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alea.api.Mistake;

/** Cuts text into tokens. Line ends inside round or square brackets are dropped. */
final class Lexer {
    private static final Set<String> KEYWORDS = Set.of("for", "in", "given", "output", "and", "or", "not");
    private static final Set<String> PAIRS = Set.of("..", "->", "<=", ">=", "==", "!=");
    private static final String SINGLES = "+-*/%^<>=~()[]{},;";
    /** What word processors and lecture notes put in place of the plain signs. */
    private static final Map<Character, String> TYPESET =
            Map.of('−', "-", '×', "*", '≤', "<=", '≥', ">=", '≠', "!=", '→', "->");

    private static final Map<String, String> FOREIGN = Map.of(
            "**", "write ^ for a power",
            "&", "write and",
            "|", "write or",
            "!", "write not, or gamma(n + 1) for a factorial",
            ":", "write a range as 1..10",
            "'", "put text in double quotes",
            "//", "a comment starts with #");
    private static final Pattern NUMBER =
            Pattern.compile("(?:\\d[\\d_]*+(?:\\.(?!\\.)\\d*+)?|\\.\\d++)(?:[eE][+-]?\\d++)?");

    private final String source;
    private final String origin;
    private final Matcher number;
    private final List<Token> tokens = new ArrayList<>();
    private int at;
    private int brackets;

    private Lexer(String source, String origin) {
        this.source = source;
        this.origin = origin;
        this.number = NUMBER.matcher(source);
    }

    static List<Token> read(String text, String origin) {
        if (text.length() > Limits.SOURCE_LENGTH) {
            throw new Mistake("a model may have at most " + Limits.SOURCE_LENGTH + " characters, but this one has "
                    + text.length() + "; read long tables with data()");
        }
        Lexer lexer = new Lexer(text.replace("\r\n", "\n").replace('\r', '\n'), origin);
        while (lexer.at < lexer.source.length()) {
            lexer.next();
        }
        lexer.add(Token.Kind.END, "", 0);
        return lexer.tokens;
    }

    private void next() {
        int c = source.codePointAt(at);
        if (c == '\n' && brackets == 0) {
            add(Token.Kind.LINE_END, "", 1);
        } else if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF) {
            at++;
        } else if (c == '#') {
            at = skip(each -> each != '\n', at);
        } else if (c == '"' || c == '“') {
            text(c == '"' ? '"' : '”');
        } else if (Character.isLetter(c) || c == '_') {
            int end = skip(Lexer::continuesName, at);
            String name = Normalizer.normalize(source.substring(at, end), Normalizer.Form.NFC);
            add(KEYWORDS.contains(name) ? Token.Kind.SYMBOL : Token.Kind.NAME, name, end - at);
        } else if (number.region(at, source.length()).lookingAt()) {
            add(Token.Kind.NUMBER, number.group().replace("_", ""), number.end() - at);
        } else {
            symbol(c);
        }
    }

    private static boolean continuesName(int c) {
        return Character.isLetterOrDigit(c)
                || c == '_'
                || Character.getType(c) == Character.NON_SPACING_MARK
                || Character.getType(c) == Character.COMBINING_SPACING_MARK
                || (c >= '₀' && c <= '₉');
    }

    /** There are no escapes, so that a Windows path can be pasted as it is. */
    private void text(char quote) {
        int end = skip(each -> each != quote && each != '\n', at + 1);
        if (end == source.length() || source.charAt(end) != quote) {
            throw span(end - at).mistakeAt("unfinished text", "; close it with \"");
        }
        add(Token.Kind.TEXT, source.substring(at + 1, end), end + 1 - at);
    }

    private void symbol(int c) {
        String pair = source.substring(at, Math.min(at + 2, source.length()));
        String single = Character.toString(c);
        String typeset = TYPESET.get(source.charAt(at));
        if (PAIRS.contains(pair)) {
            add(Token.Kind.SYMBOL, pair, 2);
        } else if (typeset != null) {
            add(Token.Kind.SYMBOL, typeset, 1);
        } else if (SINGLES.contains(single) && !FOREIGN.containsKey(pair)) {
            brackets = Math.max(0, brackets + ("([".contains(single) ? 1 : ")]".contains(single) ? -1 : 0));
            add(Token.Kind.SYMBOL, single, 1);
        } else {
            String found = FOREIGN.containsKey(pair) ? pair : single;
            String advice = FOREIGN.get(found);
            String shown = Character.isISOControl(c) || Character.getType(c) == Character.FORMAT
                    ? String.format("character U+%04X", c)
                    : '"' + found + '"';
            throw span(found.length()).mistakeAt("unexpected " + shown, advice == null ? "" : "; " + advice);
        }
    }

    private int skip(IntPredicate inside, int from) {
        int end = from;
        while (end < source.length() && inside.test(source.codePointAt(end))) {
            end += Character.charCount(source.codePointAt(end));
        }
        return end;
    }

    private Span span(int length) {
        return new Span(source, origin, at, at + length);
    }

    private void add(Token.Kind kind, String text, int length) {
        tokens.add(new Token(kind, text, span(length)));
        at += length;
    }
}
