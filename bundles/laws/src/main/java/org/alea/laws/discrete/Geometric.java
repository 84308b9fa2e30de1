package org.alea.laws.discrete;

import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.law.RowSampler;
import org.alea.api.law.Rows;
import org.alea.laws.family.Family;
import org.osgi.service.component.annotations.Component;

/** The geometric law that counts trials. */
@Component(service = LawProvider.class)
public final class Geometric extends Family {

    public Geometric() {
        super(Description.of(
                        "Geometric",
                        "The number of trials up to and including the first success, from 1",
                        GeometricLaw.PROB)
                .method("table", GeometricLaw.TABLE)
                .method("logarithm", "1 + floor(ln U / ln(1 - prob))")
                .method("trials", "The index of the first U <= prob; prob at least 1e-6")
                .example("Geometric(0.1)"));
    }

    @Override
    public Law create(Arguments arguments) {
        return new GeometricLaw(1, arguments.number("prob"), arguments.method());
    }

    @Override
    protected RowSampler byRow(Arguments arguments, Rows rows) {
        return GeometricLaw.byRow(1, arguments, rows);
    }
}
