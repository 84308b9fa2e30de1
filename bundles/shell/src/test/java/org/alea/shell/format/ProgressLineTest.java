package org.alea.shell.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    @Test
    void plainLinesAreSparse() {
        List<String> lines = new ArrayList<>();
        try (ProgressLine progress = new ProgressLine(lines::add, false)) {
            IntStream.range(0, 100).forEach(tick -> progress.update(tick, 100, tick / 10.0, () -> "so far 1"));
        }
        assertThat(lines)
                .containsExactly(
                        "20% of 100, 8 s left; so far 1\n",
                        "40% of 100, 6 s left; so far 1\n", "80% of 100, 2 s left; so far 1\n");
    }

    @Test
    void aTerminalsLineIsErasedInTheEnd() {
        StringBuilder shown = new StringBuilder();
        try (ProgressLine progress = new ProgressLine(shown::append, true)) {
            progress.update(1, 2, 1, () -> "");
        }
        assertThat(shown).hasToString("\r\033[K50% of 2, 1 s left\r\033[K");
    }
}
