package org.alea.language.compile;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.Parameter.Kind;
import org.alea.api.law.LawProvider;
import org.alea.api.value.Value;
import org.alea.contracts.DefinedLaw;
import org.alea.contracts.Installed;
import org.alea.language.syntax.Expression;
import org.alea.language.syntax.LawFile;
import org.alea.language.term.Callable;

/** What the parameters of a function are, as told by the places where its body uses them. */
final class ParameterUses {
    /** Bounds the work on functions that call each other many times; those beyond it tell nothing. */
    private static final int FOLLOWED_CALLS = 10_000;

    private final Compilation compilation;
    private final Map<String, Value> captured;
    private final int[] followed;
    private final Map<String, Kind> kinds = new HashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final Set<String> single = new HashSet<>();
    private final Set<String> direct = new HashSet<>();
    private boolean picksLaw;

    private ParameterUses(Compilation compilation, Map<String, Value> captured, int[] followed) {
        this.compilation = compilation;
        this.captured = captured;
        this.followed = followed;
    }

    static ParameterUses of(LawFile file, Value definition, Compilation compilation) {
        Map<String, Value> captured = definition instanceof Callable.Closure closure ? closure.captured() : Map.of();
        ParameterUses uses = new ParameterUses(compilation, captured, new int[1]);
        uses.walk(file.body(), Kind.LAW, new Place(Set.copyOf(file.parameters()), Set.of(), true, false));
        return uses;
    }

    Kind kind(String parameter) {
        return kinds.getOrDefault(parameter, Kind.ANY);
    }

    /** Whether it is part of a formula that must give one number, such as a cdf. */
    boolean isSingle(String parameter) {
        return single.contains(parameter);
    }

    /** Whether its only use is as an argument of the outermost law, which can then take a law in its place. */
    boolean isPassedOn(String parameter) {
        return direct.contains(parameter) && counts.getOrDefault(parameter, 0) == 1;
    }

    /** Whether the body is an {@code if} with a law in a branch, so that a number in the other stands for a law. */
    boolean picksLaw() {
        return picksLaw;
    }

    private void walk(Expression expression, Kind wanted, Place place) {
        if (expression instanceof Expression.Name name) {
            note(name.name(), wanted, place);
        } else if (expression instanceof Expression.Invocation invocation) {
            invocation(invocation, wanted, place);
        } else if (expression instanceof Expression.Lambda lambda) {
            walk(lambda.body(), wanted == Kind.FORMULA ? Kind.NUMBER : Kind.ANY, place.within(lambda));
        } else if (expression instanceof Expression.Index index) {
            walk(index.target(), wanted == Kind.NUMBER || wanted == Kind.NUMBERS ? Kind.NUMBERS : Kind.ANY, place);
            index.indices().forEach(each -> walk(each, operand(wanted), place.inner()));
        } else {
            Kind parts = operand(wanted);
            if (expression instanceof Expression.Sequence) {
                parts = Kind.NUMBER;
            } else if (expression instanceof Expression.Listing) {
                parts = switch (wanted) {
                    case LAW, LAWS -> Kind.LAW;
                    case NUMBER, NUMBERS -> Kind.NUMBER;
                    default -> Kind.ANY;
                };
            }
            for (Expression part : expression.parts()) {
                walk(part, parts, place.inner());
            }
        }
    }

    private void invocation(Expression.Invocation call, Kind wanted, Place place) {
        String name = call.callee() instanceof Expression.Name written ? written.name() : "";
        List<Expression.Argument> arguments = call.arguments();
        if (name.equals("if") && arguments.size() == 3) {
            for (int i = 0; i < arguments.size(); i++) {
                Expression.Argument argument = arguments.get(i);
                boolean test = argument.name() == null ? i == 0 : "test".equals(argument.name());
                walk(
                        argument.value(),
                        test ? operand(wanted) : wanted,
                        place.outermost() && !test ? place : place.inner());
            }
            return;
        }
        Value callee = name.isEmpty()
                        || place.parameters().contains(name)
                        || place.hidden().contains(name)
                ? null
                : captured.get(name) instanceof Callable own
                        ? own
                        : compilation.library.find(name).orElse(null);
        try {
            if (callee instanceof Callable.Provided provided) {
                provided(provided.installed(), arguments, wanted, place);
                return;
            } else if (callee instanceof Callable.Closure closure && ++followed[0] <= FOLLOWED_CALLS) {
                List<String> parameters = closure.lambda().parameters();
                ParameterUses inner = new ParameterUses(compilation, closure.captured(), followed);
                inner.walk(
                        closure.lambda().body(),
                        wanted,
                        new Place(Set.copyOf(parameters), Set.of(), place.outermost(), place.single()));
                picksLaw |= inner.picksLaw;
                passTo(inner, Expressions.untyped(name, parameters), arguments, place);
                return;
            }
        } catch (Mistake wrongCall) {
            // The call itself reports it, with its place.
            direct.clear();
        }
        walk(call.callee(), Kind.FORMULA, place.inner());
        arguments.forEach(each -> walk(each.value(), Kind.ANY, place.inner()));
    }

    private void provided(Installed<?> callee, List<Expression.Argument> all, Kind wanted, Place place) {
        boolean law = callee.provider() instanceof LawProvider;
        picksLaw |= law && place.outermost();
        List<Expression.Argument> arguments = all.stream()
                .filter(each -> !law || !"method".equals(each.name()))
                .toList();
        if (callee.provider() instanceof DefinedLaw defined) {
            LinkedLaw other = compilation.library.definitions.link(callee.name(), defined.source(), compilation);
            passTo(other.uses(), other.description(), arguments, place);
            return;
        }
        boolean fromFormula =
                law && callee.description().parameters().stream().noneMatch(parameter -> parameter.kind() == Kind.LAW);
        Matching.match(callee.description(), arguments).forEach((parameter, given) -> {
            // Given several arguments, as in max(a, b), a function works element by element.
            boolean elementwise =
                    parameter.kind() == Kind.NUMBER || (parameter.kind() == Kind.NUMBERS && given.size() > 1);
            Kind kind = elementwise ? operand(wanted) : parameter.kind();
            for (Expression argument : given) {
                walk(argument, kind, fromFormula && kind == Kind.FORMULA ? place.ofOneNumber() : place.inner());
                if (law && place.outermost() && !parameter.isRepeated()) {
                    passOn(argument, parameter);
                }
            }
        });
    }

    private void passOn(Expression argument, Parameter parameter) {
        if (argument instanceof Expression.Name name && parameter.kind() == Kind.NUMBER) {
            direct.add(name.name());
        }
    }

    private void passTo(ParameterUses callee, Description form, List<Expression.Argument> arguments, Place place) {
        Matching.match(form, arguments)
                .forEach((parameter, given) -> walk(
                        given.get(0),
                        callee.kind(parameter.name()),
                        callee.isSingle(parameter.name()) ? place.ofOneNumber() : place.inner()));
    }

    private void note(String name, Kind kind, Place place) {
        if (place.parameters().contains(name) && !place.hidden().contains(name)) {
            counts.merge(name, 1, Integer::sum);
            kinds.merge(name, kind, ParameterUses::both);
            if (place.single()) {
                single.add(name);
            }
        }
    }

    private static Kind both(Kind one, Kind other) {
        if (one == other) {
            return one;
        }
        return Set.of(one, other).equals(Set.of(Kind.NUMBER, Kind.NUMBERS)) ? Kind.NUMBERS : Kind.ANY;
    }

    /** What arithmetic needs, for its result to be of the wanted kind. */
    private static Kind operand(Kind wanted) {
        return wanted == Kind.NUMBER || wanted == Kind.LAW ? Kind.NUMBER : Kind.NUMBERS;
    }

    /**
     * Where an expression stands.
     *
     * @param hidden the parameters of the functions around it
     * @param outermost whether its value is that of the whole body
     * @param single whether it is in a formula that must give one number
     */
    private record Place(Set<String> parameters, Set<String> hidden, boolean outermost, boolean single) {
        Place inner() {
            return new Place(parameters, hidden, false, single);
        }

        Place ofOneNumber() {
            return new Place(parameters, hidden, false, true);
        }

        Place within(Expression.Lambda lambda) {
            Set<String> more = new HashSet<>(hidden);
            more.addAll(lambda.parameters());
            return new Place(parameters, more, false, single);
        }
    }
}
