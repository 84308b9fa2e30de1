package org.alea.language.integral;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.alea.language.syntax.Expression;
import org.alea.language.syntax.Statement;

/** Checks that each name in an integral has one meaning, and finds where in the integrand each variable is drawn. */
record Scoping(List<Statement> integrand, List<Variable> variables) {
    /** A longer unknown name is more likely a slip than a variable, and gets the compiler's advice on spelling. */
    private static final int SHORT_NAME = 2;

    /** {@code known} tells the names of constants, functions and laws. */
    void check(Predicate<String> known) {
        Set<String> all = new HashSet<>();
        for (Variable variable : variables) {
            if (!all.add(variable.name())) {
                throw variable.span().mistake("the variable " + variable.name() + " has two ranges; give it one");
            }
        }
        Set<String> later = new HashSet<>(all);
        for (Variable variable : variables) {
            for (Expression.Name name : variable.needs()) {
                if (later.contains(name.name())) {
                    throw name.span()
                            .mistake("a bound may use only the variables to its left, but that of " + variable.name()
                                    + " uses " + name.name()
                                    + (name.name().equals(variable.name())
                                            ? " itself"
                                            : "; put the range of " + name.name() + " first"));
                }
            }
            later.remove(variable.name());
        }
        integrand.forEach(statement -> refuseConflicts(statement, all));
        integrand.stream().flatMap(Uses::defined).forEach(all::add);
        Stream.concat(integrand.stream().flatMap(Uses::in), variables.stream().flatMap(each -> each.needs().stream()))
                .filter(name -> !all.contains(name.name()) && !known.test(name.name()))
                .filter(name -> name.name().length() <= SHORT_NAME)
                .findFirst()
                .ifPresent(name -> {
                    throw name.span()
                            .mistakeAt(
                                    "unknown name \"" + name.name() + '"',
                                    "; give it a range, such as " + name.name() + "=0..1, or define it"
                                            + (name.name().equals("e") ? "; Euler's number is exp(1)" : ""));
                });
    }

    /**
     * How many statements must come before a variable is drawn: those that define what its bounds use. Drawing it as
     * early as that gives it the first uniforms, which quasi-random points spread best.
     */
    int place(Variable variable, int earliest) {
        Set<String> needs = Stream.of(variable.from(), variable.to())
                .flatMap(bound -> bound.freeNames().stream())
                .map(Expression.Name::name)
                .collect(Collectors.toSet());
        int place = earliest;
        for (int i = earliest; i < integrand.size(); i++) {
            if (Uses.defined(integrand.get(i)).anyMatch(needs::contains)) {
                place = i + 1;
            }
        }
        integrand.subList(0, place).stream()
                .flatMap(Uses::in)
                .filter(name -> name.name().equals(variable.name()))
                .findFirst()
                .ifPresent(name -> {
                    throw name.span()
                            .mistakeAt(name.name() + " is used too early", "; first define all that the bounds use");
                });
        return place;
    }

    private static void refuseConflicts(Statement statement, Set<String> variables) {
        Uses.defined(statement).filter(variables::contains).findFirst().ifPresent(name -> {
            throw statement
                    .span()
                    .mistake(name + " is a variable of integration, so the integrand cannot define it too");
        });
        Uses.flattened(statement)
                .filter(Statement.Given.class::isInstance)
                .findFirst()
                .ifPresent(given -> {
                    throw given.span()
                            .mistake("given would change the volume of the region; to integrate where a condition"
                                    + " holds, write if(condition, integrand, 0)");
                });
    }
}
