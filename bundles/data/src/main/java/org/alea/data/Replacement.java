package org.alea.data;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** A temporary file beside its target, which takes the target's name in one step at commit. */
final class Replacement implements Destination {
    private final Path target;
    private final Path temporary;
    private final FileOutputStream stream;

    /** A signal ends the process without unwinding the writer. File.deleteOnExit would keep every name for good. */
    private final Thread onExit;

    Replacement(Path target) throws IOException {
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        this.target = target;
        // Files.createTempFile would give a file that only its owner can read.
        Path path = Files.createFile(target.resolveSibling(
                ".alea-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp"));
        temporary = path;
        onExit = new Thread(() -> path.toFile().delete(), "alea-unfinished-file");
        try {
            Runtime.getRuntime().addShutdownHook(onExit);
            keepPermissions(target, path);
            stream = new FileOutputStream(path.toFile());
        } catch (IOException | RuntimeException e) {
            discard();
            throw e;
        }
    }

    private static void keepPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view != null && Files.exists(from)) {
            Set<PosixFilePermission> wanted = Files.getPosixFilePermissions(from);
            // A file system with fixed permissions refuses even a change that changes nothing.
            if (!wanted.equals(view.readAttributes().permissions())) {
                view.setPermissions(wanted);
            }
        }
    }

    @Override
    public OutputStream stream() {
        return stream;
    }

    @Override
    public void commit() throws IOException {
        if (Files.exists(target)) {
            // The old contents must not go before the new ones are on the disk.
            stream.getFD().sync();
        }
        stream.close();
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        try {
            stream.close();
        } finally {
            discard();
        }
    }

    private void discard() throws IOException {
        Files.deleteIfExists(temporary);
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook is already running, and finds nothing to delete.
        }
    }
}
