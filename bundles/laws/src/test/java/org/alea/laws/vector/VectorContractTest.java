package org.alea.laws.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alea.api.law.LawProvider;
import org.alea.api.law.RowSampler;
import org.alea.api.law.VectorLaw;
import org.alea.contracts.GuardedSource;
import org.alea.contracts.Installed;
import org.alea.laws.Laws;
import org.alea.testing.Sources;
import org.alea.testing.law.AlternatingRows;
import org.alea.testing.law.LawCall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every law of vectors, by every method, to its moments, its dependence and its constraints. */
class VectorContractTest {
    private static final int DRAWS = 20_000;
    private static final int BLOCK = 1000;

    /** The joint figures follow from each law's definition, but for Student's, which is by quadrature in SciPy. */
    static Stream<Case> cases() {
        double clayton = Math.pow(2 * Math.pow(0.1, -2) - 1, -0.5);
        double gumbel = 1 - 1.8 + Math.pow(0.9, Math.sqrt(2));
        Predicate<double[]> cube = x -> Arrays.stream(x).allMatch(u -> u > 0 && u < 1);
        Predicate<double[]> together = x -> Math.abs(x[0] - x[1]) < 1e-12;
        Predicate<double[]> shares = x -> Math.abs(sum(x) - 1) < 1e-14 && x[0] >= 0;
        return Stream.of(
                new Case("Iid(2, Uniform())", x -> x[0] * x[1], 0.25, cube),
                new Case(
                        "MultiNormal([1, -2, 4], [[1, -1, 0], [-1, 5, 6], [0, 6, 10]])",
                        x -> (x[1] + 2) * (x[2] - 4),
                        6,
                        x -> true),
                new Case(
                        "MultiNormal([0, 0, 0, 7], [[0.1, 0, 0.1, 0], [0, 0.2, 0.2, 0], [0.1, 0.2, 0.3, 0], [0, 0, 0, 0]])",
                        x -> x[0] * x[2],
                        0.1,
                        x -> Math.abs(x[0] + x[1] - x[2]) < 1e-14 && x[3] == 7),
                new Case("MultiNormal([0, 0], [[1e-40, 0.5], [0.5, 1e40]])", x -> x[0] * x[1], 0.5, x -> true),
                new Case("MultiNormal([1, 2], [[0, 0], [0, 0]])", x -> x[0] * x[1], 2, x -> x[0] == 1),
                new Case("Multinomial(10, [2, 5, 3])", x -> x[0] * x[1], 9, x -> sum(x) == 10),
                new Case(
                        "Multinomial(1e12, [0, 0.75, 0.25, 0, 0])",
                        x -> x[1] * x[2],
                        0.1875e12 * (1e12 - 1),
                        x -> x[1] + x[2] == 1e12 && sum(x) == 1e12),
                new Case("Dirichlet([2, 3, 0.5])", x -> x[0] * x[1], 6 / (5.5 * 6.5), shares),
                new Case("Dirichlet([0.02, 0.05])", x -> x[0] * x[1], 0.001 / (0.07 * 1.07), shares),
                new Case("Dirichlet([1e-320, 3e-320])", x -> x[0] * x[1], 0, shares),
                new Case("BrownianPath(4, 2)", x -> x[1] * x[3], 1, x -> true),
                new Case("Disk()", x -> x[0] * x[0] * x[1] * x[1], 1.0 / 24, x -> x[0] * x[0] + x[1] * x[1] <= 1),
                new Case("Simplex(3)", x -> x[0] * x[2], 0.05, cube.and(x -> sum(x) < 1)),
                new Case("Polygon([[0, 0], [1, 1], [0, 1], [0, 0]])", x -> x[0] * x[1], 0.25, x -> x[0] <= x[1]),
                new Case(
                        "Polygon([[0, 0], [0, 3], [3, 3], [3, 2], [1, 2], [1, 1], [3, 1], [3, 0], [2, 0]])",
                        x -> is(x[0] > 1 && x[1] > 2),
                        2.0 / 7,
                        x -> x[0] <= 1 || x[1] <= 1 || x[1] >= 2),
                new Case("Choose([1, 2, 3, 4, 5], 2)", x -> is(x[0] == 2 && x[1] == 1), 0.05, x -> x[0] != x[1]),
                new Case("Choose([[1, 10], [2, 20], [4, 40]], 2)", x -> x[0] * x[2], 14.0 / 3, x -> x[3] == 10 * x[2]),
                new Case("Permutation([1, 2, 4])", x -> is(x[0] == 1 && x[1] == 2), 1.0 / 6, x -> sum(x) == 7),
                new Case(
                        "GaussianCopula([[1, 0.7], [0.7, 1]])",
                        x -> is(x[0] < 0.5 && x[1] < 0.5),
                        0.25 + Math.asin(0.7) / (2 * Math.PI),
                        cube),
                new Case("StudentCopula(0.7, 4)", x -> is(x[0] < 0.1 && x[1] < 0.1), 0.0517585745, cube),
                new Case("StudentCopula(0, 1e-300)", x -> is(x[0] < 0.1 && x[1] < 0.1), 0.05, cube),
                new Case("StudentCopula(0, 1e19)", x -> x[0] * x[1], 0.25, cube),
                new Case("ClaytonCopula(2, 3)", x -> is(x[1] < 0.1 && x[2] < 0.1), clayton, cube),
                new Case("ClaytonCopula(-0.5, 3)", x -> is(x[0] < 0.64 && x[2] < 0.64), 0.36, cube),
                new Case("ClaytonCopula(-1)", x -> x[0] * x[1], 1.0 / 6, shares),
                new Case("ClaytonCopula(0)", x -> x[0] * x[1], 0.25, cube),
                new Case("ClaytonCopula(1e-30)", x -> x[0] * x[1], 0.25, cube),
                new Case("ClaytonCopula(1e308)", x -> x[0] * x[1], 1.0 / 3, together),
                new Case("GumbelCopula(2, 3)", x -> is(x[0] > 0.9 && x[2] > 0.9), gumbel, cube),
                new Case("GumbelCopula(1)", x -> x[0] * x[1], 0.25, cube),
                new Case("GumbelCopula(1e308)", x -> x[0] * x[1], 1.0 / 3, together),
                new Case(
                        "Joint([Poisson(3), Uniform(), Exponential(1)], GumbelCopula(2))",
                        x -> is(x[1] > 0.9 && x[2] > Math.log(10)),
                        gumbel,
                        x -> x[0] == Math.rint(x[0])));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void everyMethodDrawsItsLaw(Case each) {
        LawCall call = Laws.call(each.call());
        for (String method : call.methods()) {
            VectorLaw law = (VectorLaw) call.create(method);
            each.check(Draws.of(law, Sources.seeded(1), DRAWS, BLOCK), law);
            List<double[]> singly = Draws.of(law, new GuardedSource(Sources.generator(2), true), DRAWS / 4, 1);
            each.check(singly, law);
            assertThat(Draws.of(law, new GuardedSource(Sources.generator(2), true), 200, 100))
                    .as("a sequential source is used in the same order, whatever the block")
                    .containsExactlyElementsOf(singly.subList(0, 200));
            assertThat(Draws.of((VectorLaw) call.create(method), Sources.seeded(3), 200, 100))
                    .containsExactlyElementsOf(Draws.of(law, Sources.seeded(3), 200, 100));
        }
    }

    @Test
    void everyLawOfVectorsHasACase() {
        assertThat(cases().map(each -> each.call().split("\\(", -1)[0]))
                .containsAll(Laws.CATALOGUE.all(LawProvider.class).stream()
                        .filter(each -> each.description().isOfVectors())
                        .map(Installed::name)
                        .toList());
    }

    @Test
    void theContractCatchesAWrongDependenceAndAWrongSpread() {
        List<double[]> draws =
                Draws.of(Draws.law("MultiNormal([0, 0], [[1, 0.4], [0.4, 1.1]])"), Sources.seeded(1), DRAWS, BLOCK);
        assertThatThrownBy(() -> Draws.assertAverage(draws, x -> x[0] * x[1], 0.5))
                .isInstanceOf(AssertionError.class);
        assertThatThrownBy(() -> Draws.assertMoments(draws, Draws.law("Iid(2, Normal())")))
                .isInstanceOf(AssertionError.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    MultiNormal([0, 1], [[1, 1], [1, 2]]) | MultiNormal([5, -5], [[1, 1], [1, 2]])
    Multinomial(10, [2, 5, 3])            | Multinomial(400, [0.9, 0, 0.1])
    Dirichlet([2, 3])                     | Dirichlet([0.5, 9])
    Dirichlet([2, 3])                     | Dirichlet([1e-3, 2e-3])
    BrownianPath(3, 1)                    | BrownianPath(3, 9)
    Choose([1, 2, 3], 2)                  | Choose([10, 20, 70], 2)
    ClaytonCopula(0)                      | ClaytonCopula(5)
    """)
    void randomParametersDrawEachRowsLaw(String even, String odd) {
        RowSampler sampler = new AlternatingRows(Laws.call(even), Laws.call(odd), Sources.seeded(1))
                .sampler()
                .orElseThrow();
        int[] rows = IntStream.range(0, BLOCK).map(i -> i ^ 1).toArray();
        List<double[]> draws = Draws.of(
                (out, count) -> sampler.fill(rows, out, count),
                Draws.law(even).shape().size(),
                DRAWS,
                BLOCK);
        Draws.assertMoments(
                IntStream.range(0, DRAWS / 2)
                        .mapToObj(i -> draws.get(2 * i + 1))
                        .toList(),
                Draws.law(even));
        Draws.assertMoments(
                IntStream.range(0, DRAWS / 2).mapToObj(i -> draws.get(2 * i)).toList(), Draws.law(odd));
    }

    private static double sum(double[] x) {
        return Arrays.stream(x).sum();
    }

    private static double is(boolean event) {
        return event ? 1 : 0;
    }

    record Case(String call, ToDoubleFunction<double[]> joint, double expected, Predicate<double[]> constraint) {
        void check(List<double[]> draws, VectorLaw law) {
            assertThat(draws.stream().filter(constraint.negate()).findFirst())
                    .as(call)
                    .isEmpty();
            Draws.assertMoments(draws, law);
            Draws.assertAverage(draws, joint, expected);
        }
    }
}
