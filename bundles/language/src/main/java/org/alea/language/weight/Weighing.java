package org.alea.language.weight;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.engine.Source;
import org.alea.api.value.Value;
import org.alea.language.program.Column;
import org.alea.language.program.Machine;
import org.alea.language.program.Operation;
import org.alea.language.program.Step;
import org.alea.language.syntax.Span;
import org.alea.language.term.Buffers;
import org.alea.language.term.Dependent;
import org.jspecify.annotations.Nullable;

/**
 * Weighs a draw from {@code proposal} that the model wanted from {@code law}. Its inputs are the draw, the log weight
 * so far, and the {@code parameters} that the two laws read; its results are the draw and the new log weight.
 */
public record Weighing(String variable, Value law, Value proposal, List<Column> parameters, Span span)
        implements Operation {
    private static final int THOROUGH = 1024;
    private static final int BRIEF = 16;

    /** Laws with random parameters are probed in this many replications of each chunk, and bounded in all. */
    private static final int PROBED_ROWS = 2;

    /** Refuses fixed laws that cannot be weighed. Others are checked as the run makes them. */
    public void check(boolean thoroughly) {
        if (parameters.isEmpty()) {
            checked(law, proposal, thoroughly ? THOROUGH : BRIEF);
        }
    }

    @Override
    public Step open(double[][] in, double[][] out, Machine machine) {
        int size = out.length - 1;
        double[][] draws = Arrays.copyOf(out, size);
        Step weigh;
        if (parameters.isEmpty()) {
            Ratio ratio = new Ratio(Factors.of(law), Factors.of(proposal));
            weigh = count -> {
                ratio.weigh(draws, out[size], 0, count);
                return count;
            };
        } else {
            weigh = new ByRow(Arrays.copyOfRange(in, size + 1, in.length), draws, out[size], machine);
        }
        return count -> {
            for (int i = 0; i < out.length; i++) {
                System.arraycopy(in[i], 0, out[i], 0, count);
            }
            try {
                return weigh.run(count);
            } catch (Mistake mistake) {
                throw span.locate("", mistake);
            }
        };
    }

    private Ratio checked(Value fixedLaw, Value fixedProposal, int probes) {
        Factors model = Factors.of(fixedLaw);
        Factors proposed = Factors.of(fixedProposal);
        Cover cover = new Cover(variable, probes);
        if (probes > 0) {
            cover.requireDensity(model, "the law of");
            cover.requireDensity(proposed, "the proposal for");
        }
        cover.check(model, proposed);
        return new Ratio(model, proposed);
    }

    /** Makes the two laws for each stretch of rows that share their parameters. */
    private final class ByRow implements Step {
        private final double[][] arguments;
        private final Buffers buffers;
        private final double[][] draws;
        private final double[] logWeights;
        private final Machine machine;
        private @Nullable Source source;
        private int probed;

        ByRow(double[][] arguments, double[][] draws, double[] logWeights, Machine machine) {
            this.arguments = arguments;
            this.buffers = new Buffers(parameters, arguments);
            this.draws = draws;
            this.logWeights = logWeights;
            this.machine = machine;
        }

        @Override
        public int run(int count) {
            if (source != machine.source()) {
                source = machine.source();
                probed = 0;
            }
            for (int from = 0, to = 1; from < count; from = to++) {
                Cancelled.check();
                while (to < count && same(from, to)) {
                    to++;
                }
                int probes = probed < PROBED_ROWS ? BRIEF : 0;
                probed += probes > 0 ? 1 : 0;
                ToDoubleFunction<Column> row = buffers.row(from);
                checked(Dependent.fix(law, row), Dependent.fix(proposal, row), probes)
                        .weigh(draws, logWeights, from, to);
            }
            return count;
        }

        private boolean same(int row, int other) {
            for (double[] argument : arguments) {
                if (argument[row] != argument[other]) {
                    return false;
                }
            }
            return true;
        }
    }
}
