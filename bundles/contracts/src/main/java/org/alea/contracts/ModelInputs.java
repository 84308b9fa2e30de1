package org.alea.contracts;

import java.util.List;
import org.alea.api.engine.Source;
import org.alea.api.estimator.Evaluator;

/** One output of a model, as a function of independent inputs: for each name that is drawn, its own randomness. */
public interface ModelInputs {
    /** In the order in which they are first drawn. */
    List<Input> inputs();

    /** Whether the model has a {@code given}, which ties its inputs together, so that there is no {@link #mixer}. */
    boolean isConditional();

    /** A new evaluator of the model's own replications: the output, then the value of each {@code single} input. */
    Evaluator values();

    /** A new mixer for one thread. It throws {@code NoFormula} if a law that it inverts has no quantile. */
    Mixer mixer();

    /** The same, with each law that has a random parameter drawn afresh rather than inverted. */
    ModelInputs withoutInversion();

    /**
     * All the draws of one name, or of one loop that is not written out.
     *
     * @param single whether it is one number
     * @param matters whether the output is computed from it
     * @param inverted whether it has a random parameter, so that the input is the uniform behind it
     * @param holdsAlone whether it can be held while all others change, which a first-order index needs
     * @param changesAlone whether it can change while all others are held, which a total index needs
     */
    record Input(
            String name, boolean single, boolean matters, boolean inverted, boolean holdsAlone, boolean changesAlone) {}

    /** Evaluates the output on two samples of the inputs, and on mixtures of them. It owns the arrays that it returns. */
    interface Mixer {
        /** The most rows of a sample. */
        int rows();

        /** Draws two independent samples, and returns the output on each, valid until the next draw. */
        double[][] draw(Source source, int count);

        /** The output with this input from the second sample and the others from the first, valid until the next call. */
        double[] swapping(int input);
    }
}
