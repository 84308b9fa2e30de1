package org.alea.laws.composite;

import java.util.List;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Parameter;
import org.alea.api.Range;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.api.value.Shape;
import org.alea.laws.family.Column;
import org.alea.laws.family.Family;
import org.alea.laws.family.SameRows;
import org.alea.laws.sampling.Scratch;
import org.alea.laws.table.Constant;
import org.osgi.service.component.annotations.Component;

/** A law whose chance of 0 is set apart from the rest. */
@Component(service = LawProvider.class)
public final class ZeroModified extends Family {

    public ZeroModified() {
        super(Description.of(
                        "ZeroModified",
                        "0 with chance p0, and otherwise a law given that it is not 0",
                        Parameter.of("law", Parameter.Kind.LAW, "a law of numbers, usually of counts"),
                        Parameter.number(
                                "p0", Range.PROBABILITY, "the chance of 0; p0 = 0 gives the zero-truncated law"))
                .method(Mixture.COMPOSITION, "0 if U is at most p0, else a draw from the law without its 0")
                .example("ZeroModified(Poisson(2), 0.6)"));
    }

    @Override
    public Law create(Arguments arguments) {
        Law law = arguments.law("law");
        double p0 = arguments.number("p0");
        return p0 == 1
                ? Constant.at(0)
                : new MixtureLaw(new Weights(p0, 1 - p0), List.of(Constant.at(0), Restriction.nonZero(law)));
    }

    @Override
    public Shape shape(Arguments arguments) {
        return Truncated.scalar(arguments);
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        Source source = rows.source();
        Column p0 = new Column(arguments, rows, "p0");
        Scratch uniforms = new Scratch();
        Composition.Choice choice = (which, chosen, count) -> {
            double[] chances = p0.read(which, count);
            double[] u = uniforms.doubles(count);
            source.uniforms(u, count);
            for (int i = 0; i < count; i++) {
                chosen[i] = (int) (Double.doubleToRawLongBits(chances[i] - u[i]) >>> 63);
            }
        };
        List<RowSampler> parts = List.of(SameRows.of(Constant.at(0), source), new Retries(rows, new NotZero()));
        return new Composition(choice, parts.size(), parts::get, true, source);
    }

    private static final class NotZero implements Retries.Condition {
        @Override
        public boolean holds(double x, int place) {
            return x != 0;
        }

        @Override
        public Law restrict(Law law, int place) {
            return Restriction.nonZero(law);
        }
    }
}
