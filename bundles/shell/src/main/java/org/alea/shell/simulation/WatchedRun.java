package org.alea.shell.simulation;

import org.alea.contracts.Plan;
import org.alea.contracts.Runner;
import org.alea.contracts.Simulation;
import org.alea.shell.command.Invocation;
import org.alea.shell.format.ProgressLine;

/** Runs a plan while the user sees its progress. */
public final class WatchedRun {
    private WatchedRun() {}

    public static Simulation of(Runner runner, Plan plan, int threads, Invocation call) {
        try (ProgressLine line = call.progress()) {
            return runner.simulate(
                    plan,
                    threads,
                    progress -> line.update(
                            progress.done(),
                            progress.n(),
                            progress.seconds(),
                            () -> EstimateText.soFar(progress.soFar())));
        }
    }
}
