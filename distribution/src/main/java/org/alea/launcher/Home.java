package org.alea.launcher;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** ALEA_HOME: the folder for all that changes. Many processes may share it. */
record Home(Path folder) {

    static Path location() {
        String named = System.getenv("ALEA_HOME");
        Path path =
                named == null || named.isEmpty() ? Path.of(System.getProperty("user.home"), ".alea") : Path.of(named);
        return path.toAbsolutePath();
    }

    /** Makes the folders that are missing. */
    static Home open(Path folder) {
        Home home = new Home(folder);
        try {
            for (Path each : List.of(folder, home.deploy(), home.config(), home.logs(), home.workspaces())) {
                if (!Files.isDirectory(each)) {
                    Files.createDirectories(each);
                }
            }
        } catch (IOException e) {
            throw home.unusable(e);
        }
        return home;
    }

    Path deploy() {
        return folder.resolve("deploy");
    }

    Path config() {
        return folder.resolve("config");
    }

    Path logs() {
        return folder.resolve("logs");
    }

    Path workspaces() {
        return folder.resolve("run");
    }

    CannotStart unusable(IOException cause) {
        String reason = cause.getMessage();
        if (cause instanceof FileAlreadyExistsException inTheWay) {
            reason = inTheWay.getFile() + " is not a folder";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (cause instanceof FileSystemException refused) {
            reason = refused.getReason() == null ? "it cannot be made" : refused.getReason();
        }
        return CannotStart.mistake("Alea cannot keep its files in " + folder + ": " + reason
                + ". Set ALEA_HOME to a folder that you can write to.");
    }
}
