package org.alea.workshop;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.Warning;

/** Runs the JDK's compiler in this process. */
final class Javac {
    private static final List<String> OPTIONS = List.of("--release", "17", "-g", "-proc:none", "-Xlint:deprecation");
    private static final int MOST_SHOWN = 10;

    private Javac() {}

    /** Returns the compiler's warnings, or throws its errors. */
    static List<Warning> compile(Project project, List<Path> classPath, Path classes) throws IOException {
        JavaCompiler compiler =
                ModuleLayer.boot().findModule("jdk.compiler").isPresent() ? ToolProvider.getSystemJavaCompiler() : null;
        if (compiler == null) {
            throw noCompiler();
        }
        DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
        StringWriter output = new StringWriter();
        boolean compiled;
        try (StandardJavaFileManager files = compiler.getStandardFileManager(found, Locale.ROOT, UTF_8)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes));
            Iterable<? extends JavaFileObject> sources = files.getJavaFileObjectsFromPaths(project.sources());
            JavaCompiler.CompilationTask task;
            try {
                task = compiler.getTask(output, files, found, OPTIONS, null, sources);
            } catch (IllegalArgumentException e) {
                // Linux distributions' runtimes have the compiler's module, but not the files behind --release.
                throw noCompiler();
            }
            compiled = task.call();
        }
        Cancelled.check();
        // The file manager's errors, such as bytes that are not UTF-8, do not fail the task.
        List<Diagnostic<? extends JavaFileObject>> errors = found.getDiagnostics().stream()
                .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
                .toList();
        if (!compiled || !errors.isEmpty()) {
            throw new Mistake(project.name() + " does not compile, so nothing was deployed\n"
                    + (account(errors) + output).stripTrailing());
        }
        return found.getDiagnostics().stream()
                .filter(each -> each.getKind() != Diagnostic.Kind.NOTE)
                .limit(MOST_SHOWN)
                .map(each -> new Warning("compiler", each.toString()))
                .toList();
    }

    private static String account(List<Diagnostic<? extends JavaFileObject>> errors) {
        StringBuilder text = new StringBuilder();
        errors.stream().limit(MOST_SHOWN).forEach(error -> text.append(error).append('\n'));
        if (errors.size() > MOST_SHOWN) {
            text.append("and ").append(errors.size() - MOST_SHOWN).append(" more\n");
        }
        if (errors.stream().anyMatch(error -> "compiler.err.doesnt.exist".equals(error.getCode()))) {
            text.append("A plug-in sees the JDK, org.alea.api and the jars in its lib folder;"
                    + " the pom's dependencies are not fetched.\n");
        }
        return text.toString();
    }

    private static Mistake noCompiler() {
        return new Mistake("building a plug-in needs a JDK, but the Java in " + System.getProperty("java.home")
                + " is a runtime without a compiler; install a JDK 17 or later, and point JAVA_HOME at it");
    }
}
