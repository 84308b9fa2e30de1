package org.alea.shell.options;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alea.api.Mistake;
import org.alea.shell.format.Digits;

/** Reads the values of options. Each mistake names the option, what it takes, and what it was given. */
public final class Values {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d[\\d_]*\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");

    private static final Pattern DURATION = Pattern.compile("(.*?) ?(ms|s|m|min|h|d)");
    private static final Map<String, Double> SECONDS_IN =
            Map.of("ms", 1e-3, "s", 1.0, "m", 60.0, "min", 60.0, "h", 3600.0, "d", 86_400.0);

    private Values() {}

    /** A whole number written 1000000, 1e6 or 1_000_000. */
    public static long count(String option, String text, long min, long max) {
        BigInteger count = whole(text)
                .filter(n -> n.compareTo(BigInteger.valueOf(min)) >= 0)
                .orElseThrow(() -> wrong(
                        option,
                        "a whole number, at least " + min + (max > 1e6 ? ", such as 1000, 1e6 or 1_000_000" : ""),
                        text));
        if (count.compareTo(BigInteger.valueOf(max)) > 0) {
            throw wrong(option, "at most " + Digits.count(max), text);
        }
        return count.longValue();
    }

    /** A whole number of any size. */
    public static BigInteger seed(String text) {
        return whole(text)
                .filter(seed -> seed.signum() >= 0)
                .orElseThrow(() -> wrong("--seed", "a whole number, 0 or more", text));
    }

    /** A number strictly between 0 and 1, written 0.95 or 95%. */
    public static double probability(String option, String text) {
        String number = text.strip();
        boolean percent = number.endsWith("%");
        return decimal(percent ? number.substring(0, number.length() - 1) : number)
                .map(p -> p.movePointLeft(percent ? 2 : 0).doubleValue())
                .filter(p -> p > 0 && p < 1)
                .orElseThrow(() -> wrong(option, "greater than 0 and less than 1, such as 0.95", text));
    }

    /** Probabilities with commas between them. */
    public static List<Double> probabilities(String option, String text) {
        return Arrays.stream(text.split(",", -1))
                .map(each -> probability(option, each))
                .toList();
    }

    /** A half-width, written 0.01, or as a share: 0.1% gives 0.001. */
    public static double precision(String text) {
        String number = text.strip();
        boolean percent = number.endsWith("%");
        return decimal(percent ? number.substring(0, number.length() - 1).strip() : number)
                .map(x -> x.movePointLeft(percent ? 2 : 0).doubleValue())
                .filter(x -> x > 0 && Double.isFinite(x))
                .orElseThrow(() -> wrong("--precision", "a half-width greater than 0, such as 0.01 or 0.1%", text));
    }

    /** Any finite number. */
    public static double number(String option, String text) {
        return decimal(text.strip())
                .map(BigDecimal::doubleValue)
                .filter(Double::isFinite)
                .orElseThrow(() -> wrong(option, "a number, such as 500 or 2.5", text));
    }

    /** A time with its unit. */
    public static double seconds(String option, String text) {
        return Optional.of(DURATION.matcher(text.strip()))
                .filter(Matcher::matches)
                .flatMap(parts -> decimal(parts.group(1))
                        .map(x -> x.doubleValue() * SECONDS_IN.getOrDefault(parts.group(2), 0.0)))
                .filter(x -> x > 0 && Double.isFinite(x))
                .orElseThrow(
                        () -> wrong(option, "a time greater than 0 with its unit, such as 500ms, 10s, 2m or 1h", text));
    }

    private static Optional<BigInteger> whole(String text) {
        return decimal(text.strip())
                .filter(x -> x.stripTrailingZeros().scale() <= 0)
                .map(BigDecimal::toBigInteger);
    }

    private static Optional<BigDecimal> decimal(String text) {
        return DECIMAL.matcher(text).matches() ? Optional.of(new BigDecimal(text.replace("_", ""))) : Optional.empty();
    }

    private static Mistake wrong(String option, String expected, String text) {
        return new Mistake(option + " must be " + expected + ", but is " + (text.isBlank() ? "empty" : text));
    }
}
