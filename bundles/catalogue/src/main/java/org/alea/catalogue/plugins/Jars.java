package org.alea.catalogue.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.alea.api.Mistake;
import org.alea.catalogue.plugins.DeployFolder.Stamp;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/**
 * Keeps the framework's bundles in step with the deploy folder's jars. Each new file becomes a new bundle, so no
 * class of one build is ever served to another. Not thread-safe.
 */
final class Jars {
    private final DeployFolder folder;
    private final Bundles bundles;
    private final Map<Path, Jar> known = new HashMap<>();

    Jars(DeployFolder folder, Bundles bundles) {
        this.folder = folder;
        this.bundles = bundles;
    }

    Optional<Jar> at(Path file) {
        return Optional.ofNullable(known.get(file));
    }

    /** Unloads what has left the folder or changed, and loads what is new. */
    void follow() {
        for (Jar jar : List.copyOf(known.values())) {
            if (DeployFolder.stamp(jar.file()).isEmpty()) {
                unload(jar);
            }
        }
        for (Path file : folder.files()) {
            if (DeployFolder.isJar(file)) {
                DeployFolder.stamp(file).ifPresent(stamp -> notice(file, stamp));
            }
        }
        // Of two files with one bundle the older is used, so that a stray copy displaces nothing.
        List<Jar> unloaded = known.values().stream()
                .filter(jar -> jar.bundle() == null && jar.facts().flaw() == null)
                .sorted(Comparator.comparing((Jar jar) -> jar.stamp().modified())
                        .thenComparing(Jar::file))
                .toList();
        List<Bundle> fresh = new ArrayList<>();
        for (Jar jar : unloaded) {
            try {
                Bundle bundle = bundles.install(folder.location(jar.file()), jar.file(), jar.facts());
                fresh.add(bundle);
                known.put(jar.file(), new Jar(jar.file(), jar.stamp(), jar.facts(), bundle, null));
            } catch (Mistake refusal) {
                known.put(jar.file(), new Jar(jar.file(), jar.stamp(), jar.facts(), null, refusal.getMessage()));
            }
        }
        bundles.start(fresh);
    }

    /**
     * Puts a jar in place of those with its symbolic name. The folder changes only once the new bundle has passed its
     * trial here, so other processes never load one that fails.
     *
     * @param trial throws a {@code Mistake} if the started bundle will not do
     * @return the jar's file in the folder
     */
    Path replace(Path source, Consumer<Bundle> trial) throws IOException {
        follow();
        Path staged = folder.stage(source);
        try {
            JarFacts facts = JarFacts.read(staged);
            if (facts.flaw() != null) {
                throw new Mistake(facts.flaw());
            }
            List<Jar> older = known.values().stream()
                    .filter(jar -> jar.facts().name().equals(facts.name()))
                    .toList();
            Path target = freeName(source, facts);
            older.forEach(this::unload);
            Bundle bundle = bundles.install(folder.location(target), staged, facts);
            // Until the move, the folder does not back this entry: after a failure, follow() unloads it.
            known.put(target, new Jar(target, DeployFolder.stamp(staged).orElseThrow(), facts, bundle, null));
            bundles.start(List.of(bundle));
            trial.accept(bundle);
            Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE);
            for (Jar jar : older) {
                if (!jar.file().equals(target)) {
                    folder.retire(jar.file());
                }
            }
            return target;
        } finally {
            Files.deleteIfExists(staged);
            follow();
        }
    }

    /** The source's own name, unless another plug-in has that. */
    private Path freeName(Path source, JarFacts facts) {
        String stem = String.valueOf(source.getFileName()).replaceAll("^\\.+|\\.jar$", "");
        Path target = folder.path().resolve((stem.isEmpty() ? "plugin" : stem) + ".jar");
        for (int copy = 2; Files.exists(target) && !holds(target, facts.name()); copy++) {
            target = folder.path().resolve(stem + "-" + copy + ".jar");
        }
        return target;
    }

    private boolean holds(Path file, String symbolicName) {
        return at(file).filter(jar -> jar.facts().name().equals(symbolicName)).isPresent();
    }

    private void notice(Path file, Stamp stamp) {
        Jar before = known.get(file);
        if (before != null && before.stamp().equals(stamp)) {
            return;
        }
        JarFacts facts = JarFacts.read(file);
        if (before != null && before.bundle() != null && facts.incomplete()) {
            String problem = facts.flaw() + "; until then the earlier build runs";
            known.put(file, new Jar(file, stamp, before.facts(), before.bundle(), problem));
            return;
        }
        if (before != null) {
            unload(before);
        }
        known.put(file, new Jar(file, stamp, facts, null, facts.flaw()));
    }

    private void unload(Jar jar) {
        known.remove(jar.file());
        if (jar.bundle() != null) {
            bundles.uninstall(jar.bundle());
        }
    }

    /** A file as it was last seen, and its bundle if it has one. */
    record Jar(
            Path file,
            Stamp stamp,
            JarFacts facts,
            @Nullable Bundle bundle,
            @Nullable String problem) {}
}
