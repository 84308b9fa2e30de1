package org.alea.runner;

import java.util.function.Consumer;
import org.alea.api.Mistake;
import org.alea.contracts.Draws;
import org.alea.contracts.Language;
import org.alea.contracts.Plan;
import org.alea.contracts.Progress;
import org.alea.contracts.Run;
import org.alea.contracts.Runner;
import org.alea.contracts.SampleSink;
import org.alea.contracts.Simulation;
import org.alea.contracts.Surveyor;
import org.alea.runner.run.Replications;
import org.alea.runner.run.Study;
import org.alea.runner.threads.Sampling;
import org.alea.runner.threads.Simulating;
import org.alea.runner.threads.Surveying;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Runs models on this machine's cores. */
@Component
public final class LocalRunner implements Runner, Surveyor {
    /** Threads beyond the cores gain nothing and each takes memory, so a larger request is cut down to this. */
    private static final int THREADS_PER_CORE = 4;

    private final Language language;

    @Activate
    public LocalRunner(@Reference Language language) {
        this.language = language;
    }

    @Override
    public Simulation simulate(Plan plan, int threads, Consumer<Progress> progress) {
        int usable = usable(threads);
        return Simulating.run(Study.of(plan, language), usable, progress);
    }

    @Override
    public Run sample(Draws draws, int threads, SampleSink sink) {
        int usable = usable(threads);
        return new Sampling(new Replications(draws, language)).run(usable, sink);
    }

    @Override
    public <S> Surveyed<S> survey(Draws draws, Survey<S> survey, int threads, Consumer<Progress> progress) {
        int usable = usable(threads);
        return new Surveying<>(new Replications(draws, language), survey).run(usable, progress);
    }

    private static int usable(int threads) {
        if (threads < 1) {
            throw new Mistake("threads must be 1 or more, but is " + threads);
        }
        return Math.min(threads, THREADS_PER_CORE * Runtime.getRuntime().availableProcessors());
    }
}
