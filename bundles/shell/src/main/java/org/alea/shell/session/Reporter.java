package org.alea.shell.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.Warning;
import org.alea.shell.format.Digits;
import org.alea.shell.format.Json;
import org.alea.shell.format.ProgressLine;
import org.alea.shell.format.Result;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;

/** Shows a session's results and failures, as text or as JSON. */
public final class Reporter {
    private static final int BYTES_BETWEEN_CHECKS = 8192;

    private final Outlet out;
    private final Outlet err;
    private final boolean alwaysJson;
    private final boolean errIsTerminal;
    private final boolean outIsTerminal;
    private volatile boolean jsonAsked;

    Reporter(Streams streams, boolean json) {
        this.out = new Outlet(streams.out(), json);
        this.err = new Outlet(streams.err(), false);
        this.alwaysJson = json;
        this.errIsTerminal = streams.errIsTerminal();
        this.outIsTerminal = streams.outIsTerminal();
    }

    public boolean isJson() {
        return alwaysJson || jsonAsked;
    }

    /** Turns JSON on for the statement that is running. */
    public void askJson() {
        jsonAsked = true;
    }

    /** A display for one long piece of work. */
    public ProgressLine progress() {
        return new ProgressLine(err::print, errIsTerminal);
    }

    /**
     * Shows the result of a command that is ending, wherever Gogo has sent that command's output. Gogo itself shows only
     * the value of a whole statement, and would drop those made in a loop or bound for a file.
     *
     * @return what the command hands to Gogo: the result, or nothing where Gogo would print it into a pipe again
     */
    public @Nullable Result deliver(Result result) throws IOException {
        Process process = Process.Utils.current();
        if (process == null) {
            show(result, out, err);
            return result;
        }
        show(result, process.out(), process.err());
        return feedsPipe(process) ? null : result;
    }

    /** Whether the running command's output lands on a terminal. */
    public boolean writesToTerminal() {
        Process process = Process.Utils.current();
        return outIsTerminal && (process == null || process.isTty(1));
    }

    /** Writes the running command's output as it is made, and tells whether anyone still reads it. */
    public boolean writeBytes(byte[] bytes, int length) {
        Process process = Process.Utils.current();
        if (process == null) {
            out.write(bytes, 0, length);
        } else {
            process.out().write(bytes, 0, length);
            if (process.out().checkError()) {
                Cancelled.check();
                if (!feedsPipe(process)) {
                    throw new Mistake("cannot write the output: is the disk full?");
                }
                return false;
            }
        }
        return out.fault().isEmpty();
    }

    /** Says a line on standard error at once. */
    public void note(String line) {
        err.print(line + "\n");
    }

    private static boolean feedsPipe(Process process) {
        List<Process> pipeline = process.job().processes();
        return pipeline.indexOf(process) < pipeline.size() - 1;
    }

    Outlet out() {
        return out;
    }

    Outlet err() {
        return err;
    }

    /** Ends a statement: shows its value, unless its commands have shown their own. */
    void succeeded(@Nullable Object value, boolean quiet, CommandSession gogo) throws IOException {
        boolean shown = out.takeCarriedResult();
        String printed = out.takeHeld();
        if (value instanceof Result result && printed.isEmpty()) {
            if (!shown && (alwaysJson || !quiet)) {
                show(result, out, err);
            }
        } else if (alwaysJson) {
            if (!shown || !printed.isEmpty()) {
                showJson(new Foreign(value, printed, List.of()), out);
            }
        } else if (value != null && !quiet && !(value instanceof Result)) {
            String text = text(value, gogo);
            out.print(text.isEmpty() || text.endsWith("\n") ? text : text + "\n");
        }
        endStatement();
    }

    void failed(Failure failure, Place place) {
        err.print(out.takeHeld());
        if (isJson() && out.fault().isEmpty()) {
            String message = (place.script().isEmpty() ? "" : place.prefix()) + failure.message();
            Optional<Integer> line = place.line() > 0 ? Optional.of(place.line()) : Optional.empty();
            try {
                showJson(new Refusal(message, line, List.of()), out);
            } catch (IOException e) {
                err.print("error: " + message + "\n");
            }
        } else {
            err.print((failure.status() == Failure.CANCELLED ? "" : "error: ") + place.prefix() + failure.message()
                    + "\n");
        }
        endStatement();
    }

    /** Gogo would show a number or a record by its getters, or not at all. */
    private static String text(Object value, CommandSession gogo) {
        if (value instanceof Number) {
            return value instanceof Double x ? Digits.exact(x) : value.toString();
        }
        if (value instanceof List<?> items) {
            return items.stream()
                    .map(item -> item instanceof Number || item instanceof Record
                            ? text(item, gogo)
                            : gogo.format(item, Converter.LINE))
                    .collect(Collectors.joining("\n"));
        }
        return value instanceof Record
                ? Json.of(value)
                : gogo.format(value, Converter.INSPECT).toString();
    }

    private void endStatement() {
        out.takeCarriedResult();
        jsonAsked = false;
    }

    private void show(Result result, OutputStream output, OutputStream messages) throws IOException {
        if (isJson()) {
            showJson(result, output);
            return;
        }
        byte[] text = result.text().getBytes(UTF_8);
        out.asResult(() -> {
            for (int from = 0; from < text.length; from += BYTES_BETWEEN_CHECKS) {
                Cancelled.check();
                output.write(text, from, Math.min(BYTES_BETWEEN_CHECKS, text.length - from));
            }
        });
        StringBuilder notes = new StringBuilder(result.remark().isEmpty() ? "" : result.remark() + "\n");
        for (Warning warning : result.warnings()) {
            notes.append("warning (" + warning.code() + "): " + warning.message() + "\n");
        }
        if (out.fault().isEmpty() || !result.warnings().isEmpty()) {
            messages.write(notes.toString().getBytes(UTF_8));
        }
    }

    private void showJson(Object value, OutputStream output) throws IOException {
        out.asResult(() -> Json.writeLine(value, output));
    }

    /** The JSON of a statement that is no command of Alea's: what it returned, and what it printed. */
    public record Foreign(@Nullable Object value, String output, List<Warning> warnings) {}

    /** The JSON of a failure. */
    public record Refusal(String error, Optional<Integer> line, List<Warning> warnings) {}
}
