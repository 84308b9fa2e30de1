package org.alea.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogTest {

    @Test
    void keepsTwoFilesOfBoundedSizeWithTheLatestEntry(@TempDir Path folder) {
        Log log = new Log(folder);
        for (int i = 0; i < 400; i++) {
            log.write("WARN", "entry " + i + " " + "x".repeat(100_000), null);
        }
        assertThat(folder.toFile().listFiles())
                .hasSize(2)
                .allSatisfy(file -> assertThat(file.length()).isLessThan(Log.FULL_BYTES + 20_000));
        assertThat(log.file()).content().contains("entry 399 ");
    }
}
