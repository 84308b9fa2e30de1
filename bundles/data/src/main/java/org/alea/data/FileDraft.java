package org.alea.data;

import java.io.IOException;
import java.nio.file.Path;
import org.alea.api.Cancelled;
import org.alea.contracts.UserFiles;

/** A destination that is held open until its whole content is known. */
record FileDraft(Path file, Destination destination) implements UserFiles.Draft {
    @Override
    public void commit(byte[] content) {
        Cancelled.check();
        try {
            destination.stream().write(content);
            destination.commit();
        } catch (IOException e) {
            throw FileFaults.writing(file, e);
        }
    }

    @Override
    public void close() {
        try {
            destination.close();
        } catch (IOException e) {
            throw FileFaults.writing(file, e);
        }
    }
}
