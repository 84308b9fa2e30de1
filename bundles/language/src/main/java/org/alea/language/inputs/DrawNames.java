package org.alea.language.inputs;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.alea.language.draw.Draw;
import org.alea.language.program.Loop;
import org.alea.language.program.Operation;
import org.alea.language.syntax.Expression;
import org.alea.language.syntax.Span;
import org.alea.language.syntax.Statement;

/** The name under which each draw of a model is made, found from its place in the text. */
final class DrawNames {
    private static final String UNNAMED = "result";

    private final Map<Span, String> variables = new HashMap<>();
    private final Map<Span, String> outputs = new HashMap<>();

    DrawNames(List<Statement> statements) {
        read(statements);
    }

    private void read(List<Statement> statements) {
        for (Statement statement : statements) {
            if (statement instanceof Statement.Definition definition) {
                variables.put(definition.value().span(), definition.name());
            } else if (statement instanceof Statement.For loop) {
                read(loop.body());
            } else if (statement instanceof Statement.Output output) {
                for (Expression.Argument item : output.items()) {
                    String own = item.value() instanceof Expression.Name name ? name.name() : UNNAMED;
                    outputs.put(item.value().span(), Objects.requireNonNullElse(item.name(), own));
                }
            }
        }
    }

    /** The names that an operation draws, at any depth. A law that is drawn as an output has that output's name. */
    Set<String> of(Operation operation) {
        Set<String> names = new LinkedHashSet<>();
        if (operation instanceof Draw draw) {
            names.add(variables.getOrDefault(draw.span(), outputs.getOrDefault(draw.span(), UNNAMED)));
        } else if (operation instanceof Loop loop) {
            loop.body().steps().forEach(step -> names.addAll(of(step.operation())));
        }
        return names;
    }

    /** Whether it is the draw of a law that stands as an output, with no {@code ~}. */
    boolean isOutput(Operation operation) {
        return operation instanceof Draw draw && !variables.containsKey(draw.span());
    }
}
