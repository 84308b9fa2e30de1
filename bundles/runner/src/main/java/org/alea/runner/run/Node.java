package org.alea.runner.run;

/**
 * A node of the tree along which summaries merge: the 16^level chunks from {@code first}, or as many of them as the run
 * has. Its summary is that of its 16 children, merged from left to right, and so depends on nothing outside it.
 */
public record Node(long first, int level) {
    /** How many children a node has. */
    public static final int RADIX = 16;

    /** A node of this level is larger than any run. */
    public static final int TOP_LEVEL = 13;

    public Node {
        if (level < 0 || level > TOP_LEVEL || first < 0 || first % span(level) != 0) {
            throw new IllegalArgumentException("no node of level " + level + " starts at chunk " + first);
        }
    }

    /** The largest node that starts at {@code first} and has at most {@code most} chunks; at least that one chunk. */
    public static Node largest(long first, long most) {
        int level = 0;
        while (level < TOP_LEVEL && span(level + 1) <= most && first % span(level + 1) == 0) {
            level++;
        }
        return new Node(first, level);
    }

    /** The index after its last chunk, in a run that is long enough. */
    public long end() {
        return first + span(level);
    }

    static long span(int level) {
        return 1L << (level * Integer.numberOfTrailingZeros(RADIX));
    }
}
