package org.alea.workshop;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Clazz;
import aQute.bnd.osgi.Constants;
import aQute.bnd.osgi.Instruction;
import aQute.bnd.osgi.Jar;
import aQute.bnd.version.MavenVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.jar.Attributes;
import java.util.stream.Stream;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.Warning;

/** Makes compiled classes a bundle as bnd's Maven plug-in would: by the project's bnd.bnd, named after its pom. */
final class Bnd {
    private static final String ANNOTATION = "org.osgi.service.component.annotations.Component";

    private Bnd() {}

    /** Writes the project's jar, and returns bnd's warnings. */
    static List<Warning> pack(Project project, List<Path> classPath, Path classes) throws IOException {
        try (Builder builder = new Builder()) {
            instruct(builder, project);
            builder.setJar(new Jar(project.name(), classes.toFile()));
            for (Path jar : classPath) {
                builder.addClasspath(jar.toFile());
            }
            Jar jar = builder.build();
            if (!builder.getErrors().isEmpty()) {
                throw new Mistake(project.name() + " cannot be made a bundle, so nothing was deployed\n"
                        + String.join("\n", builder.getErrors()));
            }
            List<String> unmarked = unmarked(builder);
            refuseEmpty(project, jar.getManifest().getMainAttributes(), unmarked);
            write(jar, project.jar());
            return Stream.concat(
                            unmarked.stream()
                                    .map(name -> new Warning(
                                            "not-provided", name + " lacks @Component, so Alea does not see it")),
                            builder.getWarnings().stream().map(message -> new Warning("bnd", message)))
                    .toList();
        } catch (IOException | Mistake e) {
            throw e;
        } catch (Exception e) {
            Cancelled.check();
            throw new Mistake("bnd could not pack " + project.folder() + ": " + e, e);
        }
    }

    private static void instruct(Builder builder, Project project) {
        builder.setBase(project.folder().toFile());
        builder.setProperty(Constants.BUNDLE_SYMBOLICNAME, project.name());
        builder.setProperty(
                Constants.BUNDLE_VERSION,
                new MavenVersion(project.version()).getOSGiVersion().toString());
        Path instructions = project.folder().resolve("bnd.bnd");
        if (Files.exists(instructions)) {
            builder.setProperties(instructions.toFile(), project.folder().toFile());
        }
    }

    /** The classes that look like providers, and will not be published. */
    private static List<String> unmarked(Builder builder) throws Exception {
        List<String> names = new ArrayList<>();
        for (Clazz type : builder.getClassspace().values()) {
            if (type.isPublic()
                    && !type.isAbstract()
                    && type.is(Clazz.QUERY.IMPLEMENTS, new Instruction("org.alea.api.*Provider"), builder)
                    && !type.is(Clazz.QUERY.ANNOTATED, new Instruction(ANNOTATION), builder)) {
                names.add(type.getFQN());
            }
        }
        return names;
    }

    private static void refuseEmpty(Project project, Attributes manifest, List<String> unmarked) {
        if (Stream.of(Constants.SERVICE_COMPONENT, Constants.BUNDLE_ACTIVATOR, Constants.EXPORT_PACKAGE)
                .allMatch(header -> manifest.getValue(header) == null)) {
            throw new Mistake(project.name() + " provides nothing, so it was not deployed; put @Component ("
                    + ANNOTATION + ") on "
                    + (unmarked.isEmpty()
                            ? "a public class that implements LawProvider, EngineProvider, EstimatorProvider or FunctionProvider"
                            : String.join(" and ", unmarked)));
        }
    }

    /** The jar takes its name only when whole: another build of the same project may be reading it. */
    private static void write(Jar jar, Path file) throws Exception {
        Path part = Files.createDirectories(file.resolveSibling("")).resolve(UUID.randomUUID() + ".part");
        try {
            jar.write(part.toFile());
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
    }
}
