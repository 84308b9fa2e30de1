package org.alea.language.compile;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.alea.api.Mistake;
import org.alea.api.value.Items;
import org.alea.api.value.Scalar;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;
import org.alea.contracts.Spelling;
import org.alea.language.draw.Laws;
import org.alea.language.program.Column;
import org.alea.language.syntax.Expression;
import org.alea.language.syntax.Parser;
import org.alea.language.syntax.Span;
import org.alea.language.syntax.Statement;
import org.alea.language.term.Dependent;
import org.alea.language.term.RandomNumbers;
import org.alea.language.weight.Weighing;

/** Draws variables from other laws than the model's, and carries the logarithm of the weight that makes up for it. */
final class Proposals {
    /** A loop that is written out may have thousands of different laws; later ones are probed briefly. */
    private static final int THOROUGHLY_CHECKED = 16;

    private final Compilation compilation;
    private final Expressions expressions;
    private final Statements statements;
    private final Set<List<Value>> checked = new HashSet<>();

    Proposals(Compilation compilation, Expressions expressions, Statements statements) {
        this.compilation = compilation;
        this.expressions = expressions;
        this.statements = statements;
    }

    /** The outline with each draw of these variables proposed, and the weight as its last output. */
    static Outline rewrite(Outline outline, Map<String, String> laws, Library library) {
        Map<String, Expression> proposals = new HashMap<>();
        List<Statement.Definition> definitions =
                definitions(outline.statements()).toList();
        laws.forEach((variable, law) -> {
            String name = Normalizer.normalize(variable, Normalizer.Form.NFC);
            requireDrawn(name, definitions);
            proposals.put(name, Parser.expression(law, "the proposal for " + name));
        });
        Span span = outline.statements().get(0).span();
        List<Statement> rewritten = new ArrayList<>();
        rewritten.add(new Statement.Definition(
                Statement.Proposed.LOG_WEIGHT,
                List.of(),
                Statement.Mode.NAME,
                new Expression.Literal(Scalar.of(0), span),
                span));
        rewritten.addAll(proposed(outline.statements(), proposals));
        // By value, since the model may have a function of its own by that name.
        Value exp = library.find("exp")
                .orElseThrow(() -> new Mistake("weights need the function exp, which is not installed"));
        Expression.Argument logWeight =
                new Expression.Argument(null, new Expression.Name(Statement.Proposed.LOG_WEIGHT, span));
        return new Outline(rewritten)
                .reporting(new Expression.Invocation(new Expression.Literal(exp, span), List.of(logWeight), span));
    }

    /** A value for a variable whose law in the model is {@code law}. It updates the log weight in the scope. */
    Value draw(String variable, Value law, Expression written, Map<String, Value> scope) {
        Span span = written.span();
        Value given = expressions.lawIfNamed(expressions.evaluate(written, scope), span);
        if (!Laws.isLaw(given)) {
            throw span.mistake(
                    "the proposal for " + variable + " must be a law that covers its support, but is " + given.kind());
        }
        Shape shape = Laws.shape(law);
        Value proposal = Laws.shape(given).rank() == 0 ? repeated(given, shape) : given;
        if (!Laws.shape(proposal).equals(shape)) {
            throw span.mistake(variable + " is " + shape + ", but its proposal draws " + Laws.shape(given)
                    + ", which misses its support");
        }
        List<Column> parameters = Dependent.columns(List.of(law, proposal));
        Weighing weighing = new Weighing(variable, law, proposal, parameters, span);
        try {
            if (checked.add(List.of(law, given))) {
                weighing.check(checked.size() <= THOROUGHLY_CHECKED);
            }
        } catch (Mistake mistake) {
            throw span.locate("", mistake);
        }
        List<Column> in = new ArrayList<>(RandomNumbers.columns(statements.draw(proposal, span)));
        in.addAll(RandomNumbers.columns(Objects.requireNonNull(scope.get(Statement.Proposed.LOG_WEIGHT))));
        in.addAll(parameters);
        List<Column> out = compilation.graph.effect(weighing, in, shape.size() + 1);
        scope.put(Statement.Proposed.LOG_WEIGHT, RandomNumbers.of(Shape.SCALAR, out.subList(shape.size(), out.size())));
        return RandomNumbers.of(shape, out.subList(0, shape.size()));
    }

    private static Value repeated(Value law, Shape shape) {
        return shape.rank() == 0
                ? law
                : new Items(Collections.nCopies(shape.length(0), repeated(law, shape.element())));
    }

    private static List<Statement> proposed(List<Statement> statements, Map<String, Expression> proposals) {
        List<Statement> rewritten = new ArrayList<>(statements);
        rewritten.replaceAll(statement -> {
            if (statement instanceof Statement.For loop) {
                return new Statement.For(loop.variable(), loop.values(), proposed(loop.body(), proposals), loop.span());
            }
            if (statement instanceof Statement.Definition draw && draw.mode() != Statement.Mode.NAME) {
                Expression proposal = proposals.get(draw.name());
                return proposal == null ? statement : new Statement.Proposed(draw, proposal);
            }
            return statement;
        });
        return rewritten;
    }

    private static void requireDrawn(String name, List<Statement.Definition> definitions) {
        List<String> drawn = definitions.stream()
                .filter(definition -> definition.mode() != Statement.Mode.NAME)
                .map(Statement.Definition::name)
                .distinct()
                .toList();
        if (!drawn.contains(name)) {
            String hint = Spelling.hint(name, drawn);
            String others = drawn.isEmpty()
                    ? "; name a draw, as in X ~ Normal(0, 1)"
                    : "; it draws " + String.join(", ", drawn);
            throw new Mistake("the model does not draw \"" + name
                    + "\" with ~, so there is no support for a proposal to cover" + (hint.isEmpty() ? others : hint));
        }
    }

    private static Stream<Statement.Definition> definitions(List<Statement> statements) {
        return statements.stream()
                .flatMap(statement -> statement instanceof Statement.For loop
                        ? definitions(loop.body())
                        : statement instanceof Statement.Definition definition
                                ? Stream.of(definition)
                                : Stream.empty());
    }
}
