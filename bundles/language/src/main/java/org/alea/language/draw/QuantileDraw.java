package org.alea.language.draw;

import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.law.Law;
import org.alea.api.law.NoFormula;
import org.alea.language.term.Buffers;
import org.alea.language.term.Dependent;
import org.alea.language.term.RandomNumbers;

/** A draw with random parameters, made from a given uniform for each row. */
public final class QuantileDraw {
    private final Draw draw;
    private final Buffers buffers;

    /** The draw must {@link #suits suit}, and {@code in} are its inputs. */
    public QuantileDraw(Draw draw, double[][] in) {
        this.draw = draw;
        this.buffers = new Buffers(draw.columns(), in);
    }

    /** Whether it is one number from a family whose arguments are all numbers, so that a law for each row is cheap. */
    public static boolean suits(Draw draw) {
        return draw.law() instanceof LawCall call
                && call.shape().rank() == 0
                && call.parameters().stream().allMatch(each -> RandomNumbers.isNumeric(call.argument(each.name())));
    }

    /** A {@link NoFormula} is thrown as it is, so that the caller can take another way. */
    public void fill(double[] uniforms, double[] out, int count) {
        try {
            for (int row = 0; row < count; row++) {
                Cancelled.check();
                if (!(Dependent.fix(draw.law(), buffers.row(row)) instanceof Law law)) {
                    throw new NoFormula("quantile");
                }
                out[row] = law.quantile(uniforms[row]);
            }
        } catch (NoFormula none) {
            throw none;
        } catch (Mistake mistake) {
            throw draw.span().locate("", mistake);
        }
    }
}
