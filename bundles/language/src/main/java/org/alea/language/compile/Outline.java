package org.alea.language.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.alea.contracts.ModelText;
import org.alea.language.syntax.Expression;
import org.alea.language.syntax.Parser;
import org.alea.language.syntax.Statement;

/** A model's statements with its settings applied, and with all that it reports named in {@code output} statements. */
record Outline(List<Statement> statements) {

    static Outline of(ModelText text) {
        List<Statement> model =
                new ArrayList<>(Settings.apply(Parser.model(text.text(), text.file()), text.settings()));
        if (model.stream().noneMatch(Statement.Output.class::isInstance)) {
            Statement last = lastWithValue(model);
            if (last instanceof Statement.Definition definition) {
                model.add(output(new Expression.Name(definition.name(), definition.span())));
            } else {
                model.replaceAll(each -> each instanceof Statement.Bare bare
                                && bare.span().start() == last.span().start()
                        ? output(bare.value())
                        : each);
            }
        }
        return new Outline(model);
    }

    /** The names whose value at the end is that of a draw outside any loop. */
    List<String> namedDraws() {
        List<String> names = new ArrayList<>();
        for (Statement statement : statements) {
            if (statement instanceof Statement.Definition definition) {
                names.remove(definition.name());
                if (definition.mode() != Statement.Mode.NAME) {
                    names.add(definition.name());
                }
            } else if (statement instanceof Statement.For loop) {
                names.removeAll(loop.assigned());
            }
        }
        return names;
    }

    /** The same, with one more output at its end. */
    Outline reporting(Expression value) {
        return new Outline(
                Stream.concat(statements.stream(), Stream.of(output(value))).toList());
    }

    private static Statement output(Expression value) {
        return new Statement.Output(List.of(new Expression.Argument(null, value)), value.span());
    }

    /** A model that ends in a condition reports the value before it, and one that ends in a loop its last definition. */
    private static Statement lastWithValue(List<Statement> model) {
        for (int i = model.size() - 1; i >= 0; i--) {
            Statement statement = model.get(i);
            if (statement instanceof Statement.For loop) {
                if (!loop.body().isEmpty() && lastWithValue(loop.body()) instanceof Statement.Definition definition) {
                    return definition;
                }
                break;
            } else if (!(statement instanceof Statement.Given)) {
                return statement;
            }
        }
        throw model.get(model.size() - 1)
                .span()
                .mistakeAt("the model ends with nothing to report", "; end it with a value, or with output");
    }
}
