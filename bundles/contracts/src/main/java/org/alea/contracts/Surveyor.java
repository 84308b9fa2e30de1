package org.alea.contracts;

import java.util.function.Consumer;
import java.util.function.Function;
import org.alea.api.estimator.Chunk;

/** Runs work other than an estimator's over the chunks of a run, with the promises of a {@link Runner}. */
public interface Surveyor {
    /** Summarises each chunk and merges the summaries in a fixed order. Its progress carries no estimates. */
    <S> Surveyed<S> survey(Draws draws, Survey<S> survey, int threads, Consumer<Progress> progress);

    /** What to make of each chunk. {@code S} is immutable, and of a size that has a bound. */
    interface Survey<S> {
        /** A new summariser for one thread. */
        Function<Chunk, S> summariser();

        S merge(S earlier, S later);
    }

    /** The summary of all chunks. */
    record Surveyed<S>(Run run, S summary) {}
}
