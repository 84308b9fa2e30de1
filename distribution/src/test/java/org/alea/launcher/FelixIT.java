package org.alea.launcher;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.ops4j.pax.exam.CoreOptions.bundle;

import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.alea.api.Provider;
import org.alea.api.engine.EngineProvider;
import org.alea.api.estimator.EstimatorProvider;
import org.alea.api.function.FunctionProvider;
import org.alea.api.law.LawProvider;
import org.alea.contracts.Installed;
import org.alea.contracts.Origin;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;

/** Finding providers and commands in the service registry. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class FelixIT extends Exam {
    @Test
    public void everyBundleIsActiveButGogosOwnConsole() {
        List<String> idle = Arrays.stream(context.getBundles())
                .filter(bundle -> bundle.getState() != Bundle.ACTIVE)
                .map(Bundle::getSymbolicName)
                .toList();
        assertEquals(List.of("org.apache.felix.gogo.jline"), idle);
    }

    @Test
    public void eachKindIsFoundInTheRegistry() throws Exception {
        assertDiscovered(EngineProvider.class, "Xoshiro", "org.alea.engines");
        assertDiscovered(LawProvider.class, "Normal", "org.alea.laws");
        assertDiscovered(FunctionProvider.class, "exp", "org.alea.functions");
        assertDiscovered(EstimatorProvider.class, "Plain", "org.alea.estimators");
    }

    @Test
    public void commandsRunInAGogoSession() throws Exception {
        assertShows("alea:engines", "Xoshiro");
        assertShows("alea:laws", "LogNormal");
        assertShows("alea:functions", "sqrt");
        assertShows("alea:estimators", "Plain");
        assertShows("alea:eval '111 * 3'", "333");
        assertShows("alea:sample 'X ~ Uniform(0, 1); 777 + 0 * X' -n 2 --seed 1", "777");
        assertShows("alea:simulate 'X ~ Uniform(0, 1); 777 + 0 * X' -n 1000 --seed 1", "777");
    }

    @Test
    public void aLawArrivesAndLeavesWithItsJar() throws Exception {
        Path jar = new PluginJar("guest", "1.2.3", 40, "Visitor").writeTo(deploy());
        awaitLaw("Visitor", new Origin("guest", "1.2.3", false));
        assertShows("alea:eval 'quantile(Visitor(), 0.5)'", "40.5");
        WeakReference<Object> provider = new WeakReference<>(
                catalogue.find(LawProvider.class, "Visitor").orElseThrow().provider());

        Files.delete(jar);
        await("the provider to be let go, with no call to the catalogue", () -> {
            System.gc();
            return provider.get() == null;
        });
        assertNull(origin("Visitor"));
        Exception refusal = assertThrows(Exception.class, () -> run("alea:eval 'quantile(Visitor(), 0.5)'"));
        assertTrue(refusal.getMessage(), refusal.getMessage().contains("Visitor"));
    }

    @Test
    public void aBuiltInWinsThenTheHigherVersionThenTheFirstName() throws Exception {
        new PluginJar("a", "9.0.0", 0, "Normal", "Rival").writeTo(deploy());
        awaitLaw("Rival", new Origin("a", "9.0.0", false));
        assertEquals("org.alea.laws", origin("Normal").bundle());

        new PluginJar("c", "10.0.0", 0, "Rival").writeTo(deploy());
        awaitLaw("Rival", new Origin("c", "10.0.0", false));
        Path winner = new PluginJar("b", "10.0.0", 0, "Rival").writeTo(deploy());
        awaitLaw("Rival", new Origin("b", "10.0.0", false));
        Files.delete(winner);
        awaitLaw("Rival", new Origin("c", "10.0.0", false));
    }

    @Test
    public void aProviderThatFailsIsLeftOutAlone() throws Exception {
        new PluginJar("mixed", "1.0.0", 0, "FailsToActivate", "FailsToDescribe", "Sound").writeTo(deploy());
        await(
                "all three services",
                () -> Arrays.stream(context.getBundles())
                        .anyMatch(bundle ->
                                bundle.getSymbolicName().equals("mixed") && bundle.getState() == Bundle.ACTIVE));
        awaitLaw("Sound", new Origin("mixed", "1.0.0", false));
        assertFalse(catalogue.all(LawProvider.class).stream()
                .anyMatch(law -> law.name().startsWith("FailsTo")));
    }

    private <P extends Provider> void assertDiscovered(Class<P> kind, String name, String bundle) throws Exception {
        List<Installed<P>> all = catalogue.all(kind);
        assertEquals(context.getServiceReferences(kind, null).size(), all.size());
        List<String> names = all.stream().map(Installed::name).toList();
        assertEquals(names.stream().sorted().toList(), names);
        assertSame(all, catalogue.all(kind));
        Origin origin = catalogue.find(kind, name).orElseThrow().origin();
        assertEquals(bundle, origin.bundle());
        assertTrue(origin.builtIn());
    }
}
