package org.alea.laws.composite;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.alea.api.law.Law;

/** A law given an event, and the event's probability. */
record Part(Law law, Share share) {

    /** The law given that one of several disjoint events happened; empty for no events. */
    static Optional<Part> join(List<Part> parts) {
        if (parts.size() < 2) {
            return parts.stream().findFirst();
        }
        Share largest = parts.stream()
                .map(Part::share)
                .max(Comparator.comparingDouble(Share::log))
                .orElseThrow();
        double[] weights =
                parts.stream().mapToDouble(part -> part.share.over(largest)).toArray();
        Law law = new MixtureLaw(
                new Weights(weights), parts.stream().map(Part::law).toList());
        return Optional.of(new Part(law, largest.times(Arrays.stream(weights).sum())));
    }

    Part times(double factor) {
        return new Part(law, share.times(factor));
    }
}
