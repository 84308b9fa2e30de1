package org.alea.contracts;

import java.util.List;
import org.alea.api.Warning;

/**
 * One column of data.
 *
 * @param values in the order of their rows: at least one, and no NaN. The array belongs to the caller.
 * @param missing how many rows were left out for want of a value
 * @param column its heading; empty if it has none
 * @param warnings to be shown with the result; {@code missing} is among them when values are missing
 */
@SuppressWarnings("ArrayRecordComponent") // A column may be too large to copy.
public record Observations(double[] values, long missing, String column, List<Warning> warnings) {

    public Observations {
        warnings = List.copyOf(warnings);
    }
}
