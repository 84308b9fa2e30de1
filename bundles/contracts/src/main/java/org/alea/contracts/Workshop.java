package org.alea.contracts;

import java.nio.file.Path;
import java.util.List;
import org.alea.api.Warning;

/** Makes plug-ins: writes a project to start from, and turns a project into a jar. Folders are absolute. */
public interface Workshop {

    /**
     * Writes a working Maven project that provides one thing under this name.
     *
     * @throws org.alea.api.Mistake if the name cannot be used or a file is in the way; nothing is then written
     */
    Scaffold scaffold(String name, Kind kind, Path folder);

    /**
     * Compiles a project against the running API and packs it, with no Maven and no network. It deploys nothing.
     *
     * @throws org.alea.api.Mistake with the file and line of each error
     */
    Built build(Path folder);

    /** What a new project provides. */
    enum Kind {
        LAW,
        ENGINE,
        ESTIMATOR,
        FUNCTION
    }

    /**
     * A new project.
     *
     * @param name as models spell it
     * @param source the one class, which is among the files
     */
    record Scaffold(String name, Path source, List<Path> files, List<Warning> warnings) {}

    /** A bundle in the project's {@code target} folder. */
    record Built(Path jar, List<Warning> warnings) {}
}
