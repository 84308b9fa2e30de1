package org.alea.laws.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Text that is one call, cut into its name and its arguments so that the method can be changed. */
record CallText(String name, List<String> arguments) {
    private static final Pattern CALL =
            Pattern.compile("\\s*([\\p{L}_][\\p{L}\\p{M}\\p{N}_]*)\\s*(?:\\((.*)\\))?\\s*", Pattern.DOTALL);
    private static final Pattern METHOD = Pattern.compile("method\\s*=\\s*\"?([^\"]*)\"?");

    /** Empty for any other text, such as several statements. */
    static Optional<CallText> of(String text) {
        Matcher call = CALL.matcher(text);
        if (!call.matches()) {
            return Optional.empty();
        }
        String inside = Objects.requireNonNullElse(call.group(2), "") + ",";
        List<String> arguments = new ArrayList<>();
        boolean quoted = false;
        for (int i = 0, start = 0, depth = 0; i < inside.length(); i++) {
            char c = inside.charAt(i);
            quoted ^= c == '"';
            depth += quoted ? 0 : c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            if (depth < 0 || (c == '#' && !quoted)) {
                return Optional.empty();
            }
            if (c == ',' && depth == 0 && !quoted) {
                arguments.add(inside.substring(start, i).strip());
                start = i + 1;
            }
        }
        arguments.removeIf(String::isEmpty);
        return Optional.of(new CallText(call.group(1), arguments));
    }

    Optional<String> method() {
        return arguments.stream()
                .map(METHOD::matcher)
                .filter(Matcher::matches)
                .map(each -> each.group(1))
                .findFirst();
    }

    CallText withoutMethod() {
        return new CallText(
                name,
                arguments.stream().filter(METHOD.asMatchPredicate().negate()).toList());
    }

    CallText withMethod(String method) {
        return new CallText(
                name,
                Stream.concat(withoutMethod().arguments.stream(), Stream.of("method=\"" + method + '"'))
                        .toList());
    }

    @Override
    public String toString() {
        return name + "(" + String.join(", ", arguments) + ")";
    }
}
