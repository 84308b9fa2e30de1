package org.alea.language.program;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.alea.api.engine.Source;
import org.alea.api.law.Distribution;
import org.alea.api.law.VectorLaw;
import org.alea.api.law.VectorSampler;
import org.jspecify.annotations.Nullable;

/**
 * One thread's buffers at one depth of nesting, and its source of randomness. The branches and loops of a program run
 * one after another, so they all share the next machine down.
 */
public final class Machine {
    private final int rows;
    private final Machine outermost;
    private final List<double[]> buffers = new ArrayList<>();
    private final IdentityHashMap<Distribution, VectorSampler> samplers = new IdentityHashMap<>();
    private final Uniforms uniforms = new Uniforms();
    private @Nullable Machine inner;
    private @Nullable Source source;

    public Machine(int rows) {
        this.rows = rows;
        this.outermost = this;
    }

    private Machine(Machine outer) {
        this.rows = outer.rows;
        this.outermost = outer.outermost;
    }

    /** The length of each buffer. */
    public int rows() {
        return rows;
    }

    public void drawFrom(Source next) {
        if (next != source) {
            source = next;
            samplers.clear();
        }
    }

    /** What steered draws read. A loop's own machine is never offered any. */
    public Uniforms uniforms() {
        return uniforms;
    }

    public Source source() {
        return Objects.requireNonNull(outermost.source);
    }

    /** One sampler for each law, however many statements draw from it: they share its scratch space and spare draw. */
    public VectorSampler sampler(Distribution law) {
        return outermost.samplers.computeIfAbsent(
                law, each -> VectorLaw.of(each).sampler(source()));
    }

    Machine inner() {
        if (inner == null) {
            inner = new Machine(this);
        }
        return inner;
    }

    double[][] buffers(int[] slots) {
        double[][] chosen = new double[slots.length][];
        for (int i = 0; i < slots.length; i++) {
            while (buffers.size() <= slots[i]) {
                buffers.add(new double[rows]);
            }
            chosen[i] = buffers.get(slots[i]);
        }
        return chosen;
    }
}
