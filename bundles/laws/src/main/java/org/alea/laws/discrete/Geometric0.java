package org.alea.laws.discrete;

import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.laws.family.Family;
import org.osgi.service.component.annotations.Component;

/** The geometric law that counts failures. */
@Component(service = LawProvider.class)
public final class Geometric0 extends Family {

    public Geometric0() {
        super(Description.of(
                        "Geometric0",
                        "The number of failures before the first success, from 0, as R's dgeom",
                        GeometricLaw.PROB)
                .method("table", GeometricLaw.TABLE)
                .method("logarithm", "floor(ln U / ln(1 - prob))")
                .method("trials", "The number of uniforms before the first U <= prob; prob at least 1e-6")
                .example("Geometric0(0.1)"));
    }

    @Override
    public Law create(Arguments arguments) {
        return new GeometricLaw(0, arguments.number("prob"), arguments.method());
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        return GeometricLaw.byRow(0, arguments, rows);
    }
}
