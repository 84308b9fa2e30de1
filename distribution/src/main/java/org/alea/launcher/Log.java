package org.alea.launcher;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import org.apache.felix.framework.Logger;
import org.jspecify.annotations.Nullable;
import org.osgi.service.log.LogEntry;
import org.osgi.service.log.LogLevel;
import org.osgi.service.log.LogListener;

/**
 * ALEA_HOME/logs/alea.log, where the messages of Felix and of the Log Service go. A full log becomes alea.log.1, in
 * place of the one before. Each entry is one appending write, so that processes can share the file.
 */
final class Log extends Logger implements LogListener {
    static final int FULL_BYTES = 1 << 20;
    private static final int LONGEST_ENTRY = 1 << 14;

    private final Path file;

    Log(Path folder) {
        file = folder.resolve("alea.log");
    }

    Path file() {
        return file;
    }

    @Override
    public void logged(LogEntry entry) {
        // The Log Service reports every bundle and service event, whatever level is set.
        if (entry.getLoggerName().startsWith("Events.") && !LogLevel.WARN.implies(entry.getLogLevel())) {
            return;
        }
        write(entry.getLogLevel().name(), entry.getLoggerName() + ": " + entry.getMessage(), entry.getException());
    }

    @Override
    protected void doLogOut(int level, String message, @Nullable Throwable fault) {
        write(level == LOG_ERROR ? "ERROR" : level == LOG_WARNING ? "WARN" : "INFO", message, fault);
    }

    synchronized void write(String level, String message, @Nullable Throwable fault) {
        StringWriter entry = new StringWriter();
        entry.write(Instant.now() + " [" + ProcessHandle.current().pid() + "] " + level + " " + message + "\n");
        if (fault != null) {
            fault.printStackTrace(new PrintWriter(entry));
        }
        String text = entry.toString();
        if (text.length() > LONGEST_ENTRY) {
            text = text.substring(0, LONGEST_ENTRY) + "...\n";
        }
        try {
            if (file.toFile().length() >= FULL_BYTES) {
                Files.move(file, file.resolveSibling("alea.log.1"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.write(
                    file, text.getBytes(StandardCharsets.UTF_8), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            // A log that cannot be written must not stop a simulation, and there is nowhere left to say so.
        }
    }
}
