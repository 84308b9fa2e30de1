package org.alea.laws.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.alea.contracts.LawChecker.Finding;
import org.alea.contracts.LawChecker.Skipped;
import org.alea.contracts.LawChecker.Verdict;

/** The outcomes of one command, as they come in. */
final class Findings {
    private final List<String> laws;
    private final Map<String, Outcome> checks = new LinkedHashMap<>();
    private final Map<String, Outcome> approximations = new LinkedHashMap<>();
    private String law = "";

    Findings(List<String> laws) {
        this.laws = laws;
    }

    void turnTo(String call) {
        law = call;
    }

    /** Of several outcomes under one name, the first of the weightiest stays. */
    void add(String name, Outcome outcome) {
        merge(checks, name, outcome);
    }

    void run(String name, Supplier<Outcome> check) {
        add(name, Outcome.of(check));
    }

    void addApproximation(String name, Outcome outcome) {
        merge(outcome.status() == Outcome.Status.SKIPPED ? checks : approximations, name, outcome);
    }

    Verdict verdict() {
        List<Skipped> skipped = checks.entrySet().stream()
                .filter(each -> each.getValue().status() == Outcome.Status.SKIPPED)
                .map(each -> new Skipped(each.getKey(), each.getValue().detail()))
                .toList();
        return new Verdict(laws, decided(checks), decided(approximations), skipped);
    }

    private void merge(Map<String, Outcome> outcomes, String name, Outcome outcome) {
        outcomes.merge(
                name,
                laws.size() > 1 && outcome.isFailure() ? outcome.about(law) : outcome,
                (first, later) -> later.status().compareTo(first.status()) > 0 ? later : first);
    }

    private static List<Finding> decided(Map<String, Outcome> outcomes) {
        return outcomes.entrySet().stream()
                .filter(each -> each.getValue().status() != Outcome.Status.SKIPPED)
                .map(each -> new Finding(
                        each.getKey(),
                        !each.getValue().isFailure(),
                        each.getValue().detail()))
                .toList();
    }
}
