package org.alea.laws.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.alea.api.law.Law;
import org.alea.contracts.LawPart;
import org.alea.laws.family.Tail;

/** Decides which comparisons of a law's functions could fail, and makes those. */
record FunctionChecks(Law law, Findings findings) {
    /** Gives the bins by which to judge draws, for a law that has a sound cdf. */
    static Optional<Bins> run(Law law, Findings findings) {
        return new FunctionChecks(law, findings).run();
    }

    private Optional<Bins> run() {
        List<Landmarks> found = new ArrayList<>();
        Outcome cdf = Outcome.of(() -> {
            found.add(new Landmarks(law));
            return new Identities(found.get(0)).cdf();
        });
        findings.add("cdf", cdf);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Landmarks marks = found.get(0);
        Identities identities = new Identities(marks);
        Moments moments = new Moments(law);
        boolean tails = gives(LawPart.CDF) || gives(LawPart.SURVIVAL);
        boolean density = gives(LawPart.DENSITY) || gives(LawPart.LOG_DENSITY);
        compare("density", density || gives(LawPart.MASS), () -> {
            Outcome areas = new Areas(marks).check();
            // A cdf that was worked out from the density still ends at 1, and so tests the density's total.
            return areas.status() != Outcome.Status.PASSED || tails || gives(LawPart.QUANTILE)
                    ? areas
                    : Outcome.passed("its total is 1; the law gives no cdf to compare");
        });
        compare("survival", gives(LawPart.SURVIVAL) && gives(LawPart.CDF), identities::survival);
        compare("logDensity", gives(LawPart.LOG_DENSITY) && gives(LawPart.DENSITY), identities::logDensity);
        compare(
                "quantile",
                gives(LawPart.QUANTILE) && (tails || density),
                new RoundTrips(marks, Tail.LOWER, false)::check);
        compare(
                "upper quantile",
                gives(LawPart.INVERSE_SURVIVAL) || (gives(LawPart.QUANTILE) && (tails || density)),
                new RoundTrips(marks, Tail.UPPER, gives(LawPart.INVERSE_SURVIVAL) && gives(LawPart.SURVIVAL))::check);
        compare("mean", gives(LawPart.MEAN), moments::mean);
        compare("variance", gives(LawPart.VARIANCE), moments::variance);
        return Optional.of(new Bins(marks));
    }

    private void compare(String name, boolean independent, Supplier<Outcome> check) {
        findings.run(name, independent ? check : () -> Outcome.skipped("the law gives no second formula to compare"));
    }

    private boolean gives(LawPart part) {
        return LawPart.givenBy(law).contains(part);
    }
}
