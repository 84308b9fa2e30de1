package org.alea.shell.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.alea.shell.session.Session;
import org.alea.shell.start.Bench;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "simu|simu|simulate",
                "r = (simu|simu|simulate",
                "simulate 'X' --qu|--qu|--quantiles",
                "simulate 'X ~ Iid(2, Ga|Ga|Gamma(",
                "simulate Ga|Ga|'Gamma(",
                "simulate -n 5 fi|fi|fire.alea",
                "eval 'data(\"fi|fi|fire.alea\"",
                "laws Ga|Ga|Gamma",
                "help sa|sa|sample",
                "sample 'X; Y' --out fi|fi|fire.alea"
            })
    void offersWhatFitsThePlace(String line, String stem, String choice, @TempDir Path folder) throws IOException {
        Files.createFile(folder.resolve("fire.alea"));
        try (Session session = new Bench().session(false)) {
            session.gogo().currentDir(folder);
            Completion.Offer offer = new Completion(session).after(line);
            assertThat(offer.stem()).isEqualTo(stem);
            assertThat(offer.choices()).extracting(Completion.Choice::text).contains(choice);
        }
    }
}
