package org.alea.catalogue.plugins;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The files of ALEA_HOME/deploy, which other processes may change at any moment. */
record DeployFolder(Path home) {

    Path path() {
        return home.resolve("deploy");
    }

    /** In order of name. Hidden files are no plug-ins. */
    List<Path> files() {
        String[] names = path().toFile().list();
        return Arrays.stream(names == null ? new String[0] : names)
                .filter(name -> !name.startsWith("."))
                .sorted()
                .map(path()::resolve)
                .toList();
    }

    boolean holds(Path file) {
        try {
            return Files.isSameFile(path(), file.toAbsolutePath().getParent());
        } catch (IOException e) {
            return false;
        }
    }

    /** The location of a file's bundle, written as File Install writes it. */
    String location(Path file) {
        Path folder = path();
        try {
            folder = folder.toRealPath();
        } catch (IOException e) {
            // With the folder gone, no bundle is looked for under either spelling.
        }
        return folder.resolve(file.getFileName()).toFile().toURI().toString();
    }

    /** A hidden copy, from which one rename makes a plug-in. */
    Path stage(Path jar) throws IOException {
        return Files.copy(jar, Files.createDirectories(path()).resolve("." + UUID.randomUUID() + ".tmp"));
    }

    /** Moves a file to ALEA_HOME/removed, where it replaces nothing. */
    Path retire(Path file) throws IOException {
        Path removed = Files.createDirectories(home.resolve("removed"));
        String name = String.valueOf(file.getFileName());
        for (int copy = 1; ; copy++) {
            // The name stays as it is, since a definition's file is named after its law.
            Path folder = copy == 1 ? removed : Files.createDirectories(removed.resolve(String.valueOf(copy)));
            try {
                return Files.move(file, folder.resolve(name));
            } catch (FileAlreadyExistsException taken) {
                // The next folder may be free.
            }
        }
    }

    static boolean isJar(Path file) {
        return file.toString().endsWith(".jar");
    }

    /** Empty for what is gone, or is no file. */
    static Optional<Stamp> stamp(Path file) {
        try {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            return facts.isRegularFile()
                    ? Optional.of(new Stamp(facts.size(), facts.lastModifiedTime(), facts.fileKey()))
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Changes when a file does, but not when it is renamed. */
    record Stamp(long size, FileTime modified, @Nullable Object key) {}
}
