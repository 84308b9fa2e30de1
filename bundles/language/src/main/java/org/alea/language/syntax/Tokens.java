package org.alea.language.syntax;

import java.util.List;
import org.alea.api.Mistake;

/** The parsers' place in the tokens, and how deep they are. */
final class Tokens {
    private final List<Token> all;
    private int at;
    private int depth;

    Tokens(List<Token> all) {
        this.all = all;
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return all.get(Math.min(at + ahead, all.size() - 1));
    }

    Token take() {
        Token token = peek();
        at++;
        return token;
    }

    boolean accept(String symbol) {
        boolean found = peek().is(symbol);
        if (found) {
            at++;
        }
        return found;
    }

    Token expect(String symbol, String advice) {
        if (!peek().is(symbol)) {
            throw expected('"' + symbol + '"', advice);
        }
        return take();
    }

    /** Takes the bracket that matches {@code opening}. */
    Token close(Token opening, String closing) {
        if (!peek().is(closing)) {
            throw expected(
                    '"' + closing + '"',
                    "; the \"" + opening.text() + "\" at " + opening.span().place() + " is still open");
        }
        return take();
    }

    Token name() {
        if (peek().kind() != Token.Kind.NAME) {
            throw expected("a name", "");
        }
        return take();
    }

    Mistake expected(String what, String advice) {
        return peek().span().mistakeAt("expected " + what + " but found " + peek().shown(), advice);
    }

    void skipLineEnds() {
        while (peek().kind() == Token.Kind.LINE_END) {
            at++;
        }
    }

    /** Whether a list of names in brackets starts this far ahead, and {@code symbol} follows it. */
    boolean namesThen(int ahead, String symbol) {
        if (!peek(ahead).is("(")) {
            return false;
        }
        int next = ahead + 1;
        while (peek(next).kind() == Token.Kind.NAME || peek(next).is(",")) {
            next++;
        }
        return peek(next).is(")") && peek(next + 1).is(symbol);
    }

    void descend() {
        if (++depth > Limits.NESTING) {
            throw peek().span().mistakeAt("nesting passes the limit of " + Limits.NESTING + " levels", "");
        }
    }

    void ascend(int levels) {
        depth -= levels;
    }
}
