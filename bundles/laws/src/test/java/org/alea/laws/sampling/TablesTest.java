package org.alea.laws.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import org.alea.api.engine.Generator;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.Sampler;
import org.alea.contracts.GuardedSource;
import org.alea.laws.Laws;
import org.alea.testing.Sources;
import org.alea.testing.law.Fit;
import org.junit.jupiter.api.Test;

class TablesTest {

    @Test
    void whatATableLeavesOutIsStillDrawn() {
        Law law = Laws.law("Poisson(35)");
        WholeTable narrow = new WholeTable(law, 0.05);
        Source source = Sources.seeded(1);
        long[] words = new long[1024];
        Sampler sampler = (out, count) -> {
            source.bits(words, count);
            narrow.fill(source, words, out, count);
        };
        Fit.assertFits(Fit.draws(sampler, 100_000, 1024), law);
    }

    @Test
    void anAliasTableKeepsTinyWeightsAndNeverGivesThoseOfZero() {
        AliasTable table = new AliasTable(new double[] {5, 6, 7}, new double[] {0x1p-60, 0, 1});
        assertThat(new double[] {table.pick(0), table.pick(15), table.pick(16), table.pick(1L << 62), table.pick(-1)})
                .containsExactly(5, 5, 7, 7, 7);
    }

    @Test
    void aProductThatWouldFavourAValueIsDrawnAgain() {
        long[] words = {0, -1, -1, -1, 1L << 63, 1L << 63};
        int[] next = {0};
        Source source = new GuardedSource(
                new Generator() {
                    @Override
                    public double uniform() {
                        throw new UnsupportedOperationException();
                    }

                    @Override
                    public long bits() {
                        return words[next[0]++];
                    }
                },
                false);
        assertThat(Fit.draws(new EqualChoice(new double[] {1, 2, 3}, source), 8, 8))
                .containsExactly(2, 3, 3, 3, 2, 3, 3, 3);
    }
}
