package org.alea.laws.family;

import java.util.List;
import java.util.Optional;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.law.LawProvider;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.jspecify.annotations.Nullable;

/** A built-in family of laws. Annotate each with {@code @Component(service = LawProvider.class)}. */
public abstract class Family implements LawProvider {
    private final Description description;

    protected Family(Description description) {
        this.description = description;
    }

    @Override
    public final Description description() {
        return description;
    }

    /** Any method but the default must follow its own recipe, so it gets a law for each replication. */
    @Override
    public final Optional<RowSampler> rowSampler(Arguments arguments, Rows rows) {
        List<Description.Method> methods = description.methods();
        String usual = methods.isEmpty() ? "" : methods.get(0).name();
        return arguments.method().equals(usual) || servesEveryMethodByRow()
                ? Optional.ofNullable(byRow(arguments, rows))
                : Optional.empty();
    }

    /** Whether {@link #byRow} follows the recipe of whichever method is named. */
    protected boolean servesEveryMethodByRow() {
        return false;
    }

    /** The default method with random parameters, where the family has a block form of it. */
    protected @Nullable RowSampler byRow(Arguments arguments, Rows rows) {
        return null;
    }
}
