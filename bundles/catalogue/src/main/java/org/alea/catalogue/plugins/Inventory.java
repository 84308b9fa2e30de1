package org.alea.catalogue.plugins;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.alea.api.Mistake;
import org.alea.catalogue.Origins;
import org.alea.contracts.Plugin;
import org.alea.contracts.Plugin.State;
import org.alea.contracts.Spelling;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/** Every file in the deploy folder, and every bundle that is neither built in nor from such a file. */
final class Inventory {
    /** How long after a definition is saved File Install is expected to have deployed it. */
    private static final long PICK_UP_MILLIS = 3000;

    private final DeployFolder folder;
    private final Jars jars;
    private final Diagnosis.Sources sources;
    private final Origins origins;

    Inventory(DeployFolder folder, Jars jars, Diagnosis.Sources sources) {
        this.folder = folder;
        this.jars = jars;
        this.sources = sources;
        this.origins = new Origins(sources.context());
    }

    List<Item> items() {
        List<Item> items = new ArrayList<>();
        for (Path file : folder.files()) {
            if (!file.toString().endsWith(".cfg")) {
                items.add(item(file));
            }
        }
        List<Bundle> byHand = new ArrayList<>(origins.plugins());
        items.forEach(item -> byHand.remove(item.bundle()));
        byHand.forEach(bundle -> items.add(new Item(new Diagnosis(bundle, sources).plugin(null, null), bundle)));
        items.sort(Comparator.comparing(item -> item.plugin().name()));
        return items;
    }

    Item item(Path file) {
        Optional<Jars.Jar> jar = jars.at(file);
        Bundle bundle = jar.isPresent() ? jar.get().bundle() : sources.context().getBundle(folder.location(file));
        String problem = jar.map(Jars.Jar::problem).orElse(null);
        if (bundle != null) {
            return new Item(new Diagnosis(bundle, sources).plugin(file, problem), bundle);
        }
        if (jar.isPresent()) {
            JarFacts facts = jar.get().facts();
            State state = facts.incomplete() ? State.WAITING : State.FAILED;
            return new Item(new Plugin(facts.name(), facts.version(), state, List.of(), problem, file), null);
        }
        String reason = isDefinition(file)
                ? "it has not been deployed; logs/alea.log may say why"
                : "it is ignored: only files whose names end in .jar or .alea are plug-ins";
        return new Item(
                new Plugin(String.valueOf(file.getFileName()), "", State.FAILED, List.of(), reason, file), null);
    }

    /** Whether a definition was saved a moment ago, and File Install has yet to start it. */
    boolean expectsDefinition() {
        return folder.files().stream().filter(Inventory::isDefinition).anyMatch(file -> {
            long saved = file.toFile().lastModified();
            Bundle bundle = sources.context().getBundle(folder.location(file));
            return Math.abs(System.currentTimeMillis() - saved) < PICK_UP_MILLIS
                    && (bundle == null || bundle.getLastModified() < saved || bundle.getState() != Bundle.ACTIVE);
        });
    }

    /** The one plug-in that a user means by a name: that of its file, else its own, else one that it provides. */
    Item named(String name) {
        List<Item> all = items();
        int best = all.stream().mapToInt(item -> item.fit(name)).max().orElse(0);
        if (best == 0) {
            throw unknown(name, all);
        }
        List<Item> meant = all.stream().filter(item -> item.fit(name) == best).toList();
        if (meant.size() > 1) {
            throw new Mistake(name + " fits several plug-ins; name one of these: "
                    + String.join(", ", meant.stream().map(Item::handle).toList()));
        }
        return meant.get(0);
    }

    private Mistake unknown(String name, List<Item> all) {
        if (origins.builtIn().stream().anyMatch(bundle -> name.equals(bundle.getSymbolicName()))
                || Diagnosis.KINDS.stream()
                        .anyMatch(kind -> sources.catalogue().find(kind, name).isPresent())) {
            return new Mistake(name + " is built in, and cannot be removed; plugin:list shows the plug-ins");
        }
        List<String> names = new ArrayList<>();
        for (Item item : all) {
            names.addAll(List.of(item.plugin().name(), item.handle()));
            names.addAll(item.plugin().provides());
        }
        String hint = Spelling.hint(name, names);
        return new Mistake(
                "there is no plug-in \"" + name + '"' + (hint.isEmpty() ? "; plugin:list shows them" : hint));
    }

    private static boolean isDefinition(Path file) {
        return file.toString().endsWith(".alea") && Files.isRegularFile(file);
    }

    /** A plug-in, and its bundle if it has one. */
    record Item(Plugin plugin, @Nullable Bundle bundle) {

        /** A name that no other item has. */
        String handle() {
            Path file = plugin.file();
            return file == null ? plugin.name() + ":" + plugin.version() : String.valueOf(file.getFileName());
        }

        int fit(String name) {
            if (handle().equals(name)) {
                return 4;
            }
            if (plugin.name().equals(name)) {
                return 3;
            }
            if (plugin.provides().contains(name)) {
                return 2;
            }
            // A plug-in that is broken provides nothing, but its file is often named after its law.
            return handle().equalsIgnoreCase(name + ".jar") || handle().equals(name + ".alea") ? 1 : 0;
        }
    }
}
