package org.alea.laws;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.value.BlockFunction;
import org.alea.contracts.GuardedSource;
import org.alea.contracts.Installed;
import org.alea.testing.Sources;
import org.alea.testing.law.AlternatingRows;
import org.alea.testing.law.Fit;
import org.alea.testing.law.LawCall;
import org.alea.testing.law.LawContract;
import org.alea.testing.law.Reference;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every registered law and method to one contract. A family's own test is its file in resources/laws. */
class ContractTest {
    private static final int BLOCK = BlockFunction.MAX_ROWS;
    private static final int DRAWS = 100 * BLOCK;

    /** For draws made one at a time, and for the methods that are there to be studied. */
    private static final int FEW_DRAWS = 10 * BLOCK;

    static Stream<String> families() {
        return Laws.CATALOGUE.all(LawProvider.class).stream().map(Installed::name);
    }

    @ParameterizedTest
    @MethodSource("families")
    void everyLawOfNumbersHasReferences(String family) {
        Description description =
                Laws.CATALOGUE.find(LawProvider.class, family).orElseThrow().description();
        // A formula needs the language, so such a law is tested in the integration module.
        boolean testedElsewhere =
                description.isOfVectors() || description.example().contains("->");
        assertThat(testedElsewhere || !references(family).isEmpty())
                .as("%s has a file of references", family)
                .isTrue();
    }

    @TestFactory
    Stream<DynamicTest> functionsAreExact() {
        return cases().map(reference -> DynamicTest.dynamicTest(
                reference.call(),
                () -> named(reference.call(), () -> {
                    Law law = Laws.law(reference.call());
                    LawContract.assertMatches(law, reference);
                    if (!reference.points().isEmpty()) {
                        LawContract.assertQuantilesInvert(law);
                        LawContract.assertSoundEverywhere(law);
                    }
                })));
    }

    @TestFactory
    Stream<DynamicTest> everyMethodDrawsItsLaw() {
        return cases().flatMap(reference -> {
            LawCall call = Laws.call(reference.call());
            return call.provider().description().methods().stream()
                    .filter(method -> method.exact() && serves(call, method.name()))
                    .map(method -> {
                        String name = reference.call() + " by " + method.name();
                        return DynamicTest.dynamicTest(
                                name, () -> named(name, () -> checkDraws(call, method.name(), name.hashCode())));
                    });
        });
    }

    /** Each case shares its blocks with the next one, so a row that reads another's parameters is seen. */
    @TestFactory
    Stream<DynamicTest> randomParametersDrawTheFixedLaws() {
        return families()
                .map(ContractTest::references)
                .flatMap(all -> IntStream.range(0, all.size()).mapToObj(i -> {
                    String even = all.get(i).call();
                    String odd = all.get((i + 1) % all.size()).call();
                    return DynamicTest.dynamicTest(
                            even, () -> named(even + " beside " + odd, () -> checkRows(even, odd)));
                }));
    }

    @Test
    void theTestOfDrawsCatchesWrongSamplers() {
        Law normal = Laws.law("Normal()");
        double[] right = Fit.draws(normal.sampler(Sources.seeded(1)), DRAWS, BLOCK);
        assertThat(Fit.pValue(right, normal)).isGreaterThan(Fit.FALSE_ALARM);
        assertThat(Fit.pValue(Arrays.stream(right).map(x -> 1.03 * x).toArray(), normal))
                .isLessThan(Fit.FALSE_ALARM);
        assertThat(Fit.pValue(
                        Arrays.stream(right).filter(x -> Math.abs(x) < 3.1).toArray(), normal))
                .isLessThan(Fit.FALSE_ALARM);
        double[] counts = Fit.draws(Laws.law("Poisson(2.05)").sampler(Sources.seeded(1)), DRAWS, BLOCK);
        assertThat(Fit.pValue(counts, Laws.law("Poisson(2)"))).isLessThan(Fit.FALSE_ALARM);
    }

    /** A method other than the default may refuse a parameter, and then names itself. */
    private static boolean serves(LawCall call, String method) {
        try {
            call.create(method);
            return true;
        } catch (Mistake refusal) {
            assertThat(method).isNotEqualTo(call.methods().get(0));
            assertThat(refusal).hasMessageContaining(method);
            return false;
        }
    }

    private static void checkDraws(LawCall call, String method, long seed) {
        Law law = (Law) call.create(method);
        int count = method.equals(call.methods().get(0)) ? DRAWS : FEW_DRAWS;
        Fit.assertFits(Fit.draws(law.sampler(Sources.seeded(seed)), count, BLOCK - 1), law);
        double[] singly = Fit.draws(law.sampler(sequential(seed + 1)), FEW_DRAWS, 1);
        Fit.assertFits(singly, law);
        assertThat(Fit.draws(law.sampler(sequential(seed + 1)), 100, 50))
                .as("a sequential source is used in the same order, whatever the block")
                .containsExactly(Arrays.copyOf(singly, 100));
        assertThat(Fit.draws(((Law) call.create(method)).sampler(Sources.seeded(seed)), BLOCK, BLOCK))
                .as("a new law draws what one with ready tables does")
                .containsExactly(Fit.draws(law.sampler(Sources.seeded(seed)), BLOCK, BLOCK));
    }

    private static void checkRows(String even, String odd) {
        LawCall first = Laws.call(even);
        AlternatingRows pair = new AlternatingRows(first, Laws.call(odd), Sources.seeded(even.hashCode()));
        AlternatingRows rows = pair.isPossible() ? pair : new AlternatingRows(first, first, pair.source());
        rows.sampler().ifPresent(sampler -> {
            // Rows are listed out of order, so that a place in the block is not taken for a row.
            int[] listed = IntStream.range(0, BLOCK).map(i -> i ^ 1).toArray();
            double[] draws =
                    Fit.draws((out, count) -> sampler.fill(listed, new double[][] {out}, count), DRAWS / 2, BLOCK);
            Fit.assertFits(
                    IntStream.range(0, DRAWS / 4)
                            .mapToDouble(i -> draws[2 * i + 1])
                            .toArray(),
                    rows.even().law());
            Fit.assertFits(
                    IntStream.range(0, DRAWS / 4).mapToDouble(i -> draws[2 * i]).toArray(),
                    rows.odd().law());
        });
    }

    private static Source sequential(long seed) {
        return new GuardedSource(Sources.generator(seed), true);
    }

    /** Surefire reports a dynamic test by its number alone. */
    private static void named(String name, Runnable check) {
        try {
            check.run();
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(name + ": " + e.getMessage(), e);
        }
    }

    private static Stream<Reference> cases() {
        return families().flatMap(family -> references(family).stream());
    }

    private static List<Reference> references(String family) {
        Path file = Path.of("src/test/resources/laws", family + ".txt");
        try {
            return Files.exists(file) ? Reference.read(Files.readAllLines(file)) : List.of();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
