package org.alea.runner.threads;

import java.util.Optional;
import java.util.function.Consumer;
import org.alea.contracts.Progress;
import org.alea.contracts.Simulation;
import org.alea.runner.run.Fold;
import org.alea.runner.run.Outcome;
import org.alea.runner.run.Replications;
import org.alea.runner.run.Study;

/** Carries out a study on threads, while the calling one merges their summaries and reports progress. */
public final class Simulating {
    private static final long NANOS_BETWEEN_REPORTS = 250_000_000;

    /** A report that is slow to make, as with thousands of quantiles, comes at most once in this many times its cost. */
    private static final int REPORT_SPACING = 20;

    private Simulating() {}

    public static <S> Simulation run(Study<S> study, int threads, Consumer<Progress> progress) {
        long start = System.nanoTime();
        Replications replications = study.replications();
        Fold<Outcome<S>> fold = study.fold();
        long chunks = replications.chunks();
        double allowed = study.secondsAllowed();
        int usable = replications.splits() ? threads : 1;
        try (Crew<Outcome<S>> crew = new Crew<>(chunks, usable, first -> study.nextCheck(first) - first)) {
            crew.start(study::summariser);
            long due = start + NANOS_BETWEEN_REPORTS;
            boolean ended = false;
            while (!ended) {
                long now = System.nanoTime();
                if (now - due >= 0) {
                    Progress report = study.progress(fold, (now - start) / 1e9);
                    long cost = System.nanoTime() - now;
                    progress.accept(report);
                    due = System.nanoTime() + Math.max(NANOS_BETWEEN_REPORTS, REPORT_SPACING * cost);
                }
                Optional<Crew.Done<Outcome<S>>> done = crew.next(due - System.nanoTime());
                if (done.isPresent()) {
                    fold.add(done.get().node(), done.get().result());
                    ended = study.isDone(fold);
                }
                ended |= fold.next() > 0 && (System.nanoTime() - start) / 1e9 >= allowed;
            }
        }
        return study.finish(fold, (System.nanoTime() - start) / 1e9);
    }
}
