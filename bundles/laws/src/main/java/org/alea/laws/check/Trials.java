package org.alea.laws.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.alea.api.engine.Source;
import org.alea.api.law.Distribution;
import org.alea.api.law.NoFormula;
import org.alea.api.law.VectorLaw;
import org.alea.api.law.VectorSampler;
import org.alea.api.value.BlockFunction;
import org.alea.contracts.GuardedSource;
import org.alea.contracts.LawChecker.Request;
import org.jspecify.annotations.Nullable;

/** Puts the samplers of one law through their checks. */
final class Trials {
    /** Some 15 standard errors in the tails of a sum of twelve uniforms, where a check fails at 8. */
    static final long USUAL_DRAWS = 4_000_000;

    private static final int FEWEST_DRAWS = 1000;
    private static final int KEPT_DRAWS = 1 << 18;
    private static final int REPEATED_DRAWS = 1 << 12;
    private static final int BLOCK_BUDGET = 1 << 17;

    private final Request request;
    private final Findings findings;
    private final Distribution law;
    private final VectorLaw columns;
    private final @Nullable Bins bins;
    private final int width;
    private long substream;

    /** How a sampler is called. */
    enum Manner {
        /** Full blocks, and now and then a part of one. */
        BLOCKS(1, " draws"),
        /** One draw a call, from a sequential source, as under a classic engine. */
        SINGLY(16, " single draws"),
        BY_ROW(4, " draws");

        final int thinning;
        final String noun;

        Manner(int thinning, String noun) {
            this.thinning = thinning;
            this.noun = noun;
        }
    }

    Trials(Request request, Findings findings, Distribution law, @Nullable Bins bins) {
        this.request = request;
        this.findings = findings;
        this.law = law;
        this.columns = VectorLaw.of(law);
        this.bins = bins;
        this.width = columns.shape().size();
    }

    Source source(long index, Manner manner) {
        return new GuardedSource(request.engine().start(request.seed(), index), manner == Manner.SINGLY);
    }

    /** The fit of a sampler in each manner. What is shared by all samplers goes to the findings, if this one counts. */
    Outcome fit(String name, Function<Source, VectorSampler> sampler, boolean counts, Manner... manners) {
        List<Outcome> outcomes = new ArrayList<>();
        BiConsumer<String, Outcome> shared = (check, outcome) -> {
            if (counts) {
                findings.add(check, outcome.isFailure() ? outcome.about(name) : outcome);
            }
        };
        for (Manner manner : manners) {
            Outcome outcome = Outcome.of(() -> {
                Outcome fit = draw(sampler, manner, shared);
                shared.accept("same seed", repeat(sampler, manner));
                return fit;
            });
            if (outcome.isFailure()) {
                return outcome;
            }
            outcomes.add(outcome);
        }
        return outcomes.get(0);
    }

    private Outcome draw(Function<Source, VectorSampler> make, Manner manner, BiConsumer<String, Outcome> shared) {
        long wanted =
                Math.max(FEWEST_DRAWS, request.draws().orElse(USUAL_DRAWS / Math.max(1, width)) / manner.thinning);
        Patience patience = request.draws().isPresent() ? Patience.endless() : Patience.limited();
        VectorSampler sampler = make.apply(source(substream++, manner));
        Territory territory = new Territory(law);
        long[] counts = bins == null ? new long[0] : bins.noCounts();
        Optional<DrawnMoments> moments = bins == null ? moments() : Optional.empty();
        double[][] block = block(manner);
        double[] kept = new double[(int) Math.min(wanted, KEPT_DRAWS)];
        long n = 0;
        for (int call = 0; n < wanted && (n == 0 || !patience.isSpent()); call++) {
            int count = (int) Math.min(wanted - n, size(call, n, block[0].length));
            fill(sampler, block, count);
            territory.watch(block, count);
            if (bins != null) {
                bins.count(block[0], count, counts);
            }
            moments.ifPresent(each -> each.add(block, count));
            if (n < kept.length) {
                System.arraycopy(block[0], 0, kept, (int) n, (int) Math.min(count, kept.length - n));
            }
            n += count;
        }
        shared.accept("support", territory.judge());
        shared.accept("independence", Serial.judge(Arrays.copyOf(kept, (int) Math.min(n, kept.length))));
        long drawn = n;
        String draws = Figures.count(n) + manner.noun + (n < wanted ? Patience.SPENT : "");
        return bins != null
                ? bins.judge(counts, n, draws)
                : moments.map(each -> each.judge(drawn, draws))
                        .orElse(Outcome.skipped("the law has no cdf and no mean to compare draws with"));
    }

    /** Two samplers take turns, so state that they share shows as surely as randomness from elsewhere. */
    private Outcome repeat(Function<Source, VectorSampler> make, Manner manner) {
        List<VectorSampler> twins = List.of(make.apply(source(0, manner)), make.apply(source(0, manner)));
        double[][] first = block(manner);
        double[][] second = block(manner);
        Patience patience = Patience.limited();
        int wanted = Math.max(4, REPEATED_DRAWS / manner.thinning / width);
        for (int call = 0, n = 0; n < wanted && (n == 0 || !patience.isSpent()); call++) {
            int count = Math.min(first[0].length, call == 0 ? 1 : wanted - n);
            fill(twins.get(0), first, count);
            fill(twins.get(1), second, count);
            for (int element = 0; element < width; element++) {
                int at = Arrays.mismatch(first[element], 0, count, second[element], 0, count);
                if (at >= 0) {
                    return Outcome.failed(
                            "draw " + (n + at + 1) + " is " + Figures.exact(first[element][at]) + " and then "
                                    + Figures.exact(second[element][at])
                                    + " for one seed; take all randomness from the Source, and keep state in the sampler alone");
                }
            }
            n += count;
        }
        return Outcome.passed("each sampler repeats its draws to the last bit");
    }

    private Optional<DrawnMoments> moments() {
        try {
            return Optional.of(new DrawnMoments(columns));
        } catch (NoFormula noMean) {
            return Optional.empty();
        }
    }

    private double[][] block(Manner manner) {
        return new double[width]
                [manner == Manner.SINGLY ? 1 : Math.max(1, Math.min(BlockFunction.MAX_ROWS, BLOCK_BUDGET / width))];
    }

    /** The draws that are kept come in full blocks, so that a lag of one block lines up. Later, every other is a part. */
    private static int size(int call, long drawn, int full) {
        return drawn < KEPT_DRAWS || call % 2 == 0 ? full : 1 + (int) (call * 31L % full);
    }

    private static void fill(VectorSampler sampler, double[][] block, int count) {
        for (double[] column : block) {
            Arrays.fill(column, 0, count, Double.NaN);
        }
        sampler.fill(block, count);
    }
}
