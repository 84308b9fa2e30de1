package org.alea.api.estimator;

import java.util.List;
import org.alea.api.Warning;
import org.alea.api.value.Numbers;

/**
 * What an estimator found.
 *
 * @param firstValues for a picture: the earliest values of the first few outputs, where they are a fair sample
 */
public record Report(List<Estimate> outputs, List<Warning> warnings, List<Numbers> firstValues) {

    public Report {
        outputs = List.copyOf(outputs);
        warnings = List.copyOf(warnings);
        firstValues = List.copyOf(firstValues);
    }

    public Report(List<Estimate> outputs, List<Warning> warnings) {
        this(outputs, warnings, List.of());
    }
}
