package org.alea.shell.rng;

import java.math.BigInteger;
import java.util.function.BiFunction;
import org.alea.api.engine.Engine;
import org.alea.api.engine.EngineProvider;
import org.alea.contracts.Call;

/** An engine under examination, with its {@code text} as the user wrote it. */
record Specimen(Call<EngineProvider> call, String text, Engine engine, BigInteger seed) {

    /** Asks a question, and puts the engine's name before any mistake. */
    <R> R ask(BiFunction<Engine, BigInteger, R> question) {
        return call.make((provider, arguments) -> question.apply(engine, seed));
    }

    /** The line that says how to get the same answer again. */
    static String facts(BigInteger seed, String engine) {
        return "seed " + seed + ", engine " + engine;
    }
}
