package org.alea.language.steer;

import java.util.ArrayList;
import java.util.List;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.estimator.SteeredModel;
import org.alea.contracts.LawNumerics;
import org.alea.language.program.Frame;
import org.alea.language.program.Machine;
import org.alea.language.program.Operation;
import org.alea.language.program.Program;
import org.alea.language.syntax.Span;
import org.jspecify.annotations.Nullable;

/** A model's program, with the draws outside its loops made from the estimator's uniforms. */
public record SteeredProgram(Program program, int blockSize, int dimensions, List<String> unsteered)
        implements SteeredModel {

    /** {@code given} is the place of the model's first condition, if it has one. */
    public static SteeredModel of(
            Program program, int blockSize, @Nullable Span given, Origins origins, @Nullable LawNumerics numerics) {
        if (given != null) {
            throw given.mistake("this estimator chooses the uniforms of each replication, so it cannot serve a model "
                    + "with given, which throws replications away; use the estimator Plain, or put Truncated in place "
                    + "of the condition");
        }
        Planner planner = new Planner(origins, numerics);
        List<Operation> operations = new ArrayList<>();
        for (Operation operation : program.operations()) {
            Cancelled.check();
            operations.add(planner.steer(operation));
        }
        List<String> unsteered = planner.unsteered();
        if (planner.dimensions() == 0) {
            String reason = unsteered.isEmpty()
                    ? "the model draws nothing"
                    : "none of this model's can be made by inversion, such as " + unsteered.get(0);
            throw new Mistake("this estimator steers the uniforms behind a model's draws, but " + reason
                    + "; use the estimator Plain");
        }
        return new SteeredProgram(program.with(operations), blockSize, planner.dimensions(), unsteered);
    }

    @Override
    public SteeredEvaluator evaluator() {
        Machine machine = new Machine(blockSize);
        Frame frame = program.open(machine);
        return (uniforms, count, source) -> {
            machine.drawFrom(source);
            machine.uniforms().offer(uniforms, count);
            frame.run(count);
            return frame.results();
        };
    }
}
