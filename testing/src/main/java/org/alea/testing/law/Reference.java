package org.alea.testing.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A law with outside values of its functions, as a family's data file gives them.
 *
 * @param moments the two ends of the support, the mean and the variance
 * @param points rows of x, log density, cdf and survival
 */
public record Reference(String call, double[] moments, List<double[]> points) {

    /** Reads each line "law CALL" with the indented lines "moments ..." and "at ..." that follow it. */
    public static List<Reference> read(List<String> lines) {
        List<Reference> references = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).startsWith("law ")) {
                List<double[]> rows = lines.stream()
                        .skip(i + 1L)
                        .takeWhile(line -> line.startsWith(" "))
                        .map(line -> Arrays.stream(line.strip().split(" ", -1))
                                .skip(1)
                                .mapToDouble(Double::parseDouble)
                                .toArray())
                        .toList();
                references.add(new Reference(
                        lines.get(i).substring("law ".length()), rows.get(0), rows.subList(1, rows.size())));
            }
        }
        return references;
    }
}
