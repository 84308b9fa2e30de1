package org.alea.workshop;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.alea.api.Mistake;
import org.alea.contracts.Workshop.Kind;

/** The files of a new project, made from this package's resources. */
final class Template {
    private final PluginName name;
    private final String java;
    private final String className;

    Template(PluginName name, Kind kind) throws IOException {
        this.name = name;
        this.java = read(kind.name().toLowerCase(Locale.ROOT) + ".java");
        this.className = name.className(java);
    }

    /** Where the class goes, from the project's folder. */
    String source() {
        return "src/main/java/plugin/" + className + ".java";
    }

    /** Writes every file, or none if one of them exists. */
    List<Path> write(Path folder, Path api) throws IOException {
        Map<Path, byte[]> files = new LinkedHashMap<>();
        files.put(folder.resolve("pom.xml"), fill(read("pom.xml")));
        files.put(folder.resolve("bnd.bnd"), fill(read("bnd.bnd")));
        files.put(folder.resolve(source()), fill(java));
        files.put(folder.resolve("api/alea-api.jar"), Files.readAllBytes(api));
        for (Path file : files.keySet()) {
            refuseObstacle(file);
        }
        for (Map.Entry<Path, byte[]> file : files.entrySet()) {
            Files.createDirectories(file.getKey().resolveSibling(""));
            Files.write(file.getKey(), file.getValue(), StandardOpenOption.CREATE_NEW);
        }
        return List.copyOf(files.keySet());
    }

    private static void refuseObstacle(Path file) {
        for (Path path = file; path != null; path = path.getParent()) {
            if (Files.exists(path, LinkOption.NOFOLLOW_LINKS) && (path.equals(file) || !Files.isDirectory(path))) {
                throw new Mistake(path + " exists already, and nothing was written; give another folder with --dir");
            }
        }
    }

    private byte[] fill(String text) {
        return text.replace("{{class}}", className)
                .replace("{{artifact}}", name.ascii())
                .replace("{{name}}", name.text())
                .getBytes(UTF_8);
    }

    private static String read(String file) throws IOException {
        return new String(Platform.resource(file + ".template"), UTF_8);
    }
}
