package org.alea.workshop;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.Warning;
import org.alea.contracts.Catalogue;
import org.alea.contracts.Language;
import org.alea.contracts.Workshop;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The workshop. Each build starts from nothing in a folder of its own, so no class of an earlier one can linger. */
@Component
public final class PluginWorkshop implements Workshop {
    private final Catalogue catalogue;
    private final Language language;

    @Activate
    public PluginWorkshop(@Reference Catalogue catalogue, @Reference Language language) {
        this.catalogue = catalogue;
        this.language = language;
    }

    @Override
    public Scaffold scaffold(String name, Kind kind, Path folder) {
        PluginName checked = PluginName.of(name);
        List<Warning> warnings = checked.checkFree(catalogue, language);
        try {
            Template template = new Template(checked, kind);
            List<Path> files = template.write(folder, Platform.api());
            return new Scaffold(checked.text(), folder.resolve(template.source()), files, warnings);
        } catch (IOException e) {
            throw refusal("cannot write the project in " + folder, e);
        }
    }

    @Override
    public Built build(Path folder) {
        Project project = Project.read(folder);
        try (Scratch scratch = Scratch.create()) {
            List<Path> classPath = new ArrayList<>(Platform.classPath(scratch.folder("platform")));
            classPath.addAll(project.libraries());
            Path classes = scratch.folder("classes");
            project.copyResources(classes);
            List<Warning> warnings = new ArrayList<>(Javac.compile(project, classPath, classes));
            Cancelled.check();
            warnings.addAll(Bnd.pack(project, classPath, classes));
            return new Built(project.jar(), warnings);
        } catch (IOException e) {
            throw refusal("cannot build " + folder, e);
        }
    }

    private static Mistake refusal(String what, IOException cause) {
        Cancelled.check();
        String reason = "";
        if (cause instanceof AccessDeniedException) {
            reason = ": permission denied; use a folder of your own";
        } else if (cause instanceof FileAlreadyExistsException) {
            reason = " is in the way";
        }
        return new Mistake(what + ": " + cause.getMessage() + reason, cause);
    }
}
