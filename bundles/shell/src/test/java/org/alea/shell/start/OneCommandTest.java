package org.alea.shell.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.alea.contracts.Draws;
import org.alea.contracts.ModelText;
import org.alea.contracts.Plan;
import org.alea.shell.session.Script;
import org.alea.shell.session.Session;
import org.alea.shell.session.Streams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OneCommandTest {
    private final Bench bench = new Bench();

    @ParameterizedTest
    @ValueSource(strings = {"-2^2", "007", "it's \"θ\" $x > 3", "@file", "-x", "1..n", "1.e5", "a/b"})
    void anArgumentArrivesUntouched(String text) {
        assertThat(bench.alea("", "eval", text)).isZero();
        assertThat(bench.out()).isEqualTo(text + "\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "simulate X -n -5|but is -5",
                "simulate X --sed 1|did you mean --seed?",
                "simulate X -seed 1|did you mean --seed?",
                "simulte X|did you mean simulate?",
                "simulate|needs MODEL",
                "simulate X --seed|--seed needs",
                "simulate X ~ Y|single quotes",
                "simulate gone.alea|no file gone.alea",
                "simulate X --set 3|--set must be NAME=VALUE",
                "simulate X --threads 0|--threads must",
                "simulate X -n 1 -n 2|more than once",
                "sample X -n 1e9|--out",
                "laws Gama|did you mean Gamma?",
                "--jsno|did you mean --json?"
            })
    void aMistakeIsNamedAndExitsWithTwo(String words, String message) {
        assertThat(bench.alea("", words.split(" ", -1))).isEqualTo(2);
        assertThat(bench.err()).contains(message);
        assertThat(bench.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"memory, out of memory", "stack, nested too deeply", "linkage, a/Plugin"})
    void anErrorOfJavasIsOneLineAndExitsWithOne(String model, String message) {
        assertThat(bench.alea("", "eval", model)).isEqualTo(1);
        assertThat(bench.err()).contains(message).hasLineCount(1);
        assertThat(bench.alea("eval " + model, "--json")).isEqualTo(1);
        assertThat(bench.out()).contains(message).hasLineCount(1);
    }

    @Test
    void optionsMakeThePlan() {
        bench.alea(
                "",
                "simulate",
                "X",
                "-n",
                "1e3",
                "--json",
                "--seed",
                "123456789012345678901",
                "--set",
                "a=b==1",
                "--level",
                "0.9");
        Draws draws = new Draws(
                new ModelText("X", "", System.getProperty("user.dir"), Map.of("a", "b==1")),
                1000,
                new BigInteger("123456789012345678901"),
                "Xoshiro");
        assertThat(bench.plans).containsExactly(new Plan(draws, "Plain", 0.9, List.of()));
        assertThat(bench.out())
                .startsWith("{\"n\":1000,\"seed\":123456789012345678901,")
                .endsWith("\"plugins\":[],\"warnings\":[]}\n");
    }

    @Test
    void aReaderGetsNoMoreDigitsThanTheErrorSupports() {
        bench.alea("", "simulate", "X", "-n", "4e5", "--quantiles", "0.99");
        assertThat(bench.out()).isEqualTo("""
                output    mean  std error      95% interval     sd    min   max
                Loss    666.86       0.20  666.46 to 667.26  128.5  301.2  1835

                output  p     quantile      95% interval    TVaR
                Loss    0.99    1067.9  1062.2 to 1073.9  1155.4

                n 400,000, seed 1, engine Xoshiro, estimator Plain, 0.25 s
                """);
    }

    @Test
    void aSampleHasRowsAndACappedTrace() {
        bench.alea("", "--json", "sample", "X", "-n", "2", "--trace");
        assertThat(bench.out())
                .contains("\"names\":[\"a\",\"b\"],\"values\":[[0.0,0.5],[1.0,0.5]]")
                .contains(
                        "\"steps\":[{\"kind\":\"uniform\",\"u\":0.25},{\"kind\":\"candidate\",\"candidate\":0.5,\"accepted\":true}]");
        bench.alea("", "sample", "X", "-n", "5000", "--trace");
        assertThat(bench.err()).contains("trace-cut");
        assertThat(bench.out()).contains("4999").doesNotContain("value 5000");
    }

    @Test
    void onlyLawsOfNumbersHaveInversion() {
        bench.alea("", "laws", "Gamma");
        assertThat(bench.out()).contains("inversion", "greater than 0");
        bench.alea("", "laws", "Iid");
        assertThat(bench.out()).contains("A vector").doesNotContain("inversion");
    }

    @Test
    void everyCommandsHelpHasAnExample() {
        for (String name : List.of("eval", "simulate", "sample", "laws", "help", "exit")) {
            assertThat(bench.alea("", name, "--help")).isZero();
            assertThat(bench.out()).containsPattern("Examples?:\n  " + name);
        }
    }

    @ParameterizedTest
    @CsvSource({"Broken pipe, 0, 0", "No space left on device, 1, 1"})
    void aFailedWriteEndsTheScript(String reason, int status, int messages) throws IOException {
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(reason);
            }
        };
        try (Session session = new Session(
                bench.processor, bench, new Streams(InputStream.nullInputStream(), closed, bench.err, false), false)) {
            assertThat(Script.run(session, new StringReader("eval 1\neval mistake"), "", true))
                    .isEqualTo(status);
        }
        assertThat(bench.err().lines()).hasSize(messages);
    }
}
