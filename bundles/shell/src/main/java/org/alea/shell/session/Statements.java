package org.alea.shell.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.Parser.Statement;
import org.apache.felix.gogo.runtime.Token;

/** Cuts Gogo text into the statements that each get their own result. */
public final class Statements {
    private Statements() {}

    /** What the text still waits for, such as a closing quote; empty when it can be run, or refused, as it is. */
    public static Optional<String> missing(String text) {
        try {
            new Parser(text).program();
            return Optional.empty();
        } catch (EOFError e) {
            return Optional.of(e.missing());
        } catch (RuntimeException e) {
            return Optional.empty();
        }
    }

    /** Splits at each outermost semicolon and line end, and drops what is only blanks and comments. */
    static List<Piece> split(String text) {
        List<Piece> pieces = new ArrayList<>();
        int from = 0;
        Parser.Executable first = null;
        for (Parser.Executable part : new Parser(text).program().tokens()) {
            if (part instanceof Parser.Operator && (Token.eq(";", part) || Token.eq("\n", part))) {
                if (first != null) {
                    pieces.add(piece(text, from, part.start(), first));
                }
                from = part.start() + 1;
                first = null;
            } else if (first == null && !isBlank(part)) {
                first = part;
            }
        }
        if (first != null) {
            pieces.add(piece(text, from, text.length(), first));
        }
        return pieces;
    }

    static boolean isAssignment(Statement statement) {
        return statement.tokens().size() > 1 && Token.eq("=", statement.tokens().get(1));
    }

    private static boolean isBlank(Parser.Executable part) {
        return part instanceof Statement statement
                && statement.tokens().isEmpty()
                && statement.redirections().isEmpty();
    }

    private static Piece piece(String text, int from, int to, Parser.Executable first) {
        int start = Math.min(Math.max(from, first.start()), text.length());
        int line = (int) text.substring(0, start).chars().filter(c -> c == '\n').count();
        boolean quiet = first instanceof Statement statement
                && (isAssignment(statement) || !statement.redirections().isEmpty());
        return new Piece(text.substring(from, to), line, quiet);
    }

    /**
     * One statement.
     *
     * @param line how many lines come before it
     * @param quiet whether its value goes to a variable or a file, and so is not shown to a reader
     */
    record Piece(String text, int line, boolean quiet) {}
}
