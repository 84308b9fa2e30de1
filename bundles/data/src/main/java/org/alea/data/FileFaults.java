package org.alea.data;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;

/** Turns the system's refusals into mistakes that name the file and the cause. */
final class FileFaults {
    private FileFaults() {}

    static Mistake reading(Path file, IOException fault) {
        Cancelled.check();
        return new Mistake("cannot read " + file + ": " + cause(fault, "there is no such file"), fault);
    }

    static Mistake writing(Path file, IOException fault) {
        Cancelled.check();
        return new Mistake("cannot write " + file + ": " + cause(fault, "its folder does not exist"), fault);
    }

    private static String cause(IOException fault, String missing) {
        if (fault instanceof NoSuchFileException) {
            return missing;
        }
        if (fault instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = fault instanceof FileSystemException system ? system.getReason() : fault.getMessage();
        if (reason == null) {
            return fault.toString();
        }
        return reason.contains("No space left") || reason.contains("not enough space") ? "the disk is full" : reason;
    }
}
