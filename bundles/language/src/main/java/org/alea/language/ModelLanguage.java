package org.alea.language;

import java.util.List;
import java.util.function.Supplier;
import org.alea.api.Mistake;
import org.alea.api.Provider;
import org.alea.contracts.Call;
import org.alea.contracts.Catalogue;
import org.alea.contracts.CompiledModel;
import org.alea.contracts.DefinedLaw;
import org.alea.contracts.Installed;
import org.alea.contracts.Language;
import org.alea.contracts.LawNumerics;
import org.alea.contracts.LawReader;
import org.alea.contracts.ModelText;
import org.alea.contracts.Spelling;
import org.alea.language.compile.Compiler;
import org.alea.language.compile.TextLaw;
import org.alea.language.syntax.Expression;
import org.alea.language.syntax.Parser;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** The language as a service. Each call compiles afresh, against the providers installed at that moment. */
@Component
public final class ModelLanguage implements Language, LawReader {
    private final Catalogue catalogue;

    /** Absent while the built-in laws are stopped, when the language must still serve other bundles' laws. */
    private final @Nullable LawNumerics numerics;

    @Activate
    public ModelLanguage(
            @Reference Catalogue catalogue,
            @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
                    @Nullable
                    LawNumerics numerics) {
        this.numerics = numerics;
        this.catalogue = catalogue;
    }

    @Override
    public CompiledModel compile(ModelText model) {
        return withinStack(() -> new Compiler(catalogue, numerics, model.folder()).compile(model));
    }

    @Override
    public Evaluation evaluate(ModelText model) {
        return withinStack(() -> new Compiler(catalogue, numerics, model.folder()).evaluate(model));
    }

    @Override
    public <P extends Provider> Call<P> call(Class<P> kind, String noun, String text, String folder) {
        Expression whole = Parser.expression(text, "the " + noun);
        Expression callee = whole instanceof Expression.Invocation invocation ? invocation.callee() : whole;
        String name = callee instanceof Expression.Name written
                ? written.name()
                : callee.span().brief();
        Installed<P> installed = catalogue.find(kind, name).orElseThrow(() -> {
            List<String> names =
                    catalogue.all(kind).stream().map(Installed::name).toList();
            String hint = Spelling.hint(name, names);
            return new Mistake("unknown " + noun + " \"" + name + '"'
                    + (hint.isEmpty() ? "; the " + noun + "s are " + String.join(", ", names) : hint));
        });
        List<Expression.Argument> arguments =
                whole instanceof Expression.Invocation invocation ? invocation.arguments() : List.of();
        Compiler compiler = new Compiler(catalogue, numerics, folder);
        return new Call<>(installed, compiler.arguments(installed, arguments, whole.span()), compiler.providers());
    }

    @Override
    public DefinedLaw define(String name, ModelText file) {
        return TextLaw.read(name, file, catalogue, numerics);
    }

    /** The limits bound the nesting of the text, but a loop can nest lists and laws without end. */
    private static <T> T withinStack(Supplier<T> work) {
        try {
            return work.get();
        } catch (StackOverflowError tooDeep) {
            throw new Mistake("the model nests lists, laws or functions too deeply", tooDeep);
        }
    }
}
