package org.alea.language.inputs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.alea.api.Mistake;
import org.alea.api.estimator.Evaluator;
import org.alea.contracts.ModelInputs;
import org.alea.language.draw.Draw;
import org.alea.language.draw.QuantileDraw;
import org.alea.language.program.BlockEvaluator;
import org.alea.language.program.Keep;
import org.alea.language.program.Program;
import org.alea.language.program.Program.Placed;
import org.alea.language.syntax.Span;
import org.alea.language.syntax.Statement;
import org.jspecify.annotations.Nullable;

/** Finds the inputs of one result of a program, and which of them feed the parameters of which. Immutable. */
public final class ProgramInputs implements ModelInputs {
    /** Each input costs one more evaluation of the model for each replication. */
    private static final int MOST_INPUTS = 1000;

    private final Subject subject;
    private final List<Placed> steps;
    private final BitSet needed = new BitSet();
    private final List<Site> sites = new ArrayList<>();
    private final List<Input> inputs = new ArrayList<>();
    private final List<Integer> singleSteps = new ArrayList<>();

    /** The result at place {@code output} of a model's program; {@code given} is the place of its first condition. */
    public record Subject(
            List<Statement> statements,
            Program program,
            int output,
            int blockSize,
            @Nullable Span given) {}

    public ProgramInputs(Subject subject) {
        this(subject, true);
    }

    private ProgramInputs(Subject subject, boolean inverting) {
        this.subject = subject;
        this.steps = subject.program().steps();
        markNeeded();
        DrawNames names = new DrawNames(subject.statements());
        if (steps.stream()
                .allMatch(step -> names.isOutput(step.operation())
                        || names.of(step.operation()).isEmpty())) {
            throw new Mistake("the model has no named draw, so it has no inputs to rank; name each with ~, as in: "
                    + "X ~ Normal(0, 1); Y ~ Exponential(1); X * Y");
        }
        List<Set<String>> drawn = IntStream.range(0, steps.size())
                .mapToObj(i -> names.isOutput(steps.get(i).operation()) && !needed.get(i)
                        ? Set.<String>of()
                        : names.of(steps.get(i).operation()))
                .toList();
        List<Set<String>> groups = groups(drawn);
        trace(drawn, groups, inverting);
        for (int input = 0; input < groups.size(); input++) {
            describe(input, String.join(", ", groups.get(input)));
        }
    }

    /** Works back from the result to the steps that it is computed from. */
    private void markNeeded() {
        BitSet wanted = new BitSet();
        wanted.set(subject.program().resultSlot(subject.output()));
        for (int i = steps.size() - 1; i >= 0; i--) {
            Placed step = steps.get(i);
            if (!(step.operation() instanceof Keep) && Arrays.stream(step.out()).anyMatch(wanted::get)) {
                needed.set(i);
                Arrays.stream(step.out()).forEach(wanted::clear);
                Arrays.stream(step.in()).forEach(wanted::set);
            }
        }
    }

    /** Names that are drawn in one step, which is a loop, cannot be told apart and make one input. */
    private static List<Set<String>> groups(List<Set<String>> drawn) {
        List<Set<String>> groups = new ArrayList<>();
        for (Set<String> names : new LinkedHashSet<>(drawn)) {
            List<Set<String>> touched = groups.stream()
                    .filter(group -> !Collections.disjoint(group, names))
                    .toList();
            if (!touched.isEmpty()) {
                for (Set<String> other : touched.subList(1, touched.size())) {
                    groups.remove(other);
                    touched.get(0).addAll(other);
                }
                touched.get(0).addAll(names);
            } else if (!names.isEmpty()) {
                groups.add(new LinkedHashSet<>(names));
            }
            if (groups.size() > MOST_INPUTS) {
                throw new Mistake("sensitivity ranks at most " + MOST_INPUTS
                        + " inputs, but the model draws more names; draw those that belong together as one vector");
            }
        }
        return groups;
    }

    /** Follows each input forward through the buffers. */
    private void trace(List<Set<String>> drawn, List<Set<String>> groups, boolean inverting) {
        Map<String, Integer> places = new HashMap<>();
        IntStream.range(0, groups.size()).forEach(i -> groups.get(i).forEach(name -> places.put(name, i)));
        BitSet[] feeding = new BitSet[subject.program().width()];
        for (int i = 0; i < steps.size(); i++) {
            Placed step = steps.get(i);
            BitSet sources = new BitSet();
            Arrays.stream(step.in()).forEach(slot -> sources.or(feeding[slot]));
            if (!drawn.get(i).isEmpty()) {
                int input = Objects.requireNonNull(
                        places.get(drawn.get(i).iterator().next()));
                BitSet upstream = (BitSet) sources.clone();
                upstream.clear(input);
                boolean inverted = inverting
                        && !upstream.isEmpty()
                        && step.operation() instanceof Draw draw
                        && QuantileDraw.suits(draw);
                sites.add(new Site(i, input, upstream, inverted));
                sources.set(input);
            }
            if (!(step.operation() instanceof Keep)) {
                Arrays.stream(step.out()).forEach(slot -> feeding[slot] = sources);
            }
        }
    }

    private void describe(int input, String name) {
        List<Site> own = sites.stream().filter(site -> site.input() == input).toList();
        Placed first = steps.get(own.get(0).step());
        boolean single = own.size() == 1 && first.operation() instanceof Draw && first.out().length == 1;
        if (single) {
            singleSteps.add(own.get(0).step());
        }
        List<Site> used = own.stream().filter(site -> needed.get(site.step())).toList();
        inputs.add(new Input(
                name,
                single,
                !used.isEmpty(),
                used.stream().anyMatch(Site::inverted),
                used.stream().noneMatch(Site::isEntangled),
                sites.stream()
                        .noneMatch(site -> needed.get(site.step())
                                && site.isEntangled()
                                && site.upstream().get(input))));
    }

    @Override
    public List<Input> inputs() {
        return List.copyOf(inputs);
    }

    @Override
    public boolean isConditional() {
        return subject.given() != null;
    }

    @Override
    public Evaluator values() {
        Program reporting = subject.program().reporting(subject.output(), singleSteps);
        return new BlockEvaluator(reporting, subject.blockSize(), subject.given());
    }

    @Override
    public Mixer mixer() {
        return new SampleMixer(
                subject,
                needed,
                sites.stream().filter(site -> needed.get(site.step())).toList());
    }

    @Override
    public ModelInputs withoutInversion() {
        return new ProgramInputs(subject, false);
    }
}
