package org.alea.integration;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.alea.api.Mistake;
import org.alea.api.engine.Generator;
import org.alea.api.engine.Source;
import org.alea.contracts.CompiledModel;
import org.alea.contracts.GuardedSource;
import org.alea.testing.Sources;

/** Any text gives a model that runs, or a mistake with a line and a column. */
class AnyTextTest {

    @Property(seed = "1", tries = 2000)
    void anyCharacters(@ForAll String text) {
        answers(text);
    }

    @Property(seed = "2", tries = 3000)
    void anyWords(@ForAll("words") String text) {
        answers(text);
    }

    @Property(seed = "3", tries = 4000)
    void anySentence(@ForAll("sentences") String text) {
        answers(text);
    }

    @Provide
    Arbitrary<String> words() {
        return Arbitraries.of(
                        "x X ~ = ( ) [ ] { } , ; \n .. -> + - * ^ < == 1 0.5 1e \" # for in given output if not and Normal sum . _"
                                .split(" "))
                .list()
                .ofMaxSize(14)
                .map(words -> String.join(" ", words));
    }

    @Provide
    Arbitrary<String> sentences() {
        Arbitrary<String> forms = Arbitraries.of(
                "%s",
                "Y ~ %s; %s",
                "given %s; %s",
                "S = %s; for k in 1..N { S = %s }; S",
                "for k in %s { X = %s }",
                "V[%s] = %s",
                "output %s, %s");
        return Combinators.combine(forms, expression(3), expression(2))
                .as((form, a, b) -> "X ~ Normal(); N ~ Poisson(2); V ~ Iid(2, Uniform()); " + form.formatted(a, b));
    }

    private static Arbitrary<String> expression(int depth) {
        Arbitrary<String> leaves =
                Arbitraries.of("X", "N", "V", "0", "1", "2", "-1.5", "inf", "[]", "[1, 2]", "\"a\"", "Normal()", "exp");
        if (depth == 0) {
            return leaves;
        }
        Arbitrary<String> forms = Arbitraries.of(
                "(%s + %s)",
                "(%s > %s)",
                "(%s and %s)",
                "(%s..%s)",
                "[%s, %s]",
                "(%s)[%s]",
                "if(X > 0, %s, %s)",
                "if(%s, %s, 1)",
                "Normal(%s, %s)",
                "Iid(2, %s)",
                "Compound(%s, %s)",
                "Discrete(%s, %s)",
                "max(%s, %s)",
                "mean(%s)",
                "sort(%s)",
                "cdf(%s, %s)",
                "(x -> %s)(%s)",
                "(x -> %s)",
                "exp(%s)",
                "dot(%s, %s)");
        Arbitrary<String> inner = expression(depth - 1);
        return Arbitraries.oneOf(
                leaves, Combinators.combine(forms, inner, inner).as((form, a, b) -> form.formatted(a, b)));
    }

    private static void answers(String text) {
        try {
            CompiledModel model = Workbench.compile(text);
            assertThat(Workbench.rows(model, impatient(), 2)).hasSize(2);
        } catch (Mistake mistake) {
            assertThat(mistake).hasMessageFindingMatch("at \\d+:\\d+");
        }
    }

    /** Gives up early, so that an impossible condition does not take its fifty million tries. */
    private static Source impatient() {
        Generator generator = Sources.generator(1);
        int[] left = {2000};
        return new GuardedSource(
                () -> {
                    if (--left[0] < 0) {
                        throw new Mistake("enough");
                    }
                    return generator.uniform();
                },
                true);
    }
}
