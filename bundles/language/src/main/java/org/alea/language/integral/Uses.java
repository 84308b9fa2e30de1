package org.alea.language.integral;

import java.util.stream.Stream;
import org.alea.language.syntax.Expression;
import org.alea.language.syntax.Statement;

/** Finds the names that are used as values. A name that is called is a function, even if a variable has it too. */
final class Uses {

    private Uses() {}

    static Stream<Expression.Name> in(Expression expression) {
        if (expression instanceof Expression.Name name) {
            return Stream.of(name);
        }
        if (expression instanceof Expression.Lambda lambda) {
            return in(lambda.body()).filter(name -> !lambda.parameters().contains(name.name()));
        }
        boolean call = expression instanceof Expression.Invocation invocation
                && invocation.callee() instanceof Expression.Name;
        return expression.parts().stream().skip(call ? 1 : 0).flatMap(Uses::in);
    }

    static Stream<Expression.Name> in(Statement statement) {
        return flattened(statement).flatMap(Uses::expressions).flatMap(Uses::in);
    }

    /** The statement, and those inside it. */
    static Stream<Statement> flattened(Statement statement) {
        return statement instanceof Statement.For loop
                ? Stream.concat(Stream.of(statement), loop.body().stream().flatMap(Uses::flattened))
                : Stream.of(statement);
    }

    /** The names to which a statement, or one inside it, gives a value. */
    static Stream<String> defined(Statement statement) {
        return flattened(statement)
                .flatMap(each -> each instanceof Statement.Definition definition
                        ? Stream.of(definition.name())
                        : each instanceof Statement.For loop ? Stream.of(loop.variable()) : Stream.empty());
    }

    private static Stream<Expression> expressions(Statement statement) {
        if (statement instanceof Statement.Definition definition) {
            return Stream.concat(Stream.of(definition.value()), definition.indices().stream());
        } else if (statement instanceof Statement.For loop) {
            return Stream.of(loop.values());
        } else if (statement instanceof Statement.Output output) {
            return output.items().stream().map(Expression.Argument::value);
        }
        return Stream.of(
                statement instanceof Statement.Bare bare ? bare.value() : ((Statement.Given) statement).condition());
    }
}
