package org.alea.shell.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.alea.api.Mistake;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
    @ParameterizedTest
    @ValueSource(strings = {"1000000", "1e6", "1_000_000", "0.1E7"})
    void readsCounts(String text) {
        assertThat(Values.count("-n", text, 1, Long.MAX_VALUE)).isEqualTo(1_000_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-5", "0", "2.5", "1e30", "1e999999999", "ten", "1,000", "NaN"})
    void namesABadCount(String text) {
        assertThatThrownBy(() -> Values.count("-n", text, 1, Long.MAX_VALUE))
                .isInstanceOf(Mistake.class)
                .hasMessageStartingWith("-n must be")
                .hasMessageEndingWith(text);
    }

    @Test
    void aSeedKeepsEveryDigit() {
        assertThat(Values.seed("123456789012345678901")).hasToString("123456789012345678901");
        assertThatThrownBy(() -> Values.seed("-1")).hasMessageContaining("-1");
    }

    @Test
    void readsProbabilities() {
        assertThat(Values.probabilities("--quantiles", "0.5, 99.5%")).containsExactly(0.5, 0.995);
        assertThatThrownBy(() -> Values.probabilities("--quantiles", "0.5,95")).hasMessageEndingWith("but is 95");
    }
}
