package org.alea.language.term;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.alea.api.value.Items;
import org.alea.api.value.Value;
import org.alea.language.program.Column;

/** A value that may be made of columns, and so differ between replications. */
public interface Dependent extends Value {

    /** Adds the columns that it reads. */
    void collect(Set<Column> columns);

    /** The fixed value that it has in one replication. */
    Value at(ToDoubleFunction<Column> row);

    @Override
    default boolean varies() {
        return true;
    }

    /** The columns that these values read, in a fixed order. */
    static List<Column> columns(Collection<? extends Value> values) {
        Set<Column> columns = new LinkedHashSet<>();
        for (Value value : values) {
            if (value instanceof Dependent dependent) {
                dependent.collect(columns);
            } else if (value instanceof Items items) {
                columns.addAll(columns(items.values()));
            }
        }
        return List.copyOf(columns);
    }

    /** Any value, as it is in one replication. */
    static Value fix(Value value, ToDoubleFunction<Column> row) {
        if (!value.varies()) {
            return value;
        }
        return value instanceof Items items
                ? new Items(items.values().stream().map(each -> fix(each, row)).toList())
                : ((Dependent) value).at(row);
    }
}
