package org.alea.shell.format;

import java.util.List;
import org.alea.api.Warning;

/**
 * What a command returns. Make it a public record: its components are the JSON fields, and what Gogo scripts read with
 * {@code $result field}. See {@link Json} for the types that they may have.
 */
public interface Result {
    List<Warning> warnings();

    /** The result for a reader, without its warnings. Each line ends in a line feed. */
    String text();

    /** A remark that goes to standard error after the text, so that the text alone can be piped; perhaps empty. */
    default String remark() {
        return "";
    }
}
