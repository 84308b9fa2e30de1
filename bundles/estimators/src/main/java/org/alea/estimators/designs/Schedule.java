package org.alea.estimators.designs;

import java.util.ArrayList;
import java.util.List;
import org.alea.api.estimator.Chunk;

/**
 * Cuts chunks into groups, and deals the groups to the replicates in turn. It does not look at n, so a run that stops
 * after any chunk is just the run that a smaller n would have made.
 *
 * @param fewest the fewest groups in a whole chunk: a power of two
 * @param continues whether a replicate's groups are stretches of one sequence, rather than each complete in itself
 */
record Schedule(int chunkSize, int fewest, boolean continues) {
    /** Fewer would make each replicate more even; but an unbounded stratum skews their means, and t then needs many. */
    static final int REPLICATES = 64;

    /** Groups double in size whenever the run has doubled, until a chunk has only the fewest. */
    static Schedule growing(int chunkSize, int fewest) {
        return new Schedule(chunkSize, fewest, false);
    }

    /** Each chunk takes every replicate a little further. */
    static Schedule continuing(int chunkSize) {
        return new Schedule(chunkSize, REPLICATES, true);
    }

    /** The groups of a chunk, in order. Their sizes differ by at most 1, and the last is the smallest. */
    List<Group> groups(Chunk chunk) {
        long index = chunk.index();
        int whole = (int) Math.min(chunkSize, Math.max(fewest, REPLICATES / Long.highestOneBit(index | 1)));
        int wholeSize = chunkSize / whole;
        int size = chunk.size();
        int count = continues || index == 0 ? Math.min(whole, size) : (size + wholeSize - 1) / wholeSize;
        long dealt = index * whole;
        List<Group> groups = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            groups.add(new Group(
                    (int) ((dealt + i) % REPLICATES),
                    continues ? dealt / REPLICATES * wholeSize : 0,
                    size / count + (i < size % count ? 1 : 0)));
        }
        return groups;
    }

    /**
     * Points that are chosen together.
     *
     * @param start the place of its first point in the replicate's sequence, where there is one
     */
    record Group(int replicate, long start, int size) {}
}
