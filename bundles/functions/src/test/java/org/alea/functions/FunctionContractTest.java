package org.alea.functions;

import static org.alea.functions.Calls.bind;
import static org.alea.functions.Calls.call;
import static org.alea.functions.Calls.function;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.function.FunctionProvider;
import org.alea.api.value.BlockFunction;
import org.alea.api.value.Numbers;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;
import org.alea.api.value.Varying;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every registered function promises. */
class FunctionContractTest {
    private static final int ROWS = 67;
    private static final double[] ODD = {
        Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0, -0.0, 1, 1, -2, 2.5, 1e300, 1e-310
    };

    private final SplittableRandom random = new SplittableRandom(1);

    static Stream<String> names() {
        return Calls.ALL.stream().map(f -> f.description().name());
    }

    @Test
    void theLanguageHasAllItsFunctions() {
        String all = "abs sign sqrt exp expm1 log ln log10 log1p sin cos tan asin acos atan atan2 sinh cosh tanh floor"
                + " ceil round min max gamma lgamma erf length sum prod mean median variance sd sort cumsum dot norm"
                + " select hull pdf logpdf cdf sf quantile isf";
        assertThat(names()).contains(all.split(" ", -1)).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @MethodSource("names")
    void describesItselfAndGivesTheSameBitsOnBlocks(String name) {
        Description description = function(name).description();
        assertThat(description.summary()).isNotBlank();
        assertThat(description.example()).startsWith(name + "(").doesNotEndWith("()");
        for (List<Value> call : calls(description)) {
            for (int varying = 1; varying < 1 << call.size(); varying++) {
                compare(name, call, varying);
            }
        }
    }

    @Test
    void theNetworkSortsEveryLength() {
        for (int size = 1; size <= 130; size++) {
            compare("sort", List.of(any(size)), 1);
        }
    }

    private static List<List<Value>> calls(Description description) {
        List<Parameter> parameters = description.parameters();
        return switch (description.name()) {
            case "select" -> List.of();
            case "hull" -> List.of(List.of(any(6, 2)));
            case "dot" -> List.of(List.of(any(5), any(5)), List.of(any(2, 3), any(3, 4)));
            case "min", "max" -> List.of(List.of(any(7)), List.of(any(), any()), List.of(any(3), any(), any(3)));
            case "log", "round" -> List.of(List.of(any()), List.of(any(), any()));
            case "quantile" ->
                List.of(List.of(any(9), any()), List.of(any(200), any()), List.of(Calls.EXPONENTIAL, any()));
            default ->
                switch (parameters.get(0).kind()) {
                    case NUMBER -> List.of(Collections.nCopies(parameters.size(), any()));
                    case LAW -> List.of(List.of(Calls.EXPONENTIAL, any()));
                    default -> List.of(List.of(any(2)), List.of(any(25)), List.of(any(4, 3)), List.of(any(200)));
                };
        };
    }

    private static Varying any(int... lengths) {
        return new Varying(Shape.of(lengths));
    }

    /** The bits of {@code varying} say which arguments are random. The others are drawn once. */
    private void compare(String name, List<Value> call, int varying) {
        FunctionProvider function = function(name);
        Object[] given = call.toArray();
        for (int k = 0; k < given.length; k++) {
            if ((varying >> k & 1) == 0) {
                given[k] = draw(function, k, call.get(k), false);
            }
        }
        Arguments arguments = bind(name, given);
        Shape shape = function.shape(arguments);
        BlockFunction blocks = function.onBlocks(arguments).orElseThrow();
        int width = Stream.of(given)
                .mapToInt(x -> x instanceof Varying v ? v.shape().size() : 0)
                .sum();
        // The second block finds the scratch space as the first left it.
        for (int count : new int[] {3, ROWS}) {
            double[][] in = new double[width][count];
            double[][] out = new double[shape.size()][count];
            List<Numbers> expected = new ArrayList<>();
            for (int row = 0; row < count; row++) {
                Object[] fixed = given.clone();
                for (int k = 0, column = 0; k < given.length; k++) {
                    if (given[k] instanceof Varying v) {
                        fixed[k] = draw(function, k, v, row % 2 == 0);
                        for (double x : ((Numbers) fixed[k]).toArray()) {
                            in[column++][row] = x;
                        }
                    }
                }
                expected.add(call(name, fixed));
            }
            double[][] before = Stream.of(in).map(double[]::clone).toArray(double[][]::new);
            blocks.apply(in, out, count);
            assertThat(Arrays.deepEquals(in, before)).as("the input is kept").isTrue();
            assertThat(IntStream.range(0, count)
                            .mapToObj(row -> Numbers.of(
                                    shape,
                                    Stream.of(out)
                                            .mapToDouble(column -> column[row])
                                            .toArray())))
                    .containsExactlyElementsOf(expected);
        }
    }

    private Value draw(FunctionProvider function, int place, Value model, boolean odd) {
        if (!(model instanceof Varying varying)) {
            return model;
        }
        List<Parameter> parameters = function.description().parameters();
        Range range = parameters.get(Math.min(place, parameters.size() - 1)).range();
        int size = varying.shape().size();
        return Numbers.of(
                varying.shape(),
                random.doubles(-3, 5)
                        .map(x -> odd && random.nextInt(size) == 0 ? ODD[random.nextInt(ODD.length)] : x)
                        .filter(range::contains)
                        .limit(size)
                        .toArray());
    }
}
