package org.alea.laws.hierarchy;

import java.util.function.DoubleFunction;
import org.alea.api.law.Law;
import org.alea.api.law.Support;
import org.alea.contracts.Inversion;
import org.alea.contracts.LawNumerics;
import org.alea.laws.completion.Completion;
import org.alea.laws.inversion.Inversions;
import org.osgi.service.component.annotations.Component;

/** This bundle's numerical methods, as a service. */
@Component
public final class Numerics implements LawNumerics {
    @Override
    public Law complete(Law law) {
        return Completion.lasting(law);
    }

    @Override
    public Law completeForOneRow(Law law) {
        return Completion.passing(law);
    }

    @Override
    public Law marginal(Law prior, DoubleFunction<Law> given, Support support) {
        return new Marginal(prior, given, support);
    }

    @Override
    public Inversion inverse(Law law) {
        return Inversions.of(law);
    }
}
