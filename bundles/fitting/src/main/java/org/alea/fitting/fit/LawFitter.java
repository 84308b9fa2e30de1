package org.alea.fitting.fit;

import java.util.Arrays;
import java.util.List;
import org.alea.api.Cancelled;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.law.LawProvider;
import org.alea.contracts.Catalogue;
import org.alea.contracts.Fitter;
import org.alea.contracts.Installed;
import org.alea.contracts.Language;
import org.alea.contracts.LawNumerics;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Fits the laws that are installed now, knowing only what their descriptions tell. */
@Component
public final class LawFitter implements Fitter {
    /** Whole numbers whose median reaches this are more likely rounded amounts than counts. */
    private static final double LARGE_COUNT = 1000;

    /** A law that is set up numerically for each trial can take minutes, which only a user who names it expects. */
    private static final double SECONDS_FOR_A_PLUGIN = 10;

    private final Language language;
    private final Catalogue catalogue;
    private final LawNumerics numerics;

    @Activate
    public LawFitter(@Reference Language language, @Reference Catalogue catalogue, @Reference LawNumerics numerics) {
        this.language = language;
        this.catalogue = catalogue;
        this.numerics = numerics;
    }

    @Override
    public Family family(String text, String folder) {
        return read(text, folder);
    }

    private PinnedFamily read(String text, String folder) {
        return new PinnedFamily(language.partialLaw(text, folder), text, numerics);
    }

    @Override
    public Ranking rank(List<String> laws, String folder, Losses data, Method by) {
        Sample sample = Sample.of(data);
        if (by == Method.MOMENTS && sample.isCut()) {
            throw new Mistake("the moments of truncated or censored data are not those of the law; fit by mle");
        }
        Contest contest = new Contest(sample, by);
        if (laws.isEmpty()) {
            tryAll(contest, sample, folder);
        }
        for (PinnedFamily family : laws.stream().map(text -> read(text, folder)).toList()) {
            try {
                contest.enter(family, true);
            } catch (Mistake mistake) {
                contest.skip(family.name(), mistake);
            }
        }
        return contest.ranking();
    }

    private void tryAll(Contest contest, Sample sample, String folder) {
        Tally values = sample.exact();
        boolean whole = Arrays.stream(values.values).allMatch(x -> x == Math.rint(x));
        boolean counts = whole && values.min() >= 0 && values.quantile(0.5) < LARGE_COUNT;
        if (whole) {
            contest.warn(
                    "whole-numbers",
                    counts
                            ? "The values look like counts, so only discrete laws were tried; name continuous laws to fit those."
                            : "The values are whole, but do not look like counts, so only continuous laws were tried; name discrete laws to fit those.");
        }
        Sample sketch = sample.thinned(100);
        for (Installed<LawProvider> law : catalogue.all(LawProvider.class)) {
            Description description = law.description();
            if (description.isOfVectors()
                    || !description.parameters().stream()
                            .allMatch(each -> each.isOptional() || PinnedFamily.isNumber(each))) {
                continue;
            }
            try {
                PinnedFamily family = read(law.name(), folder);
                if (!family.isBuiltIn()) {
                    family.giveUpAfter(SECONDS_FOR_A_PLUGIN);
                }
                if (new Starts(family, sketch).isDiscrete() == counts) {
                    contest.enter(family, false);
                }
            } catch (Cancelled cancelled) {
                throw cancelled;
            } catch (RuntimeException failure) {
                // One faulty plug-in must not cost the user the other fits.
                contest.skip(law.name(), failure);
            }
        }
    }
}
