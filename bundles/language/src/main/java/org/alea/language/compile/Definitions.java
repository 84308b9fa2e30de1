package org.alea.language.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.alea.api.Mistake;
import org.alea.api.value.Value;
import org.alea.contracts.DefinedLaw;
import org.alea.contracts.Installed;
import org.alea.contracts.ModelText;
import org.alea.language.syntax.Expression;
import org.alea.language.syntax.LawFile;
import org.alea.language.syntax.Span;
import org.alea.language.syntax.Statement;
import org.alea.language.term.Callable;

/** The defined laws of one library. Each is read once, after all those that it names. Safe for a run's threads. */
final class Definitions {
    private final Map<ModelText, LinkedLaw> linked = new ConcurrentHashMap<>();
    private final Map<List<String>, String> folders = new ConcurrentHashMap<>();
    private final List<LawFile> underWay = new ArrayList<>();

    LinkedLaw link(String name, ModelText source, Compilation caller) {
        LinkedLaw known = linked.get(source);
        return known != null ? known : linkOnce(name, source, caller);
    }

    /** The folder from which a path written at this place starts. */
    String folder(Span place, String otherwise) {
        return folders.getOrDefault(List.of(place.origin(), place.source()), otherwise);
    }

    private synchronized LinkedLaw linkOnce(String name, ModelText source, Compilation caller) {
        LinkedLaw law = linked.get(source);
        if (law == null) {
            LawFile file = LawFile.read(name, source);
            if (underWay.contains(file)) {
                List<String> circle = underWay.subList(underWay.indexOf(file), underWay.size()).stream()
                        .map(each -> each.law().name())
                        .toList();
                throw new Mistake(
                        "a law cannot be defined by itself, but " + String.join(" uses ", circle) + " uses " + name);
            }
            Span place = file.law().span();
            folders.put(List.of(place.origin(), place.source()), source.folder());
            underWay.add(file);
            try {
                law = run(file, caller.aside());
            } finally {
                underWay.remove(underWay.size() - 1);
            }
            linked.put(source, law);
        }
        return law;
    }

    private LinkedLaw run(LawFile file, Compilation own) {
        Set<Installed<?>> used = new LinkedHashSet<>();
        gather(file.statements(), new HashSet<>(), used, own);
        Statements statements = new Statements(own, new Expressions(own));
        Map<String, Value> scope = new HashMap<>();
        Value law = null;
        for (Statement statement : file.statements()) {
            statements.run(statement, scope);
            if (statement.span().start() >= file.law().span().start()
                    && (law == null || file.parameters().isEmpty())) {
                law = scope.get(file.law().name());
            }
        }
        Value definition = Objects.requireNonNull(law);
        own.library.origins.include(own.origins);
        ParameterUses uses = ParameterUses.of(file, definition, own);
        return new LinkedLaw(
                file, definition, file.describe(uses::kind), uses, List.copyOf(used), List.copyOf(own.warnings));
    }

    /** Finds each provider that the statements name, whether or not a given call would reach it. */
    private void gather(List<Statement> statements, Set<String> local, Set<Installed<?>> used, Compilation own) {
        for (Statement statement : statements) {
            if (statement instanceof Statement.For loop) {
                gather(loop.values(), local, used, own);
                local.add(loop.variable());
                gather(loop.body(), local, used, own);
            } else if (statement instanceof Statement.Definition definition) {
                gather(definition.value(), local, used, own);
                definition.indices().forEach(index -> gather(index, local, used, own));
                local.add(definition.name());
            }
        }
    }

    private void gather(Expression expression, Set<String> local, Set<Installed<?>> used, Compilation own) {
        for (Expression.Name name : expression.freeNames()) {
            if (!local.contains(name.name())
                    && own.library.find(name.name()).orElse(null) instanceof Callable.Provided provided) {
                used.add(provided.installed());
                if (provided.installed().provider() instanceof DefinedLaw other) {
                    try {
                        used.addAll(link(name.name(), other.source(), own).providers());
                    } catch (Mistake mistake) {
                        throw name.span().locate("", mistake);
                    }
                }
            }
        }
    }
}
