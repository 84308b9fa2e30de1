package org.alea.testing.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Parameter;
import org.alea.api.law.Distribution;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.value.Items;
import org.alea.api.value.Numbers;
import org.alea.api.value.Scalar;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;
import org.alea.contracts.Catalogue;

/**
 * A call such as {@code Compound(Poisson(2), Gamma(5, scale=3))}, read without the language bundle. Its arguments are
 * numbers, lists and calls, and their ranges are not checked.
 */
public record LawCall(LawProvider provider, Map<String, Value> values) {

    public static LawCall parse(String text, Catalogue catalogue) {
        return new Reader(text.replace(" ", ""), catalogue).call();
    }

    /** The described methods, the default first; for a law that describes none, the empty name. */
    public List<String> methods() {
        List<String> names = provider.description().methods().stream()
                .map(Description.Method::name)
                .toList();
        return names.isEmpty() ? List.of("") : names;
    }

    public Distribution create(String method) {
        return provider.create(new Arguments(values, method));
    }

    public Distribution create() {
        return create(methods().get(0));
    }

    public Law law() {
        return (Law) create();
    }

    private static final class Reader {
        private final String text;
        private final Catalogue catalogue;
        private int at;

        Reader(String text, Catalogue catalogue) {
            this.text = text;
            this.catalogue = catalogue;
        }

        LawCall call() {
            String name = word();
            LawProvider provider = catalogue
                    .find(LawProvider.class, name)
                    .orElseThrow(() -> new IllegalArgumentException("no law " + name + " in " + text))
                    .provider();
            List<Parameter> parameters = provider.description().parameters();
            Map<String, Value> values = new HashMap<>();
            for (skip('('); !skip(')'); skip(',')) {
                int start = at;
                String parameter = word();
                if (!skip('=')) {
                    at = start;
                    parameter = parameters.get(values.size()).name();
                }
                values.put(parameter, value());
            }
            parameters.forEach(each -> each.defaultValue().ifPresent(value -> values.putIfAbsent(each.name(), value)));
            parameters.stream()
                    .filter(each -> values.containsKey(each.name()))
                    .forEach(each -> each.replaces().ifPresent(values::remove));
            return new LawCall(provider, values);
        }

        private Value value() {
            if (skip('[')) {
                List<Value> items = new ArrayList<>();
                for (; !skip(']'); skip(',')) {
                    items.add(value());
                }
                return list(items);
            }
            return Character.isUpperCase(text.charAt(at))
                    ? call().create()
                    : Scalar.of(Double.parseDouble(word().replace("inf", "Infinity")));
        }

        private static Value list(List<Value> items) {
            if (!items.stream().allMatch(Numbers.class::isInstance)) {
                return new Items(items);
            }
            Shape element = items.isEmpty() ? Shape.SCALAR : ((Numbers) items.get(0)).shape();
            return Numbers.of(
                    element.times(items.size()),
                    items.stream()
                            .flatMapToDouble(item -> Arrays.stream(((Numbers) item).toArray()))
                            .toArray());
        }

        private String word() {
            int start = at;
            while ("()[],=".indexOf(text.charAt(at)) < 0) {
                at++;
            }
            return text.substring(start, at);
        }

        private boolean skip(char mark) {
            boolean found = text.charAt(at) == mark;
            at += found ? 1 : 0;
            return found;
        }
    }
}
