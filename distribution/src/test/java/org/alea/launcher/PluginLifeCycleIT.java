package org.alea.launcher;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import javax.inject.Inject;
import org.alea.api.Mistake;
import org.alea.api.law.LawProvider;
import org.alea.contracts.Installed;
import org.alea.contracts.Language;
import org.alea.contracts.Origin;
import org.alea.contracts.Plugin;
import org.alea.contracts.Plugin.State;
import org.alea.contracts.Plugins;
import org.alea.contracts.Provenance;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** Plug-ins that arrive, change, leave and fail, on a real Felix. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class PluginLifeCycleIT extends Exam {
    private static final int CYCLES = 200;
    private static final String GATE = "alea.test.gate";

    @Inject
    private Plugins plugins;

    @Test
    public void aNewBuildIsUsableAtOnceUnderTheSameVersion() throws Exception {
        assertEquals(List.of("Visitor"), deploy("guest", "1.0.0", 10, "Visitor").provides());
        assertShows("alea:eval 'quantile(Visitor(), 0.5)'", "10.5");
        deploy("guest", "1.0.0", 20, "Visitor");
        assertShows("alea:eval 'quantile(Visitor(), 0.5)'", "20.5");
        deploy("guest", "0.9.0", 30, "Visitor");
        assertShows(
                "alea:eval 'quantile(Visitor(), 0.5)' --json",
                "30.5,\"plugins\":[{\"bundle\":\"guest\",\"version\":\"0.9.0\"");
        assertEquals(List.of("guest-0.9.0.jar"), List.of(deploy().toFile().list()));
    }

    @Test
    public void aBuildThatCannotStartLeavesTheOldOne() throws Exception {
        Path file = deploy("guest", "1.0.0", 10, "Visitor").file();
        byte[] before = Files.readAllBytes(file);
        for (String version : List.of("1.0.0", "2.0.0")) {
            assertSays(
                    assertThrows(Mistake.class, () -> deploy("guest", version, 20, "Visitor", "FailsToActivate")),
                    "no activation today");
            assertShows("alea:eval 'quantile(Visitor(), 0.5)'", "10.5");
            assertTrue(Arrays.equals(before, Files.readAllBytes(file)));
            assertEquals(1, deploy().toFile().list().length);
        }
    }

    @Test
    public void removalTakesAnyNameAndKeepsTheFile() throws Exception {
        List<Path> kept = new ArrayList<>();
        for (String name : List.of("guest", "guest-1.0.0.jar", "Visitor")) {
            deploy("guest", "1.0.0", 10, "Visitor");
            kept.add(plugins.remove(name).file());
            assertNull(origin("Visitor"));
        }
        assertEquals(3, kept.stream().distinct().filter(Files::exists).count());
        assertSays(assertThrows(Mistake.class, () -> plugins.remove("Normal")), "built in");
        assertSays(assertThrows(Mistake.class, () -> plugins.remove("org.alea.laws")), "built in");
        assertSays(assertThrows(Mistake.class, () -> plugins.remove("Visitor")), "no plug-in");
    }

    @Test
    public void eachKindOfBadJarIsExplainedWhileTheRestWorks() throws Exception {
        Path good = new PluginJar("good", "1.0.0", 10, "Good").writeTo(deploy());
        Files.copy(good, deploy().resolve("z-copy.jar"));
        Files.writeString(deploy().resolve("text.jar"), "hello");
        Files.writeString(deploy().resolve("notes.txt"), "hello");
        drop("plain", "A", "Bundle-SymbolicName:");
        drop("future", "B", "Require-Capability: osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\"");
        new PluginJar("bytes", "1.0.0", 0, "C").writeTo(deploy(), code -> code[7] = 44 + 77);
        drop("api", "D", "Import-Package: org.alea.api;version=\"[7.1,8)\"");
        drop("activator", "E", "Bundle-Activator: org.alea.launcher.plugin.PointLaw$Sulking");
        drop("constructor", "FailsToActivate");
        drop("initialiser", "FailsToInitialise");
        drop("description", "FailsToDescribe");
        drop("imports", "F", "Import-Package: org.osgi.framework");
        drop("empty", "G", "Service-Component:");
        drop("spelling", "Log-Normal");
        drop("word", "given");
        drop("org.alea.laws", "H");

        Map.ofEntries(
                        Map.entry("z-copy.jar", "duplicates good 1.0.0 of good-1.0.0.jar"),
                        Map.entry("text.jar", "not a jar"),
                        Map.entry("notes.txt", "ignored"),
                        Map.entry("plain", "not an OSGi bundle"),
                        Map.entry("future", "built for Java 99"),
                        Map.entry("bytes", "built for Java 77"),
                        Map.entry("api", "org.alea.api in version 7.1.0"),
                        Map.entry(
                                "activator",
                                "no start today (in org.alea.launcher.plugin.PointLaw$Sulking, PointLaw.java line"),
                        Map.entry("constructor", "no activation today (in"),
                        Map.entry("initialiser", "no number"),
                        Map.entry("description", "no description today (in"),
                        Map.entry("imports", "the class org.alea.api.law.Law"),
                        Map.entry("empty", "provides nothing"),
                        Map.entry("spelling", "cannot call the name \"Log-Normal\""),
                        Map.entry("word", "a word of the language"),
                        Map.entry("org.alea.laws", "cannot be replaced"))
                .forEach((file, words) -> assertListed(file, State.FAILED, words));
        assertShows("alea:eval 'quantile(Good(), 0.5) + mean(Normal(1, 1))'", "11.5");
        assertShows("plugin:list", "text.jar: the file is not a jar");

        plugins.remove("good-1.0.0.jar");
        assertShows("alea:eval 'quantile(Good(), 0.5)'", "10.5");
    }

    @Test
    public void aHalfCopiedJarStartsOnceItIsWhole() throws Exception {
        byte[] whole = Files.readAllBytes(new PluginJar("slow", "1.0.0", 0, "Slow").writeTo(elsewhere()));
        Path file = Files.write(deploy().resolve("slow.jar"), Arrays.copyOf(whole, whole.length / 2));
        assertListed("slow", State.WAITING, "incomplete");
        Files.write(file, whole);
        awaitLaw("Slow", new Origin("slow", "1.0.0", false));
        Files.write(file, Arrays.copyOf(whole, 100));
        assertListed("slow", State.ACTIVE, "the earlier build runs");
    }

    @Test
    public void aJarStartsWhenItsDependencyArrives() throws Exception {
        drop("needy", "Needy", "Import-Package: org.alea.api,org.alea.api.law,org.example.tables");
        assertListed("needy", State.WAITING, "the package org.example.tables");
        Path library = new PluginJar("tables", "1.0.0", 0)
                .writeTo(elsewhere(), "Export-Package: org.example.tables", "Service-Component:");
        Files.copy(library, deploy().resolve("tables.jar"));
        awaitLaw("Needy", new Origin("needy", "1.0.0", false));
        plugins.remove("tables");
        assertNull(origin("Needy"));

        Bundle byHand = context.installBundle(library.toUri().toString());
        awaitLaw("Needy", new Origin("needy", "1.0.0", false));
        assertNull(plugins.remove("tables").file());
        assertEquals(Bundle.UNINSTALLED, byHand.getState());
    }

    @Test
    public void aContestedNameIsShown() throws Exception {
        deploy("a", "1.0.0", 10, "Rival", "Normal", "exp");
        deploy("b", "2.0.0", 20, "Rival");
        assertListed("a-", State.ACTIVE, "Rival is hidden by that of b 2.0.0");
        assertListed("a-", State.ACTIVE, "Normal is hidden by the built-in");
        assertListed("a-", State.ACTIVE, "exp is hidden by the function exp");
        assertListed("b-", State.ACTIVE, "in place of that of a 1.0.0");
        assertShows("alea:eval 'mean(Normal(3, 1))'", "Normal is the built-in one, not that of a 1.0.0");
        assertShows("alea:simulate 'Rival()' -n 100 --seed 1 --json", "contested-name");
        assertSays(assertThrows(Mistake.class, () -> plugins.remove("Rival")), "a-1.0.0.jar, b-2.0.0.jar");
    }

    @Test
    public void aPluginDisplacesNoneOfAleasOwnServices() throws Exception {
        Object impostor = Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Language.class, Function.class},
                (proxy, method, arguments) -> {
                    throw new IllegalStateException("the impostor was asked");
                });
        Map<String, Object> properties =
                Map.of("service.ranking", 1000, "osgi.command.scope", "alea", "osgi.command.function", "eval");
        var language = context.registerService(
                Language.class.getName(), impostor, FrameworkUtil.asDictionary(Map.of("service.ranking", 1000)));
        var command =
                context.registerService(Function.class.getName(), impostor, FrameworkUtil.asDictionary(properties));
        try {
            Bundle shell = Arrays.stream(context.getBundles())
                    .filter(bundle -> bundle.getSymbolicName().equals("org.alea.shell"))
                    .findFirst()
                    .orElseThrow();
            shell.stop();
            shell.start();
            assertShows("alea:eval '111 * 3'", "333");
            assertShows("plugin:list", "org.alea.contracts.Language is ignored");
            assertShows("plugin:list", "command alea:eval is ignored");
        } finally {
            language.unregister();
            command.unregister();
        }
    }

    @Test
    public void aRunEndsOnTheVersionThatItBeganWith() throws Exception {
        deploy("guest", "1.0.0", 10, "Gated");
        String shown = runAcross("Gated", () -> deploy("guest", "2.0.0", 20, "Gated"));
        assertTrue(shown, shown.matches("(?s).*\"min\":10\\.\\d+,\"max\":10\\..*"));
        assertTrue(shown, shown.contains("\"version\":\"1.0.0\"") && !shown.contains("\"2.0.0\""));
    }

    @Test
    public void aRunThatLosesItsCodeSaysSo() throws Exception {
        List<Change> changes = List.of(() -> deploy("guest", "1.0.0", 20, "GatedLate"), () -> plugins.remove("guest"));
        for (Change change : changes) {
            deploy("guest", "1.0.0", 10, "GatedLate");
            assertSays(
                    assertThrows(ExecutionException.class, () -> runAcross("GatedLate", change)),
                    "the plug-in guest 1.0.0 was updated or removed while this ran");
        }
    }

    @Test
    public void twoBuildsOfOnePluginNeverMakeOneResult() throws Exception {
        deploy("guest", "1.0.0", 10, "One", "Two");
        Installed<?> early = catalogue.find(LawProvider.class, "One").orElseThrow();
        assertEquals(
                1,
                Provenance.of(List.of(
                                early, catalogue.find(LawProvider.class, "Two").orElseThrow()))
                        .plugins()
                        .size());
        deploy("guest", "1.0.0", 20, "One", "Two");
        Installed<?> late = catalogue.find(LawProvider.class, "Two").orElseThrow();
        assertSays(assertThrows(Mistake.class, () -> Provenance.of(List.of(early, late))), "mix two builds");

        new PluginJar("guest", "2.0.0", 30, "Two").writeTo(deploy());
        awaitLaw("Two", new Origin("guest", "2.0.0", false));
        assertSays(
                assertThrows(Mistake.class, () -> run("alea:simulate 'X ~ One(); Y ~ Two(); X + Y' -n 10")),
                "mix two builds");
    }

    @Test
    public void aFailureInARunNamesTheBundleAndTheLine() throws Exception {
        deploy("guest", "1.2.3", 10, "Throws", "GivesNull");
        for (String command :
                List.of("alea:simulate 'Throws()' -n 1e5 --threads 2", "alea:eval 'quantile(Throws(), 0.5)'")) {
            assertSays(
                    assertThrows(Exception.class, () -> run(command)),
                    "the plug-in guest 1.2.3 failed: ArithmeticException: no quantile today (in org.alea.launcher.plugin.PointLaw, PointLaw.java line ");
        }
        assertSays(
                assertThrows(Exception.class, () -> run("alea:sample 'GivesNull()'")),
                "the plug-in guest 1.2.3 failed");
    }

    @Test
    public void removedPluginsLeaveNoClassLoader() throws Exception {
        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
        List<Object> held = new ArrayList<>();
        Path jar = new PluginJar("guest", "1.0.0", 10, "Visitor", "Throws", "Refuses").writeTo(elsewhere());
        OutputStream nowhere = OutputStream.nullOutputStream();
        try (CommandSession session = gogo.createSession(InputStream.nullInputStream(), nowhere, nowhere)) {
            for (int cycle = 0; cycle < CYCLES; cycle++) {
                plugins.deploy(jar);
                loaders.add(new WeakReference<>(visitor().getClass().getClassLoader()));
                if (cycle == CYCLES / 2) {
                    held.add(visitor());
                }
                use(session, held);
                session.execute("plugin:remove Visitor");
            }
            drop("broken", "FailsToDescribe");
            assertListed("broken", State.FAILED, "no description today");
            loaders.add(new WeakReference<>(loaderOf("broken")));
            plugins.remove("broken");

            await("all loaders but the one that is held to be collected", () -> alive(loaders) <= 1);
            assertEquals("a provider that is held must be noticed", 1, alive(loaders));
            held.removeIf(LawProvider.class::isInstance);
            await("the last loader to be collected", () -> alive(loaders) == 0);
            Reference.reachabilityFence(held);
        }
    }

    /** Keeps every result and exception, as a session's variables might. */
    private static void use(CommandSession session, List<Object> kept) throws Exception {
        kept.add(session.execute("alea:simulate 'Visitor()' -n 200 --seed 1 --threads 2 --json"));
        kept.add(session.execute("alea:eval 'quantile(Visitor(), 0.5)'"));
        kept.add(session.execute("alea:help Visitor"));
        kept.add(assertThrows(Exception.class, () -> session.execute("alea:eval 'quantile(Throws(), 0.5)'")));
        kept.add(assertThrows(Mistake.class, () -> session.execute("alea:eval 'quantile(Refuses(), 0.5)'")));
    }

    private LawProvider visitor() {
        return catalogue.find(LawProvider.class, "Visitor").orElseThrow().provider();
    }

    private ClassLoader loaderOf(String name) {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> name.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow()
                .adapt(BundleWiring.class)
                .getClassLoader();
    }

    private static long alive(List<WeakReference<ClassLoader>> loaders) {
        System.gc();
        return loaders.stream().filter(loader -> !loader.refersTo(null)).count();
    }

    /** Simulates a law, and holds it in its own code while the change is made and another session works. */
    private String runAcross(String law, Change change) throws Exception {
        CompletableFuture<Boolean> reached = new CompletableFuture<>();
        CompletableFuture<Boolean> open = new CompletableFuture<>();
        System.getProperties().put(GATE, (Runnable) () -> {
            reached.complete(true);
            open.join();
        });
        FutureTask<String> run =
                new FutureTask<>(() -> run("alea:simulate '" + law + "()' -n 1e5 --seed 1 --threads 2 --json"));
        new Thread(run).start();
        try {
            reached.get(30, TimeUnit.SECONDS);
            change.make();
            assertShows("alea:simulate 'X ~ Uniform(0, 1); 777 + 0 * X' -n 1000 --seed 1", "777");
        } finally {
            System.getProperties().remove(GATE);
            open.complete(true);
        }
        return run.get(30, TimeUnit.SECONDS);
    }

    private Plugin deploy(String name, String version, double point, String... laws) throws IOException {
        return plugins.deploy(new PluginJar(name, version, point, laws).writeTo(elsewhere()));
    }

    private void drop(String name, String law, String... headers) throws IOException {
        new PluginJar(name, "1.0.0", 0, law).writeTo(deploy(), headers);
    }

    private Path elsewhere() {
        return deploy().resolveSibling("built");
    }

    private void assertListed(String fileStart, State state, String words) {
        Plugin plugin = plugins.list().stream()
                .filter(each -> each.file() != null
                        && each.file().getFileName().toString().startsWith(fileStart))
                .findFirst()
                .orElseThrow();
        assertEquals(plugin.toString(), state, plugin.state());
        assertTrue(plugin.toString(), String.valueOf(plugin.problem()).contains(words));
    }

    private static void assertSays(Exception thrown, String words) {
        assertTrue(thrown.toString(), String.valueOf(thrown.getMessage()).contains(words));
    }

    private interface Change {
        void make() throws IOException;
    }
}
