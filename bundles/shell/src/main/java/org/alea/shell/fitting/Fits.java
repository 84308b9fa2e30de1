package org.alea.shell.fitting;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.alea.api.Warning;
import org.alea.contracts.Fitter;
import org.alea.shell.format.Digits;
import org.alea.shell.format.Result;
import org.alea.shell.format.Table;

/** The result of {@code fit}. */
public record Fits(
        long n,
        long missing,
        long censored,
        String by,
        List<Fitter.Fit> fits,
        List<Fitter.Skipped> skipped,
        List<Warning> warnings)
        implements Result {
    private static final int DIGITS = 6;

    @Override
    public String text() {
        Table ranks = Table.ofNumbers(1).row("law", "log-likelihood", "AIC", "BIC", "KS");
        Table details = Table.ofWords();
        for (Fitter.Fit fit : fits) {
            Double ks = fit.ks();
            ranks.row(
                    fit.name(),
                    hundredths(fit.logLikelihood()),
                    hundredths(fit.aic()),
                    hundredths(fit.bic()),
                    ks == null ? "-" : String.format(Locale.ROOT, "%.4f", ks),
                    fit.converged() ? "" : "not converged");
            details.row(
                    fit.name(),
                    fit.parameters().entrySet().stream()
                            .map(each -> estimate(fit, each.getKey(), each.getValue()))
                            .collect(Collectors.joining(", ")));
            fit.notes().forEach(note -> details.row("", note));
        }
        skipped.forEach(each -> details.row(each.name(), "skipped: " + each.reason()));
        return ranks + "\n" + details + "\n" + (fits.size() > 1 ? "First by AIC: " : "")
                + fits.get(0).law() + "\n"
                + Digits.count(n) + (n == 1 ? " value" : " values")
                + (censored > 0 ? ", " + Digits.count(censored) + " censored" : "")
                + (by.equals("mle") ? ", by maximum likelihood; standard errors in brackets.\n" : ", by moments.\n");
    }

    private static String estimate(Fitter.Fit fit, String name, double value) {
        if (!fit.stdErrors().containsKey(name)) {
            return name + " " + Digits.exact(value) + " (pinned)";
        }
        Double error = fit.stdErrors().get(name);
        return name + " "
                + (error == null
                        ? Digits.significant(value, DIGITS)
                        : Digits.within(value, error) + " (" + Digits.within(error, error) + ")");
    }

    private static String hundredths(double x) {
        return Double.isFinite(x) ? String.format(Locale.ROOT, "%.2f", x) : Digits.exact(x);
    }

    @Override
    public String toString() {
        return text().stripTrailing();
    }
}
