package org.alea.data;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.alea.api.Mistake;

/** Where a file's bytes go. A regular file is replaced whole or not at all; a device or a pipe is written as it is. */
sealed interface Destination permits Destination.Direct, Replacement {
    /** As many as Linux follows. */
    int MAX_LINKS = 40;

    static Destination open(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new Mistake("cannot write " + file + ": it is a folder");
        }
        Path path = file.toAbsolutePath();
        for (int links = 0; links <= MAX_LINKS; links++) {
            Path folder = Objects.requireNonNull(path.getParent()).toRealPath();
            path = folder.resolve(path.getFileName());
            if (folder.equals(Path.of("/dev/fd"))
                    || folder.equals(Path.of("/proc/" + ProcessHandle.current().pid() + "/fd"))) {
                return descriptor(path);
            }
            if (!Files.isSymbolicLink(path)) {
                return Files.exists(path) && !Files.isRegularFile(path)
                        ? new Direct(new FileOutputStream(path.toFile()), true)
                        : new Replacement(path);
            }
            path = folder.resolve(Files.readSymbolicLink(path));
        }
        throw new Mistake("cannot write " + file + ": its symbolic links go round in a circle");
    }

    /** /dev/stdout may lead to a regular file. Opened anew, it would be written over by whatever is printed next. */
    private static Destination descriptor(Path path) throws IOException {
        return switch (path.getFileName().toString()) {
            case "1" -> new Direct(new FileOutputStream(FileDescriptor.out), false);
            case "2" -> new Direct(new FileOutputStream(FileDescriptor.err), false);
            default -> new Direct(new FileOutputStream(path.toFile(), true), true);
        };
    }

    OutputStream stream();

    void commit() throws IOException;

    /** Lets go of the file, and undoes what was not committed. */
    void close() throws IOException;

    /** A device or a pipe. The process's own standard streams are not {@code owned}, and stay open. */
    record Direct(OutputStream stream, boolean owned) implements Destination {
        @Override
        public void commit() throws IOException {
            stream.flush();
        }

        @Override
        public void close() throws IOException {
            if (owned) {
                stream.close();
            }
        }
    }
}
