package org.alea.integration;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.alea.api.Mistake;
import org.alea.contracts.ModelText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakesTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            X ~ Nromal(0, 1) | unknown name "Nromal" at 1:5; did you mean Normal?
            Gamma(-1, 2) | Gamma: shape must be greater than 0, but is -1 (at 1:1)
            S ~ Normal(); Gamma(-1, S) | Gamma: shape must be greater than 0, but is -1
            X ~ Normal(0, 1; X | expected ")" but found ";" at 1:16; the "(" at 1:11 is still open
            Normal(0, 1) + 1 | draw from it first with ~
            exp(Normal(0, 1)) | draw from it first with ~
            X ~ 3 | ~ draws from a law, but was given a number
            Mixture([Gamma(2), Gamma(5)], [0.5, 0.5]) | seem to be swapped; the form is Mixture(weights, laws)
            Gamma() | Gamma: shape is missing
            Gamma(5, 4, scale = 2) | give rate or scale, but not both
            Gamma(shap = 5) | no parameter "shap"; did you mean shape?
            Normal(0, 1, 2) | too many arguments, from "2" on
            Normal(method = "polr") | there is no method "polr"; the methods are
            Normal(method = ziggurat) | method must be text in double quotes
            f(x) = f(x - 1); f(1) | f calls itself
            w(f) = f(f); w(w) | recursion is not allowed
            f(x) = x + y; 1 | unknown name "y" at 1:12
            [1, 2] + [1, 2, 3] | a vector of 2 does not match a vector of 3
            [1, 2][0] | an index must be a whole number from 1 to 2, but is 0
            N ~ Poisson(2); sum(1..N) | a for loop can run over such a range
            N ~ Poisson(2); for k in 1..N { y = k }; y | y has no value
            X ~ Iid(2, Normal()); given X > 0 | given needs one condition
            given 1 > 2; 1 | given never holds
            x = 2; 3x | write a product with *
            x = 2; x(3) | write a product with *
            x = 1; x <- 3; x | name a value with =
            2 ** 3 | write ^ for a power
            1,5 | write decimals with a point
            x -> x | an output must be a number, a vector or a law
            1..1e12 | a range may hold at most
            for k in 1..1e12 { x = 1 } | a loop may make at most
            for k in 1..1e5 { for j in 1..1e5 { x = 1 } } | a loop may make at most
            Iid(1e7, Normal()) | at most 1000000
            """)
    void areReportedBeforeTheRun(String model, String message) {
        assertThatThrownBy(() -> Workbench.compile(model))
                .isInstanceOf(Mistake.class)
                .hasMessageContaining(message)
                .hasMessageContaining("at 1:");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            S ~ Normal(); Normal(0, S) | Normal: sd must be at least 0, but is -
            Poisson(Normal()) | Poisson: lambda must be at least 0
            I ~ Poisson(2); [1, 2][I] | an index must be a whole number from 1 to 2
            X ~ Uniform(); given X > 2; X | given kept none of
            X ~ Normal(); given log(X) < 0; X | the condition of given is NaN
            N ~ Uniform(1e9, 2e9); x = 0; for k in 1..N { x = 1 }; x | a loop may make at most
            """)
    void stopTheRun(String model, String message) {
        assertThatThrownBy(() -> Workbench.simulate(model, 1000))
                .isInstanceOf(Mistake.class)
                .hasMessageContaining(message)
                .hasMessageContaining("at 1:");
    }

    @Test
    void showTheFileAndTheLine() {
        ModelText model = new ModelText("a = 1\nθ = a + bb\n", "fire.alea", "/", Map.of());
        assertThatThrownBy(() -> Workbench.LANGUAGE.compile(model))
                .hasMessageStartingWith("unknown name \"bb\" at 2:9 in fire.alea")
                .hasMessageEndingWith("\n  θ = a + bb\n          ^^");
    }

    @Test
    void aTermOnItsOwnLineIsNotDropped() {
        assertThatThrownBy(() -> Workbench.compile("a = 1\n  + 2\na")).hasMessageContaining("\"+ 2\" is not used");
    }

    @Test
    void aFixedValueCannotBeDrawn() {
        assertThatThrownBy(() -> Workbench.value("X ~ Normal(); X")).hasMessageContaining("use sample or simulate");
    }

    @Test
    void runawayTextIsRefused() {
        for (String text : List.of("(".repeat(100_000), "-".repeat(100_000) + "1", "2^".repeat(100_000) + "2")) {
            assertThatThrownBy(() -> Workbench.compile(text)).hasMessageContaining("nesting passes the limit");
        }
        assertThatThrownBy(() -> Workbench.compile("f(x) = x; for k in 1..60 { g = f; f(x) = g(x) + g(x) }; f(1)"))
                .hasMessageContaining("calls of functions");
    }
}
