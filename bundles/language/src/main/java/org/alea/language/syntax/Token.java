package org.alea.language.syntax;

/** A word of the language. {@code text} is its plain spelling: {@code <=} also where the user wrote ≤. */
record Token(Kind kind, String text, Span span) {

    enum Kind {
        NUMBER,
        NAME,
        TEXT,
        /** An operator, a bracket or a keyword. */
        SYMBOL,
        LINE_END,
        END
    }

    boolean is(String symbol) {
        return kind == Kind.SYMBOL && text.equals(symbol);
    }

    /** For a message. */
    String shown() {
        return switch (kind) {
            case END -> "the end of the model";
            case LINE_END -> "the end of the line";
            case TEXT -> span.brief();
            default -> '"' + span.brief() + '"';
        };
    }
}
