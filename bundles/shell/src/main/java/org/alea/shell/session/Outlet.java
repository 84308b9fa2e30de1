package org.alea.shell.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A stream to the user, as Gogo sees it. It cannot be closed, which an interrupt would do to it, and it remembers a
 * failed write, which Gogo's print streams would hide. In a JSON session it holds back all but results.
 */
final class Outlet extends OutputStream {
    private final OutputStream target;
    private final boolean resultsOnly;
    private final ByteArrayOutputStream held = new ByteArrayOutputStream();
    private final Set<Thread> writingResults = java.util.concurrent.ConcurrentHashMap.newKeySet();
    private boolean carriedResult;
    private volatile @Nullable IOException fault;

    Outlet(OutputStream target, boolean resultsOnly) {
        this.target = target;
        this.resultsOnly = resultsOnly;
    }

    /** Runs a writer whose bytes are a result, should they come this way and not go to a pipe, file or variable. */
    void asResult(Writing writing) throws IOException {
        writingResults.add(Thread.currentThread());
        try {
            writing.run();
        } finally {
            writingResults.remove(Thread.currentThread());
        }
    }

    /** Whether a result has passed since this was last asked. */
    synchronized boolean takeCarriedResult() {
        boolean carried = carriedResult;
        carriedResult = false;
        return carried;
    }

    /** The text held back since this was last asked. */
    synchronized String takeHeld() {
        String text = held.toString(UTF_8);
        held.reset();
        return text;
    }

    Optional<IOException> fault() {
        return Optional.ofNullable(fault);
    }

    void print(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        write(bytes, 0, bytes.length);
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        boolean result = writingResults.contains(Thread.currentThread());
        carriedResult |= result;
        if (resultsOnly && !result) {
            held.write(bytes, offset, length);
        } else if (fault == null) {
            try {
                target.write(bytes, offset, length);
                target.flush();
            } catch (InterruptedIOException e) {
                Thread.currentThread().interrupt();
            } catch (IOException e) {
                fault = e;
            }
        }
    }

    interface Writing {
        void run() throws IOException;
    }
}
