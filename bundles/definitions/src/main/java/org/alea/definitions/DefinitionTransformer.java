package org.alea.definitions;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.alea.contracts.UserFiles;
import org.apache.felix.fileinstall.ArtifactTransformer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Tells File Install how to deploy {@code Name.alea}. It is there before File Install starts and first looks. */
@Component
public final class DefinitionTransformer implements ArtifactTransformer {
    private final UserFiles files;

    @Activate
    public DefinitionTransformer(@Reference UserFiles files) {
        this.files = files;
    }

    /** File Install also watches config/, where a model is not a plug-in. */
    @Override
    public boolean canHandle(File file) {
        return file.getName().endsWith(DefinitionBundle.SUFFIX)
                && !file.isDirectory()
                && !new File(String.valueOf(file.getParent())).getName().equals("config");
    }

    @Override
    public File transform(File file, File scratch) throws IOException {
        Path jar = Files.createTempFile(Files.createDirectories(scratch.toPath()), "definition", ".jar");
        DefinitionBundle.write(file.toPath().toAbsolutePath(), files, jar);
        return jar.toFile();
    }
}
