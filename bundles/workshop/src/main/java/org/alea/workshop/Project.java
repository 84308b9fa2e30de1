package org.alea.workshop;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.alea.api.Mistake;

/** A plug-in's folder, in Maven's standard layout. */
record Project(Path folder, String name, String version) {

    static Project read(Path folder) {
        Path file = folder.resolve("pom.xml");
        if (!Files.isRegularFile(file)) {
            String what = Files.isDirectory(folder) ? " has no pom.xml" : " is not a folder";
            throw new Mistake(folder + what + "; give the folder of a project, such as plugin:new writes");
        }
        Pom pom = Pom.read(file);
        return new Project(folder, pom.coordinate("artifactId"), pom.coordinate("version"));
    }

    /** Where Maven would put it too. */
    Path jar() {
        return folder.resolve("target").resolve(name + "-" + version + ".jar");
    }

    List<Path> sources() throws IOException {
        List<Path> sources = files("src/main/java", ".java");
        if (sources.isEmpty()) {
            throw new Mistake("there is no .java file under " + folder.resolve("src/main/java"));
        }
        return sources;
    }

    List<Path> libraries() throws IOException {
        return files("lib", ".jar");
    }

    void copyResources(Path classes) throws IOException {
        Path root = folder.resolve("src/main/resources");
        for (Path file : files("src/main/resources", "")) {
            Path copy = classes.resolve(root.relativize(file));
            Files.createDirectories(copy.resolveSibling(""));
            Files.copy(file, copy);
        }
    }

    private List<Path> files(String under, String ending) throws IOException {
        Path root = folder.resolve(under);
        if (!Files.isDirectory(root)) {
            return List.of();
        }
        try (Stream<Path> all = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
            // macOS leaves a "._" twin beside each file on a foreign disk.
            return all.filter(file -> Files.isRegularFile(file)
                            && file.toString().endsWith(ending)
                            && !String.valueOf(file.getFileName()).startsWith("._"))
                    .sorted()
                    .toList();
        }
    }
}
