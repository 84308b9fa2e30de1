package org.alea.language.syntax;

import java.util.ArrayList;
import java.util.List;

/** Reads statements. Any text gives either a tree or a {@link LocatedMistake}. */
public final class Parser {
    private final Tokens tokens;
    private final ExpressionParser expressions;

    private Parser(String text, String origin) {
        tokens = new Tokens(Lexer.read(text, origin));
        expressions = new ExpressionParser(tokens);
    }

    /** Reads a model, which has at least one statement. */
    public static List<Statement> model(String text, String origin) {
        Parser parser = new Parser(text, origin);
        List<Statement> statements = parser.statements(false);
        if (statements.isEmpty() || parser.tokens.peek().kind() != Token.Kind.END) {
            throw parser.tokens.expected("a statement", "; for instance X ~ Normal(0, 1)");
        }
        return statements;
    }

    /** Reads a text that is one expression. */
    public static Expression expression(String text, String origin) {
        Parser parser = new Parser(text, origin);
        Expression expression = parser.expressions.expression();
        parser.tokens.skipLineEnds();
        if (parser.tokens.peek().kind() != Token.Kind.END) {
            throw parser.tokens.expected("nothing more", parser.advice());
        }
        return expression;
    }

    private List<Statement> statements(boolean inLoop) {
        List<Statement> statements = new ArrayList<>();
        while (true) {
            while (atSeparator()) {
                tokens.take();
            }
            if (atClose()) {
                return statements;
            }
            if (!statements.isEmpty()) {
                refuseStrayTerm(statements.get(statements.size() - 1));
            }
            Statement statement = statement(inLoop);
            statements.add(statement);
            if (!atSeparator() && !atClose() && !(statement instanceof Statement.For)) {
                throw tokens.expected("an operator, \";\" or a new line", advice());
            }
        }
    }

    /** A line that starts with a sign, and whose value nothing uses, was meant to go on from the line before. */
    private static void refuseStrayTerm(Statement statement) {
        if (statement instanceof Statement.Bare
                && "+-−".indexOf(statement.span().text().charAt(0)) >= 0) {
            throw statement
                    .span()
                    .mistakeAt(
                            "the value of \"" + statement.span().brief() + "\" is not used",
                            "; to go on from the line before, end that line with the operator");
        }
    }

    private String advice() {
        Token next = tokens.peek();
        if (next.is("=")) {
            return "; compare with ==";
        }
        if (next.is(",")) {
            return "; write decimals with a point, and several results as [a, b]";
        }
        return next.kind() == Token.Kind.NAME || next.kind() == Token.Kind.NUMBER ? "; write a product with *" : "";
    }

    private boolean atSeparator() {
        return tokens.peek().is(";") || tokens.peek().kind() == Token.Kind.LINE_END;
    }

    private boolean atClose() {
        return tokens.peek().is("}") || tokens.peek().kind() == Token.Kind.END;
    }

    private Statement statement(boolean inLoop) {
        Token first = tokens.peek();
        if (tokens.accept("for")) {
            return loop(first);
        }
        if (tokens.accept("given")) {
            Expression condition = expressions.expression();
            return new Statement.Given(condition, first.span().to(condition.span()));
        }
        if (tokens.accept("output")) {
            return output(first, inLoop);
        }
        if (first.kind() == Token.Kind.NAME && tokens.namesThen(1, "=")) {
            tokens.take();
            Expression function = expressions.lambda("=");
            return new Statement.Definition(
                    first.text(),
                    List.of(),
                    Statement.Mode.NAME,
                    function,
                    first.span().to(function.span()));
        }
        Token second = tokens.peek(1);
        if (first.kind() == Token.Kind.NAME
                && second.is("<")
                && second.span().source().startsWith("<- ", second.span().start())) {
            throw second.span().mistakeAt("unexpected \"<-\"", "; name a value with =, and draw one with ~");
        }
        Expression left = expressions.expression();
        return tokens.peek().is("=") || tokens.peek().is("~")
                ? definition(left)
                : new Statement.Bare(left, left.span());
    }

    private Statement definition(Expression left) {
        List<Expression> indices = new ArrayList<>();
        Expression target = left;
        while (target instanceof Expression.Index index) {
            indices.addAll(0, index.indices());
            target = index.target();
        }
        if (!(target instanceof Expression.Name name)) {
            throw left.span()
                    .mistakeAt(
                            "expected a name before " + tokens.peek().shown() + " but found \""
                                    + left.span().brief() + '"',
                            advice());
        }
        Statement.Mode mode = tokens.take().is("~") ? Statement.Mode.DRAW : Statement.Mode.NAME;
        Expression value = expressions.expression();
        return new Statement.Definition(
                name.name(), indices, mode, value, left.span().to(value.span()));
    }

    private Statement output(Token keyword, boolean inLoop) {
        if (inLoop) {
            throw keyword.span().mistakeAt("output inside a loop", "; put it after the loop");
        }
        List<Expression.Argument> items = new ArrayList<>();
        do {
            items.add(expressions.argument());
        } while (tokens.accept(","));
        return new Statement.Output(items, keyword.span());
    }

    private Statement loop(Token keyword) {
        String form = "; a loop reads: for k in 1..10 { ... }";
        if (tokens.peek().kind() != Token.Kind.NAME) {
            throw tokens.expected("a name", form);
        }
        String variable = tokens.take().text();
        tokens.expect("in", form);
        Expression values = expressions.expression();
        tokens.skipLineEnds();
        Token opening = tokens.expect("{", form);
        tokens.descend();
        List<Statement> body = statements(true);
        tokens.ascend(1);
        tokens.close(opening, "}");
        if (!body.isEmpty()) {
            refuseStrayTerm(body.get(body.size() - 1));
        }
        return new Statement.For(variable, values, body, keyword.span().to(values.span()));
    }
}
