package org.alea.contracts;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.alea.api.Warning;

/**
 * How often an output was NaN or infinite.
 *
 * @param first the replication where it first was, counted from 1
 */
public record NonFinite(String output, long count, long first) {
    private static final int NAMED = 3;
    private static final Pattern FIRST = Pattern.compile(", first in replication (\\d{1,16})(?=;)");
    private static final String ADVICE =
            "look for a division by 0, an overflow, or the log or root of a negative number";

    /** The one {@code non-finite} warning for these outputs of a run of {@code n} replications, if there are any. */
    public static Optional<Warning> warning(List<NonFinite> outputs, long n) {
        if (outputs.isEmpty()) {
            return Optional.empty();
        }
        StringBuilder message = new StringBuilder();
        for (NonFinite each : outputs.subList(0, Math.min(NAMED, outputs.size()))) {
            message.append(each.output + " is NaN or infinite in " + each.count + " of " + n
                    + " replications, first in replication " + each.first + "; ");
        }
        if (outputs.size() > NAMED) {
            message.append("likewise " + (outputs.size() - NAMED) + " more of the outputs; ");
        }
        message.append(ADVICE);
        return Optional.of(new Warning("non-finite", message.toString()));
    }

    /** The first replication that such a warning names; none for any other warning. */
    public static OptionalLong first(Warning warning) {
        Matcher first = FIRST.matcher(warning.message());
        return warning.code().equals("non-finite") && first.find()
                ? OptionalLong.of(Long.parseLong(first.group(1)))
                : OptionalLong.empty();
    }

    /** The warning with the inputs of the first replication that it names. */
    public static Warning where(Warning warning, String inputs) {
        return new Warning(
                warning.code(),
                FIRST.matcher(warning.message()).replaceFirst("$0, where " + Matcher.quoteReplacement(inputs)));
    }

    /** The warning with inputs that spoil an output, but may not be those of a replication that it names. */
    public static Warning forExample(Warning warning, String inputs) {
        return new Warning(
                warning.code(), warning.message().replace(ADVICE, "one such case is " + inputs + "; " + ADVICE));
    }
}
