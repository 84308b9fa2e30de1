package org.alea.laws.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.alea.api.Arguments;
import org.alea.api.Mistake;
import org.alea.api.law.VectorLaw;
import org.alea.api.value.Numbers;
import org.alea.api.value.Scalar;
import org.alea.contracts.GuardedSource;
import org.alea.laws.Laws;
import org.alea.laws.selection.Choose;
import org.alea.laws.selection.Permutation;
import org.alea.testing.Sources;
import org.alea.testing.law.Fit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Densities, recipes and refusals of the laws of vectors. */
class VectorLawsTest {
    /** From SciPy, from mpmath's mixed derivative of an Archimedean cdf, or by counting. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    MultiNormal([1, -2, 4], [[1, -1, 0], [-1, 5, 6], [0, 6, 10]]) | 0 1 2 | -16.949962780173976
    Dirichlet([2, 3, 0.5]) | 0.2 0.5 0.3 | 0.29855597274304824
    Dirichlet([2, 3, 0.5]) | 0.2 0.5 0.4 | -Infinity
    Multinomial(10, [2, 5, 3]) | 2 5 3 | -2.4645159601402664
    BrownianPath(2, 2) | 1 -1 | -4.3378770664093445
    Disk() | 0.5 0.5 | -1.1447298858494
    Simplex(3) | 0.1 0.2 0.3 | 1.791759469228055
    Polygon([[0, 0], [2, 0], [2, 2], [1, 1], [0, 2]]) | 1 0.5 | -1.0986122886681098
    Polygon([[0, 0], [2, 0], [2, 2], [1, 1], [0, 2]]) | 1 1.5 | -Infinity
    Choose([1, 1, 2], 2) | 1 2 | -1.0986122886681098
    Choose([1, 1, 2], 2) | 2 2 | -Infinity
    GaussianCopula(0.7) | 0.3 0.8 | -0.7414778471206525
    StudentCopula(0.7, 4) | 0.3 0.8 | -0.8637474961288003
    ClaytonCopula(2, 3) | 0.3 0.8 0.6 | -0.574912134087864
    ClaytonCopula(-0.4) | 0.3 0.8 | 0.0302743810559603
    GumbelCopula(2.5, 3) | 0.3 0.8 0.6 | -1.24804225093795
    Joint([Exponential(1), Exponential(2)], GumbelCopula(2)) | 1 0.25 | -0.70722283408601
    """)
    void logDensitiesAreExact(String call, String point, double expected) {
        assertThat(Draws.law(call).logDensity(numbers(point))).isCloseTo(expected, within(1e-11));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Disk()                       | polar        | 0.25 0.5         | -0.5 0
    Disk()                       | rejection    | 0.9 0.95 0.75 0  0.6 0.3 | 0.2 -0.4
    Simplex(2)                   | conditional  | 0.75 0.2         | 0.5 0.1
    Simplex(2)                   | rejection    | 0.6 0.5 0.1 0.7  | 0.1 0.7
    Permutation([1, 2, 3])       | fisher-yates | 0.9 0.6          | 3 1 2
    """)
    void recipesTakeATapeAsWritten(String call, String method, String tape, String expected) {
        VectorLaw law = (VectorLaw) Laws.call(call).create(method);
        assertThat(Draws.of(law, Sources.tape(numbers(tape)), 1, 1).get(0))
                .containsExactly(numbers(expected), within(1e-15));
    }

    @Test
    void choleskyIsTheLowerTriangleTimesNormals() {
        double[] z = Fit.draws(Laws.law("Normal()").sampler(Sources.seeded(1)), 2, 2);
        assertThat(Draws.of(Draws.law("MultiNormal([1, 2], [[4, 2], [2, 10]])"), Sources.seeded(1), 1, 1)
                        .get(0))
                .containsExactly(new double[] {1 + 2 * z[0], 2 + z[0] + 3 * z[1]}, within(1e-14));
    }

    @Test
    void aFewOfManyAreTheStartOfTheWholeShuffle() {
        Numbers values = Numbers.vector(IntStream.range(0, 200).asDoubleStream().toArray());
        VectorLaw few = new Choose().create(new Arguments(Map.of("values", values, "k", Scalar.of(6)), ""));
        VectorLaw all = new Permutation().create(new Arguments(Map.of("values", values), ""));
        for (int seed = 0; seed < 500; seed++) {
            double[] whole = Draws.of(all, new GuardedSource(Sources.generator(seed), true), 1, 1)
                    .get(0);
            assertThat(Draws.of(few, new GuardedSource(Sources.generator(seed), true), 1, 1)
                            .get(0))
                    .containsExactly(Arrays.copyOf(whole, 6));
        }
        Draws.assertMoments(Draws.of(few, Sources.seeded(1), 20_000, 1000), few);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    MultiNormal([0, 0], [[1, 2], [2, 1]]) | covariance must be positive semi-definite
    MultiNormal([0, 0, 0], [[1, 0.9, -0.9], [0.9, 1, 0.9], [-0.9, 0.9, 1]]) | covariance must be positive semi
    MultiNormal([0, 0], [[0, 1e-30], [1e-30, 1]]) | covariance must be positive semi-definite
    MultiNormal([0, 0], [[1, 0.2], [0.3, 1]]) | covariance must be symmetric
    MultiNormal([0, 0], [[-1, 0], [0, 1]]) | covariance must have no negative variance
    MultiNormal([0, 0], [1, 1]) | covariance must be a square matrix
    MultiNormal([0, 0, 0], [[1, 0], [0, 1]]) | covariance must be 3 by 3
    Multinomial(3, [0, 0]) | probs must have a positive
    Polygon([[0, 0], [1, 1], [1, 0], [0, 1]]) | does not cross
    Polygon([[0, 0], [2, 0], [1, 0], [1, 1]]) | does not cross
    Polygon([[0, 0], [1, 1], [2, 2]]) | must enclose an area
    Polygon([[0, 0], [0.1, 0.3], [0.3, 0.9]]) | must enclose an area
    Choose([1, 2], 3) | k must be at most
    Permutation(10) | such as 1..10
    GaussianCopula([[2, 0], [0, 1]]) | correlation must have 1
    ClaytonCopula(-0.6, 3) | at least -1/2
    Joint([Normal(), Normal()], Disk()) | copula must be a GaussianCopula
    Joint([Normal(), Normal()], GumbelCopula(2, 3)) | each of the 2 laws
    Joint([Normal(), Disk()], GumbelCopula(2)) | law 2 draws vectors
    """)
    void whatIsNoLawIsRefused(String call, String message) {
        assertThatThrownBy(() -> Draws.law(call)).isInstanceOf(Mistake.class).hasMessageContaining(message);
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" +", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
