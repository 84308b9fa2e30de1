package org.alea.language.syntax;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.alea.api.value.Value;
import org.jspecify.annotations.Nullable;

/** A part of a model that has a value. */
public sealed interface Expression {

    Span span();

    /** The expressions directly inside this one. */
    default List<Expression> parts() {
        return List.of();
    }

    /** The names that it uses and does not itself bind, each at its first use. */
    default Collection<Name> freeNames() {
        Map<String, Name> names = new LinkedHashMap<>();
        for (Expression part : parts()) {
            part.freeNames().forEach(name -> names.putIfAbsent(name.name(), name));
        }
        return names.values();
    }

    /** A number or a text. */
    record Literal(Value value, Span span) implements Expression {}

    record Name(String name, Span span) implements Expression {
        @Override
        public Collection<Name> freeNames() {
            return List.of(this);
        }
    }

    /** {@code -x} or {@code not x}. */
    record Prefix(String operator, Expression operand, Span span) implements Expression {
        @Override
        public List<Expression> parts() {
            return List.of(operand);
        }
    }

    /** Operators of one precedence, applied from the left. Flat, so that a long sum is not a deep tree. */
    record Chain(List<Expression> parts, List<String> operators, Span span) implements Expression {}

    record Sequence(Expression from, Expression to, Span span) implements Expression {
        @Override
        public List<Expression> parts() {
            return List.of(from, to);
        }
    }

    /** {@code [a, b]}. */
    record Listing(List<Expression> parts, Span span) implements Expression {}

    record Index(Expression target, List<Expression> indices, Span span) implements Expression {
        @Override
        public List<Expression> parts() {
            return Stream.concat(Stream.of(target), indices.stream()).toList();
        }
    }

    record Invocation(Expression callee, List<Argument> arguments, Span span) implements Expression {
        @Override
        public List<Expression> parts() {
            return Stream.concat(Stream.of(callee), arguments.stream().map(Argument::value))
                    .toList();
        }
    }

    record Lambda(List<String> parameters, Expression body, Span span) implements Expression {
        @Override
        public Collection<Name> freeNames() {
            return body.freeNames().stream()
                    .filter(name -> !parameters.contains(name.name()))
                    .toList();
        }
    }

    /** One that no user writes: Alea's own rule on the values of its parts. A mistake of the rule points at the span. */
    record Derived(List<Expression> parts, BiFunction<List<Value>, Assembly, Value> rule, Span span)
            implements Expression {}

    /** An expression in a call or an {@code output}, with the name that the user gave it. */
    record Argument(@Nullable String name, Expression value) {}
}
