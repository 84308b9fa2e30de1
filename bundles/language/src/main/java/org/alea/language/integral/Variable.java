package org.alea.language.integral;

import java.util.List;
import java.util.stream.Stream;
import org.alea.api.Mistake;
import org.alea.language.syntax.Expression;
import org.alea.language.syntax.Parser;
import org.alea.language.syntax.Span;
import org.alea.language.syntax.Statement;

/** A variable of integration with its bounds, which may be in either order. */
record Variable(String name, Expression from, Expression to, Span span) {
    private static final String FORM = "NAME=FROM..TO, such as x=0..1 or 'y=x..inf'";

    static Variable read(String text) {
        if (!text.contains("=") || !text.contains("..") || text.contains("...")) {
            throw new Mistake("a range must be " + FORM + ", but this is \"" + text + '"');
        }
        List<Statement> parsed = Parser.model(text, "the range " + text);
        if (parsed.size() == 1
                && parsed.get(0) instanceof Statement.Definition definition
                && definition.mode() == Statement.Mode.NAME
                && definition.indices().isEmpty()
                && definition.value() instanceof Expression.Sequence bounds) {
            return new Variable(definition.name(), bounds.from(), bounds.to(), definition.span());
        }
        throw parsed.get(0).span().mistake("a range must be " + FORM);
    }

    /** The names that its bounds use. */
    List<Expression.Name> needs() {
        return Stream.of(from, to).flatMap(Uses::in).toList();
    }
}
