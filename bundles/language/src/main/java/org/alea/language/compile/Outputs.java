package org.alea.language.compile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.alea.api.Mistake;
import org.alea.api.value.Items;
import org.alea.api.value.Shape;
import org.alea.api.value.Value;
import org.alea.language.program.Column;
import org.alea.language.syntax.Span;
import org.alea.language.term.RandomNumbers;

/** What a model reports, as one named column for each number. */
final class Outputs {
    private final List<String> names = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();
    private boolean scalar = true;

    /** A name that is taken gets a number: result, result2. */
    void add(String name, Value value, Span span) {
        String free = name;
        for (int i = 2; !taken.add(free); i++) {
            free = name + i;
        }
        try {
            flatten(free, "", value);
        } catch (Mistake mistake) {
            throw span.locate("", mistake);
        }
    }

    private void flatten(String name, String indices, Value value) {
        if (!RandomNumbers.isNumeric(value) && !(value instanceof Items)) {
            throw new Mistake("an output must be a number, a vector or a law, but " + name + " is " + value.kind());
        }
        if (value instanceof Items || RandomNumbers.shape(value).rank() > 0) {
            scalar = false;
            if (Vectors.length(value) == 0) {
                throw new Mistake("the output " + name + " is empty");
            }
            for (int i = 0; i < Vectors.length(value); i++) {
                flatten(name, (indices.isEmpty() ? "" : indices + ",") + (i + 1), Vectors.member(value, i));
            }
        } else {
            RandomNumbers.checkSize(Shape.of(names.size() + 1));
            names.add(indices.isEmpty() ? name : name + "[" + indices + "]");
            columns.addAll(RandomNumbers.columns(value));
        }
    }

    List<String> names() {
        return names;
    }

    List<Column> columns() {
        return columns;
    }

    boolean isScalar() {
        return scalar && names.size() == 1;
    }
}
