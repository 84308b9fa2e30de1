package org.alea.shell.rng;

import java.util.SplittableRandom;
import org.alea.api.engine.Engine;
import org.alea.api.engine.EngineProvider;
import org.alea.contracts.Call;
import org.alea.contracts.Language;
import org.alea.shell.command.Invocation;
import org.alea.shell.options.Values;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The engine that an {@code rng:} command examines, and its seed. */
final class EngineOptions {
    @Parameters(paramLabel = "ENGINE", description = "A name, or a call in single quotes; see engines.")
    String engine = "";

    @Option(
            names = "--seed",
            paramLabel = "SEED",
            description = "Any whole number from 0. Default: a fresh one, which is reported.")
    @Nullable
    String seed;

    Specimen read(Language language, Invocation invocation) {
        Call<EngineProvider> call = language.call(
                EngineProvider.class, "engine", engine, invocation.folder().toString());
        Engine made = call.make(EngineProvider::create);
        return new Specimen(
                call,
                engine,
                made,
                seed == null ? made.seedFrom(new SplittableRandom().nextLong()) : Values.seed(seed));
    }
}
