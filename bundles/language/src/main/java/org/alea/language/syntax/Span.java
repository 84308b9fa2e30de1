package org.alea.language.syntax;

import org.alea.api.Mistake;

/**
 * A stretch of a model's text.
 *
 * @param origin the file or option that the text came from; empty for a model typed as an argument
 */
public record Span(String source, String origin, int start, int end) {
    private static final int CONTEXT = 50;

    public Span to(Span last) {
        return new Span(source, origin, start, last.end);
    }

    public String text() {
        return source.substring(start, end);
    }

    /** The text, cut short for a message. */
    public String brief() {
        String text = text().replaceAll("\\s+", " ");
        return text.length() <= CONTEXT ? text : text.substring(0, CONTEXT) + "...";
    }

    /** "unknown name at 1:5", then the advice, which brings its own punctuation. */
    public LocatedMistake mistakeAt(String what, String advice) {
        return new LocatedMistake(what + " at " + place() + advice + excerpt());
    }

    /** A whole sentence, then "(at 1:5)". */
    public LocatedMistake mistake(String sentence) {
        return new LocatedMistake(sentence + " (at " + place() + ")" + excerpt());
    }

    /** Gives a place, and the name of what was called there, to a mistake that has none yet. */
    public Mistake locate(String callee, Mistake mistake) {
        String message = String.valueOf(mistake.getMessage());
        return mistake instanceof LocatedMistake
                ? mistake
                : mistake(callee.isEmpty() || message.startsWith(callee + ":") ? message : callee + ": " + message);
    }

    /** Line and column, from 1. */
    public String place() {
        long line = 1 + source.chars().limit(start).filter(c -> c == '\n').count();
        return line + ":" + (1 + source.codePointCount(lineStart(), start)) + (origin.isEmpty() ? "" : " in " + origin);
    }

    private int lineStart() {
        return source.lastIndexOf('\n', start - 1) + 1;
    }

    private String excerpt() {
        int newline = source.indexOf('\n', start);
        int from = Math.max(lineStart(), start - CONTEXT);
        int to = Math.min(newline < 0 ? source.length() : newline, start + CONTEXT);
        String line = source.substring(from, to).replaceAll("\\p{Cc}", " ");
        if (line.isBlank()) {
            return "";
        }
        int width = Math.max(1, source.codePointCount(start, Math.min(end, to)));
        return "\n  " + line + "\n  " + " ".repeat(source.codePointCount(from, start)) + "^".repeat(width);
    }

    @Override
    public String toString() {
        return place();
    }
}
