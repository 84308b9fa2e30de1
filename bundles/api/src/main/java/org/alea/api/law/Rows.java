package org.alea.api.law;

import java.util.List;
import org.alea.api.engine.Source;
import org.alea.api.value.Shape;
import org.osgi.annotation.versioning.ProviderType;

/** The arguments of a law with random parameters, replication by replication. Fixed arguments can be read here too. */
@ProviderType
public interface Rows {

    Source source();

    /** The values of a parameter that takes numbers, already checked against its range; or the draws of a law. */
    RowSampler values(String parameter);

    /** A parameter that takes a law, as it is in one replication. Slower by far than drawing through {@link #values}. */
    Distribution law(String parameter, int row);

    /** The draws of each member of a list of laws. */
    List<RowSampler> each(String parameter);

    /** A formula applied to the values of {@code argument}, which have the given shape. */
    RowSampler apply(String parameter, RowSampler argument, Shape shape);
}
