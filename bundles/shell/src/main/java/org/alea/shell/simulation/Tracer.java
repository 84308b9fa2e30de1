package org.alea.shell.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.alea.api.Warning;
import org.alea.contracts.Trace;
import org.alea.shell.format.Digits;

/** Writes down the steps behind each value of a sample, until it has as many as anyone would read. */
public final class Tracer implements Trace {
    /** Each value counts as a step too. */
    static final int MOST_STEPS = 10_000;

    private final List<Story> stories = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private long heard;
    private boolean cut;

    Tracer() {}

    @Override
    public void uniform(double u) {
        if (hasRoom()) {
            steps.add(new Uniform("uniform", u));
        }
    }

    @Override
    public void bits(long bits) {
        if (hasRoom()) {
            steps.add(new Bits("bits", "0x" + java.util.HexFormat.of().toHexDigits(bits)));
        }
    }

    @Override
    public void verdict(double[] candidate, boolean accepted) {
        if (hasRoom()) {
            steps.add(new Verdict(
                    "candidate",
                    candidate.length == 1
                            ? (Object) candidate[0]
                            : Arrays.stream(candidate).boxed().toList(),
                    accepted));
        }
    }

    @Override
    public void given(boolean kept) {
        if (hasRoom()) {
            steps.add(new Given("given", kept));
        }
    }

    /** Ends the story of one replication. The one in which the limit is reached keeps its first steps. */
    void made(double[][] columns, int outputs, int row, boolean scalar) {
        if (hasRoom() || !steps.isEmpty()) {
            List<Double> values = IntStream.range(0, outputs)
                    .mapToObj(output -> columns[output][row])
                    .toList();
            stories.add(new Story(scalar ? values.get(0) : values, List.copyOf(steps)));
            steps.clear();
        }
    }

    List<Story> stories() {
        return List.copyOf(stories);
    }

    Optional<Warning> warning() {
        return cut
                ? Optional.of(new Warning(
                        "trace-cut",
                        "the trace stops after " + Digits.count(MOST_STEPS) + " steps, at value " + stories.size()
                                + "; the sample itself is complete"))
                : Optional.empty();
    }

    private boolean hasRoom() {
        cut = ++heard > MOST_STEPS;
        return !cut;
    }

    /** One replication's value, and the steps that led to it. */
    public record Story(Object value, List<Step> steps) {}

    /** One thing that happened. In JSON, {@code kind} tells which. */
    public sealed interface Step {
        List<String> words();
    }

    /** A uniform was taken from the engine. */
    public record Uniform(String kind, double u) implements Step {
        @Override
        public List<String> words() {
            return List.of(kind, Digits.exact(u));
        }
    }

    /** A word of bits was taken from the engine. */
    public record Bits(String kind, String bits) implements Step {
        @Override
        public List<String> words() {
            return List.of(kind, bits);
        }
    }

    /** A sampler judged a number or a point. */
    public record Verdict(String kind, Object candidate, boolean accepted) implements Step {
        @Override
        public List<String> words() {
            return List.of(
                    kind, String.join(", ", Sampled.cells(candidate)) + (accepted ? "  accepted" : "  rejected"));
        }
    }

    /** The model's condition judged a replication. */
    public record Given(String kind, boolean accepted) implements Step {
        @Override
        public List<String> words() {
            return List.of(kind, accepted ? "holds: accepted" : "fails: rejected");
        }
    }
}
