package org.alea.shell.rng;

import java.math.BigInteger;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.alea.api.engine.Engine;
import org.alea.api.engine.EngineProvider;
import org.alea.contracts.Call;
import org.alea.contracts.Language;
import org.alea.shell.command.Invocation;
import org.jspecify.annotations.Nullable;

/** An engine under examination, with its {@code text} as the user wrote it. */
public record Specimen(Call<EngineProvider> call, String text, Engine engine, BigInteger seed) {

    /** The engine of this name, at the given seed or else a fresh one. */
    public static Specimen of(String engine, @Nullable BigInteger seed, Language language, Invocation invocation) {
        Call<EngineProvider> call = language.call(
                EngineProvider.class, "engine", engine, invocation.folder().toString());
        Engine made = call.make(EngineProvider::create);
        return new Specimen(call, engine, made, seed == null ? made.seedFrom(new SplittableRandom().nextLong()) : seed);
    }

    /** Asks a question, and puts the engine's name before any mistake. */
    public <R> R ask(BiFunction<Engine, BigInteger, R> question) {
        return call.make((provider, arguments) -> question.apply(engine, seed));
    }

    /** The line that says how to get the same answer again. */
    public static String facts(BigInteger seed, String engine) {
        return "seed " + seed + ", engine " + engine;
    }
}
