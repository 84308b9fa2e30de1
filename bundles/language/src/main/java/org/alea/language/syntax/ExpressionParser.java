package org.alea.language.syntax;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.alea.api.value.Scalar;
import org.alea.api.value.Text;

/** Reads expressions by recursive descent. The methods run from the loosest binding to the tightest. */
final class ExpressionParser {
    private static final Set<String> OR = Set.of("or");
    private static final Set<String> AND = Set.of("and");
    private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "!=");
    private static final Set<String> SUMS = Set.of("+", "-");
    private static final Set<String> PRODUCTS = Set.of("*", "/", "%");
    /** A literal below this that is a whole number keeps every digit. */
    private static final double EXACT_LITERALS = 0x1p129;

    private static final int LONGEST_EXACT_LITERAL = 100;

    private final Tokens tokens;

    ExpressionParser(Tokens tokens) {
        this.tokens = tokens;
    }

    Expression expression() {
        tokens.descend();
        tokens.skipLineEnds();
        boolean function =
                (tokens.peek().kind() == Token.Kind.NAME && tokens.peek(1).is("->")) || tokens.namesThen(0, "->");
        Expression expression = function ? lambda("->") : chain(OR, () -> chain(AND, this::negation));
        tokens.ascend(1);
        return expression;
    }

    Expression.Argument argument() {
        tokens.skipLineEnds();
        String name = null;
        if (tokens.peek().kind() == Token.Kind.NAME && tokens.peek(1).is("=")) {
            name = tokens.take().text();
            tokens.take();
        }
        return new Expression.Argument(name, expression());
    }

    /** Reads parameters, then {@code arrow}, then the body. */
    Expression lambda(String arrow) {
        Token first = tokens.peek();
        List<Token> names = tokens.accept("(") ? list(")", tokens::name) : List.of(tokens.name());
        if (first.is("(")) {
            tokens.close(first, ")");
        }
        Set<String> parameters = new LinkedHashSet<>();
        for (Token name : names) {
            if (!parameters.add(name.text())) {
                throw name.span().mistakeAt("a second parameter named " + name.shown(), "");
            }
        }
        tokens.expect(arrow, "");
        Expression body = expression();
        return new Expression.Lambda(List.copyOf(parameters), body, first.span().to(body.span()));
    }

    private Expression negation() {
        return tokens.peek().is("not") ? prefix(this::negation) : comparison();
    }

    /** {@code a < b < c} means what it does on paper. */
    private Expression comparison() {
        Expression.Chain all = links(COMPARISONS, this::sequence);
        List<Expression> pairs = new ArrayList<>();
        for (int i = 0; i < all.operators().size(); i++) {
            pairs.add(joined(all.parts().subList(i, i + 2), all.operators().subList(i, i + 1)));
        }
        return pairs.isEmpty()
                ? all.parts().get(0)
                : alone(joined(pairs, Collections.nCopies(pairs.size() - 1, "and")));
    }

    private Expression sequence() {
        Expression from = sum();
        if (!tokens.accept("..")) {
            return from;
        }
        Expression to = sum();
        return new Expression.Sequence(from, to, from.span().to(to.span()));
    }

    private Expression sum() {
        return chain(SUMS, () -> chain(PRODUCTS, this::signed));
    }

    private Expression signed() {
        return tokens.peek().is("-") || tokens.peek().is("+") ? prefix(this::signed) : power();
    }

    private Expression power() {
        Expression base = postfix();
        return tokens.accept("^") ? joined(List.of(base, nested(this::signed)), List.of("^")) : base;
    }

    private Expression postfix() {
        Expression target = primary();
        int levels = 0;
        while (tokens.peek().is("(") || tokens.peek().is("[")) {
            tokens.descend();
            levels++;
            Token opening = tokens.take();
            if (opening.is("(")) {
                List<Expression.Argument> arguments = list(")", this::argument);
                Span span = target.span().to(tokens.close(opening, ")").span());
                target = new Expression.Invocation(target, arguments, span);
            } else {
                if (tokens.peek().is("]")) {
                    throw tokens.expected("an index", "");
                }
                List<Expression> indices = list("]", this::expression);
                Span span = target.span().to(tokens.close(opening, "]").span());
                target = new Expression.Index(target, indices, span);
            }
        }
        tokens.ascend(levels);
        return target;
    }

    private Expression primary() {
        Token token = tokens.peek();
        if (tokens.accept("(")) {
            Expression inner = expression();
            Span span = token.span().to(tokens.close(token, ")").span());
            return inner instanceof Expression.Name ? inner : new Expression.Chain(List.of(inner), List.of(), span);
        }
        if (tokens.accept("[")) {
            List<Expression> members = list("]", this::expression);
            return new Expression.Listing(
                    members, token.span().to(tokens.close(token, "]").span()));
        }
        return switch (token.kind()) {
            case NUMBER -> new Expression.Literal(number(tokens.take()), token.span());
            case TEXT -> new Expression.Literal(new Text(tokens.take().text()), token.span());
            case NAME -> new Expression.Name(tokens.take().text(), token.span());
            default -> throw tokens.expected("a value", "");
        };
    }

    private static Scalar number(Token token) {
        double value = Double.parseDouble(token.text());
        if (Double.isInfinite(value)) {
            throw token.span().mistakeAt("the number " + token.shown() + " is too large", "; for infinity write inf");
        }
        if (value >= 0x1p53 && value < EXACT_LITERALS && token.text().length() <= LONGEST_EXACT_LITERAL) {
            BigDecimal digits = new BigDecimal(token.text()).stripTrailingZeros();
            if (digits.scale() <= 0) {
                return Scalar.exactly(digits.toBigIntegerExact());
            }
        }
        return Scalar.of(value);
    }

    private <T> List<T> list(String closing, Supplier<T> member) {
        List<T> members = new ArrayList<>();
        while (!tokens.peek().is(closing)) {
            members.add(member.get());
            if (!tokens.accept(",")) {
                break;
            }
        }
        return members;
    }

    private Expression prefix(Supplier<Expression> operand) {
        Token operator = tokens.take();
        Expression inner = nested(operand);
        return new Expression.Prefix(operator.text(), inner, operator.span().to(inner.span()));
    }

    private Expression nested(Supplier<Expression> part) {
        tokens.descend();
        tokens.skipLineEnds();
        Expression expression = part.get();
        tokens.ascend(1);
        return expression;
    }

    private Expression chain(Set<String> operators, Supplier<Expression> operand) {
        return alone(links(operators, operand));
    }

    private Expression.Chain links(Set<String> operators, Supplier<Expression> operand) {
        List<Expression> parts = new ArrayList<>(List.of(operand.get()));
        List<String> between = new ArrayList<>();
        while (tokens.peek().kind() == Token.Kind.SYMBOL
                && operators.contains(tokens.peek().text())) {
            between.add(tokens.take().text());
            tokens.skipLineEnds();
            parts.add(operand.get());
        }
        return joined(parts, between);
    }

    private static Expression.Chain joined(List<Expression> parts, List<String> operators) {
        Span span = parts.get(0).span().to(parts.get(parts.size() - 1).span());
        return new Expression.Chain(parts, operators, span);
    }

    private static Expression alone(Expression.Chain chain) {
        return chain.operators().isEmpty() ? chain.parts().get(0) : chain;
    }
}
