package org.alea.shell.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class JsonTest {
    public record Example(
            BigInteger seed,
            double[] values,
            OptionalDouble absent,
            Optional<String> present,
            @Nullable String nothing,
            @NotInJson int hidden) {}

    @Test
    void writesRecordsExactlyOnOneLine() {
        double[] values = {2e23, 0.1, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN};
        Example example =
                new Example(BigInteger.TWO.pow(70), values, OptionalDouble.empty(), Optional.of("θ\n\""), null, 1);
        assertThat(Json.of(example))
                .isEqualTo(
                        "{\"seed\":1180591620717411303424,\"values\":[2.0E23,0.1,\"Infinity\",\"-Infinity\",\"NaN\"],"
                                + "\"present\":\"θ\\n\\\"\",\"nothing\":null}");
    }
}
