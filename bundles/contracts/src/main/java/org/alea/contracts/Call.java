package org.alea.contracts;

import java.util.function.BiFunction;
import org.alea.api.Arguments;
import org.alea.api.Mistake;
import org.alea.api.Provider;

/** A provider with checked arguments. */
public record Call<P extends Provider>(Installed<P> installed, Arguments arguments) {

    /** Calls the provider, and puts its name before any mistake that it reports. */
    public <R> R make(BiFunction<P, Arguments, R> factory) {
        try {
            return factory.apply(installed.provider(), arguments);
        } catch (Mistake mistake) {
            throw new Mistake(installed.name() + ": " + mistake.getMessage(), mistake);
        }
    }
}
