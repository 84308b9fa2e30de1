package org.alea.launcher;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.frameworkProperty;
import static org.ops4j.pax.exam.CoreOptions.junitBundles;
import static org.ops4j.pax.exam.CoreOptions.systemPackage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.lang.ref.WeakReference;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.alea.api.Provider;
import org.alea.api.engine.EngineProvider;
import org.alea.api.estimator.EstimatorProvider;
import org.alea.api.function.FunctionProvider;
import org.alea.api.law.LawProvider;
import org.alea.contracts.Catalogue;
import org.alea.contracts.Installed;
import org.alea.contracts.Origin;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.junit.After;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** The distribution's bundles and settings on a real Felix. Pax Exam has no Jupiter runner, hence JUnit 4. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class FelixIT {
    @Inject
    private BundleContext context;

    @Inject
    private Catalogue catalogue;

    @Inject
    private CommandProcessor gogo;

    @Configuration
    public Option[] configuration() throws IOException {
        Path tree = Path.of("target", "alea").toAbsolutePath();
        Path home = Files.createTempDirectory(tree.getParent(), "exam-home");
        Properties settings = new Properties();
        try (Reader reader = Files.newBufferedReader(tree.resolve("config/alea.properties"))) {
            settings.load(reader);
        }
        settings.put("alea.home", home.toString());
        settings.put("alea.install", tree.toString());
        settings.put(
                "felix.fileinstall.dir",
                Files.createDirectory(home.resolve("deploy")).toString());
        settings.put("felix.fileinstall.poll", "50");
        // Pax Exam installs its own bundles through URL handlers.
        settings.remove("felix.service.urlhandlers");
        List<Option> options = new ArrayList<>(List.of(junitBundles(), systemPackage("org.slf4j;version=1.7.36")));
        settings.forEach(
                (name, value) -> options.add(frameworkProperty((String) name).value(value)));
        try (Stream<Path> jars = Files.list(tree.resolve("bundles"))) {
            jars.sorted()
                    .forEach(jar -> options.add(
                            bundle(jar.toUri().toString()).start(!jar.endsWith("org.apache.felix.gogo.jline.jar"))));
        }
        return options.toArray(new Option[0]);
    }

    @After
    public void emptyTheDeployFolder() throws Exception {
        try (Stream<Path> files = Files.list(deploy())) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        await(
                "the plug-ins to leave",
                () -> Arrays.stream(context.getBundles())
                        .noneMatch(bundle -> bundle.getLocation().contains("/deploy/")));
    }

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

    private void assertShows(String command, String expected) throws Exception {
        String shown = run(command);
        assertTrue(command + " gave " + shown, shown.contains(expected));
    }

    private String run(String command) throws Exception {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        try (CommandSession session = aleaSession(output)) {
            Object result = session.execute(command);
            return output.toString(StandardCharsets.UTF_8) + session.format(result, Converter.INSPECT);
        }
    }

    /** Alea's commands need a Gogo session that the shell has set up, and the shell exports no package. */
    private CommandSession aleaSession(OutputStream output) throws ReflectiveOperationException {
        Bundle shell = Arrays.stream(context.getBundles())
                .filter(bundle -> bundle.getSymbolicName().equals("org.alea.shell"))
                .findFirst()
                .orElseThrow();
        Class<?> servicesType = shell.loadClass("org.alea.shell.session.Services");
        Object services = Proxy.newProxyInstance(
                servicesType.getClassLoader(),
                new Class<?>[] {servicesType},
                (proxy, method, arguments) -> method.isDefault()
                        ? InvocationHandler.invokeDefault(proxy, method, arguments)
                        : context.getService(context.getServiceReference((Class<?>) arguments[0])));
        Object streams = shell.loadClass("org.alea.shell.session.Streams")
                .getConstructors()[0]
                .newInstance(InputStream.nullInputStream(), output, output, false);
        Class<?> sessionType = shell.loadClass("org.alea.shell.session.Session");
        Object session = sessionType.getConstructors()[0].newInstance(gogo, services, streams, false);
        return (CommandSession) sessionType.getMethod("gogo").invoke(session);
    }

    private Path deploy() {
        return Path.of(context.getProperty("felix.fileinstall.dir"));
    }

    private Origin origin(String law) {
        return catalogue.find(LawProvider.class, law).map(Installed::origin).orElse(null);
    }

    private void awaitLaw(String law, Origin expected) throws InterruptedException {
        await(law + " from " + expected, () -> expected.equals(origin(law)));
    }

    private static void await(String what, BooleanSupplier condition) throws InterruptedException {
        for (int tries = 0; !condition.getAsBoolean(); tries++) {
            assertTrue("gave up waiting for " + what, tries < 600);
            Thread.sleep(50);
        }
    }
}
