package org.alea.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Provider;
import org.alea.api.Warning;
import org.alea.api.estimator.Estimate;
import org.alea.api.value.Numbers;
import org.alea.contracts.Catalogue;
import org.alea.contracts.CompiledModel;
import org.alea.contracts.DefinedLaw;
import org.alea.contracts.Draws;
import org.alea.contracts.Installed;
import org.alea.contracts.Language;
import org.alea.contracts.LawReader;
import org.alea.contracts.ModelText;
import org.alea.contracts.Plan;
import org.alea.contracts.Runner;
import org.alea.language.ModelLanguage;
import org.alea.testing.Components;
import org.alea.testing.Sources;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Laws written in the model language. The expected values are closed forms. */
class DefinedLawsTest {
    private static final int N = 20_000;
    private static final Path FOLDER = Path.of("target", "defined-laws").toAbsolutePath();
    private static final Components BENCH = new Components(
            law("Gompertz", "Gompertz(a, b) = FromCdf(x -> 1 - exp(-a / b * expm1(b * x)), 0, inf)"),
            law("Loss", "Loss(m) = LogNormal(m, 1)"),
            law("Level", "Level(m) = Normal(m, 1)"),
            law("Twice", "double(x) = 2 * x\nTwice(m) = Level(double(m))"),
            law("Band", "Band(m) = Uniform(m, m + 1)"),
            law("Pair", "Pair(m) = Normal(m, [1, 1])"),
            law("Total", "Total(m) = Transformed(Normal(m, 1), x -> sum(x))"),
            law("Die", "Die = DiscreteUniform(1, 6)"),
            law("Pick", "Pick(n) = Empirical(1..n)"),
            law("Capped", "Capped(X, cap) = Transformed(X, x -> min(x, cap))"),
            law("Mapped", "Mapped(f) = Transformed(Uniform(0, 1), x -> f(x))"),
            law("Maybe", "Maybe(m) = if(m > 0, Exponential(1 / m), 0)"),
            law("Field", "Field(mu) = MultiNormal(2 * mu, [[1, 0], [0, 1]])"),
            law("Claims", "Claims(k) = Empirical(k * data(\"claims.csv\"))"),
            law("Rough", "Rough(m) = Normal(m, 1 + 0 * m, method=\"sum-of-twelve\")"),
            law("Hen", "Hen(a) = Egg(a)"),
            law("Egg", "Egg(a) = Hen(a)"),
            law("Ego", "Ego(a) = Ego(a)"),
            law("Typo", "# A slip\nTypo(a) = Nromal(a, 1)"),
            law("Sum", "Sum(a, b) = a + b"));

    @BeforeAll
    static void writeTheClaims() throws IOException {
        Files.writeString(Files.createDirectories(FOLDER).resolve("claims.csv"), "amount\n1\n3\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cdf(Gompertz(b=1, a=1), log(2))            | 0.6321205588285577
            cdf(Gompertz([1, 2], 1)[2], log(2))        | 0.8646647167633873
            cdf(Truncated(Band(0), 0, 0.5), 0.25)      | 0.5
            mean(Mixture([1, 1], [Die, Level(0.5)]))   | 2
            mean(Compound(Poisson(2), Die))            | 7
            mean(Twice(3))                             | 6
            mean(Claims(10))                           | 20
            mean(Maybe(0))                             | 0
            """)
    void hasTheFunctionsOfItsDefinition(String model, double expected) {
        Numbers value = (Numbers)
                BENCH.service(Language.class).evaluate(ModelText.typed(model)).value();
        assertThat(value.get(0)).isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            M ~ Normal(1, 1); Twice(M)                       | 2     | 5
            Level(Normal(1, 1))                              | 1     | 2
            Band(Normal(0, 1))                               | 0.5   | 1.083333
            X ~ Pair(Normal(0, 1)); X[1] + X[2]              | 0     | 6
            Total([1, 2])                                    | 3     | 2
            M ~ Normal(0, 1); X ~ Field([M, 1]); sum(X)      | 2     | 6
            K ~ Die; Pick(K)                                 | 2.25  | 1.909722
            Capped(Uniform(0, 2), 1)                         | 0.75  | 0.104167
            K ~ Bernoulli(0.5); Mapped(u -> u + K)           | 1     | 0.333333
            M ~ Bernoulli(0.5); Maybe(M)                     | 0.5   | 0.75
            K ~ Bernoulli(0.5); Claims(K)                    | 1     | 1.5
            M ~ Normal(0, 1); Level(M, method="inversion")   | 0     | 2
            M ~ Normal(0, 1); Compound(2, Level(M))          | 0     | 6
            """)
    void drawsWithAnyKindOfArgument(String model, double mean, double variance) {
        assertThat(estimate(model)).matches(each -> Workbench.agrees(each, N, mean, Math.sqrt(variance)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            M ~ Normal(0, 1); Loss(M)        | M ~ Normal(0, 1); LogNormal(M, 1)
            Loss(Normal(0, 1))               | LogNormal(Normal(0, 1), 1)
            Loss(0, method="inversion")      | LogNormal(0, 1, method="inversion")
            """)
    void drawsTheNumbersOfItsDefinition(String defined, String written) {
        assertThat(estimate(defined).mean()).isEqualTo(estimate(written).mean());
    }

    @Test
    void passesOnWhatItUsesAndItsWarnings() {
        assertThat(compile("Twice(1)").providers()).extracting(Installed::name).contains("Twice", "Level");
        for (String model : List.of("Rough(0)", "Rough(Normal(0, 1))")) {
            assertThat(compile(model).warnings()).extracting(Warning::code).containsExactly("approximate");
        }
    }

    @Test
    void tellsWhatItsParametersAre() {
        assertThat(kinds("Gompertz(a, b) = FromCdf(x -> 1 - exp(-a * x^b), 0, inf)"))
                .isEqualTo("NUMBER NUMBER");
        assertThat(kinds("Gompertz(X, cap) = Transformed(X, x -> min(x, cap))")).isEqualTo("LAW NUMBER");
        assertThat(kinds("f(x) = exp(x)\nGompertz(w, m) = Mixture(w, [Normal(f(m), 1), 0])"))
                .isEqualTo("NUMBERS NUMBER");
    }

    @Test
    void takesItsHelpFromTheComments() {
        Description help = law("L", "# A loss,\n# in euros\n# m: the level\n# example: L(7)\n\nL(m) = LogNormal(m, 1)")
                .description();
        assertThat(List.of(help.summary(), help.parameters().get(0).summary(), help.example()))
                .containsExactly("A loss, in euros", "the level", "L(7)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Hen(1)                         | Hen uses Egg uses Hen (at 1:10 in Egg.alea)
            Ego(1)                         | Ego uses Ego
            Typo(1)                        | at 2:11 in Typo.alea; did you mean
            Sum(1, 2)                      | but is a number
            M ~ Die; Sum(M, 2)             | 1:13 in Sum.alea
            Loss(1, 2)                     | the form is Loss(m)
            Loss("a")                      | Loss: m
            """)
    void explainsAFaultAtTheCall(String model, String message) {
        assertThatThrownBy(() -> estimate(model)).isInstanceOf(Mistake.class).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            L(a) = Normal(a, 1))           | 1:20 in L.alea
            X ~ Normal(0, 1); L = X        | cannot draw with ~
            l = Normal(0, 1)               | save the file as l.alea
            Normal(0, 1)                   | holds only definitions
            ' # to come'                   | L.alea defines nothing
            L(method) = Normal(0, 1)       | another name
            """)
    void refusesAFileOfTheWrongForm(String text, String message) {
        assertThatThrownBy(() -> law("L", text)).isInstanceOf(Mistake.class).hasMessageContaining(message);
    }

    @Test
    void keepsTheVersionsItWasCompiledWithAlsoRowByRow() {
        DefinedLaw outer = law("Outer", "Outer(n) = Mixture(1..n, Inner(1..n))");
        AtomicReference<Components> installed =
                new AtomicReference<>(new Components(outer, law("Inner", "Inner(k) = Uniform(0 * k, 1)")));
        Catalogue changing = new Catalogue() {
            @Override
            public <P extends Provider> List<Installed<P>> all(Class<P> kind) {
                return installed.get().all(kind);
            }
        };
        Language language = new ModelLanguage(changing, null);
        ModelText text = ModelText.typed("N ~ DiscreteUniform(2, 4); Outer(N)");
        CompiledModel before = language.compile(text);
        installed.set(new Components(outer, law("Inner", "Inner(k) = Uniform(0 * k + 5, 6)")));
        assertThat(Workbench.rows(before, Sources.seeded(1), 50)).hasSize(50).allMatch(row -> row[0] < 1);
        assertThat(Workbench.rows(language.compile(text), Sources.seeded(1), 50))
                .allMatch(row -> row[0] > 5);
    }

    private static String kinds(String text) {
        return String.join(
                " ",
                law("Gompertz", text).bound().description().parameters().stream()
                        .map(parameter -> parameter.kind().name())
                        .toList());
    }

    private static DefinedLaw law(String name, String text) {
        return Workbench.COMPONENTS
                .service(LawReader.class)
                .define(name, new ModelText(text, name + ".alea", FOLDER.toString(), Map.of()));
    }

    private static CompiledModel compile(String model) {
        return BENCH.service(Language.class).compile(ModelText.typed(model));
    }

    private static Estimate estimate(String model) {
        Plan plan = new Plan(new Draws(ModelText.typed(model), N, BigInteger.ONE, "Xoshiro"), "Plain", 0.95, List.of());
        return BENCH.service(Runner.class)
                .simulate(plan, 2, progress -> {})
                .report()
                .outputs()
                .get(0);
    }
}
