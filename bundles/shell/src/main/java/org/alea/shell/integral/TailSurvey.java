package org.alea.shell.integral;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.alea.api.Warning;
import org.alea.contracts.Draws;
import org.alea.contracts.ModelText;
import org.alea.contracts.Region;
import org.alea.contracts.Runner;
import org.alea.contracts.SampleSink;
import org.alea.shell.format.Digits;

/**
 * Finds the tails in which an integrand has died out. Far enough into one, exp(x) / (1 + exp(x))^2 is inf / inf, which
 * can be taken for 0. The NaN of exp(x) / (1 + exp(x)) or sqrt(1000 - x) cannot: it comes while they are still large.
 */
final class TailSurvey implements SampleSink {
    private static final int MOST_POINTS = 1 << 16;
    private static final int MOST_NUMBERS = 1 << 22;
    /** A term this much smaller than the mean size of the terms is lost in the error of any run. */
    private static final double NEGLIGIBLE = 1e-12;
    /** A spent tail shows this many negligible points, with none among them that is not. */
    private static final int WITNESSES = 10;
    /** Nothing overflows nearer 0 than this, so a NaN there has another cause. */
    private static final double FAR = 5;

    private final int variables;
    private final List<double[]> rows = new ArrayList<>();
    private List<String> names = List.of();

    TailSurvey(int variables) {
        this.variables = variables;
    }

    /** Its seed is fixed, so that what is integrated does not depend on the seed of the run. */
    static TailSurvey of(Runner runner, ModelText integrand, List<String> ranges, int outputs, int threads) {
        TailSurvey survey = new TailSurvey(ranges.size());
        int points = Math.min(MOST_POINTS, MOST_NUMBERS / (outputs + ranges.size()));
        ModelText model = integrand.over(new Region(ranges, List.of(), true));
        runner.sample(new Draws(model, Math.max(points, 1), BigInteger.ZERO, "Xoshiro"), threads, survey);
        return survey;
    }

    @Override
    public void start(List<String> outputs, boolean scalar) {
        names = outputs;
    }

    @Override
    public void accept(double[][] columns, int count) {
        for (int i = 0; i < count; i++) {
            double[] row = new double[names.size()];
            for (int column = 0; column < row.length; column++) {
                row[column] = columns[column][i];
            }
            rows.add(row);
        }
    }

    /** The tails in which every output has died out. */
    List<Region.Tail> spentTails() {
        int outputs = names.size() - variables;
        double[] sizes = new double[outputs];
        for (double[] row : rows) {
            for (int i = 0; i < outputs; i++) {
                sizes[i] += Double.isFinite(row[i]) ? Math.abs(row[i]) / rows.size() : 0;
            }
        }
        List<double[]> live = new ArrayList<>();
        List<double[]> negligible = new ArrayList<>();
        for (double[] row : rows) {
            boolean large = false;
            boolean known = true;
            for (int i = 0; i < outputs; i++) {
                large |= Math.abs(row[i]) > NEGLIGIBLE * sizes[i];
                known &= !Double.isNaN(row[i]);
            }
            if (large || known) {
                (large ? live : negligible).add(row);
            }
        }
        List<Region.Tail> tails = new ArrayList<>();
        for (int variable = 0; variable < variables; variable++) {
            for (int sign : new int[] {-1, 1}) {
                spent(variable, sign, live, negligible).ifPresent(tails::add);
            }
        }
        return tails;
    }

    Warning warning(List<Region.Tail> tails) {
        List<String> places = tails.stream()
                .map(tail -> names.get(column(tail.variable()))
                        + (tail.upper() ? " > " : " < ")
                        + Digits.significant(tail.start(), 3))
                .toList();
        return new Warning(
                "tail-overflow",
                "The integrand is NaN far out in a tail, as inf/inf and inf*0 are. It has died out where "
                        + String.join(" or ", places) + ", so there NaN was counted as 0. If it can rise again,"
                        + " rewrite it so that no part overflows.");
    }

    private Optional<Region.Tail> spent(int variable, int sign, List<double[]> live, List<double[]> negligible) {
        int column = column(variable);
        double reach =
                live.stream().mapToDouble(row -> sign * row[column]).max().orElse(Double.POSITIVE_INFINITY);
        double start = Math.max(reach, FAR);
        long witnesses =
                negligible.stream().filter(row -> sign * row[column] > start).count();
        return witnesses < WITNESSES
                ? Optional.empty()
                : Optional.of(new Region.Tail(variable, sign > 0, sign * start));
    }

    private int column(int variable) {
        return names.size() - variables + variable;
    }
}
