package org.alea.language.syntax;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One step of a model. */
public sealed interface Statement {

    Span span();

    /** What a definition does with its value. */
    enum Mode {
        NAME,
        DRAW,
        /** A setting in place of a draw: it may be another law, or a fixed number. */
        DRAW_IF_LAW
    }

    /** {@code name = value} or {@code name ~ value}, perhaps for one element: {@code name[i] = value}. */
    record Definition(String name, List<Expression> indices, Mode mode, Expression value, Span span)
            implements Statement {}

    record For(String variable, Expression values, List<Statement> body, Span span) implements Statement {

        /** The names that the body gives a value, at any depth. */
        public Set<String> assigned() {
            Set<String> names = new LinkedHashSet<>();
            for (Statement statement : body) {
                if (statement instanceof Definition definition) {
                    names.add(definition.name());
                } else if (statement instanceof Proposed proposed) {
                    names.addAll(List.of(proposed.draw().name(), Proposed.LOG_WEIGHT));
                } else if (statement instanceof For inner) {
                    names.addAll(inner.assigned());
                }
            }
            return names;
        }
    }

    /** A draw that is made from another law, and weighted. No model is written with one; an estimator asks for it. */
    record Proposed(Definition draw, Expression proposal) implements Statement {
        /** Where the weight is carried. No model can spell this name. */
        public static final String LOG_WEIGHT = "(log weight)";

        @Override
        public Span span() {
            return draw.span();
        }
    }

    record Given(Expression condition, Span span) implements Statement {}

    record Output(List<Expression.Argument> items, Span span) implements Statement {}

    /** An expression on its own. */
    record Bare(Expression value, Span span) implements Statement {}
}
