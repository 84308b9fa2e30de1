package org.alea.laws.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.law.Distribution;
import org.alea.api.law.Law;
import org.alea.api.law.LawProvider;
import org.alea.api.value.Value;
import org.alea.contracts.Catalogue;
import org.alea.contracts.Installed;
import org.alea.contracts.Language;
import org.alea.contracts.LawChecker;
import org.alea.contracts.ModelText;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The checks of a law, as a service. */
@Component
public final class Checker implements LawChecker {
    private final Language language;
    private final Catalogue catalogue;

    @Activate
    public Checker(@Reference Language language, @Reference Catalogue catalogue) {
        this.language = language;
        this.catalogue = catalogue;
    }

    @Override
    public Verdict check(Request request) {
        String text = request.law().strip();
        List<String> calls = catalogue
                .find(LawProvider.class, text)
                .map(family -> Examples.of(family.description(), call -> isAccepted(call, request)))
                .orElse(List.of(text));
        Findings findings = new Findings(calls);
        for (String call : calls) {
            findings.turnTo(call);
            examine(call, request, findings);
        }
        return findings.verdict();
    }

    private void examine(String text, Request request, Findings findings) {
        Distribution law;
        try {
            law = read(text, request);
        } catch (Mistake | Cancelled notTheLawsFault) {
            throw notTheLawsFault;
        } catch (RuntimeException | LinkageError | AssertionError thrown) {
            findings.add("create", Outcome.threw(thrown));
            return;
        }
        Outcome whole = Outcome.of(() -> {
            Bins bins = law instanceof Law scalar
                    ? FunctionChecks.run(scalar, findings).orElse(null)
                    : null;
            SamplerChecks samplers = new SamplerChecks(
                    law, new Trials(request, findings, law, bins), findings, call -> read(call.toString(), request));
            Optional<CallText> call = CallText.of(text);
            Optional<Installed<LawProvider>> family =
                    call.flatMap(each -> catalogue.find(LawProvider.class, each.name()));
            if (family.isEmpty()) {
                samplers.usual("");
            } else {
                samplers.methods(family.get().description(), call.get());
                samplers.rows(
                        call.get(), each -> language.call(LawProvider.class, "law", each.toString(), request.folder()));
            }
            return Outcome.passed("");
        });
        if (whole.status() != Outcome.Status.PASSED) {
            findings.add("create", Outcome.failed(whole.detail()));
        }
    }

    private boolean isAccepted(String call, Request request) {
        try {
            read(call, request);
            return true;
        } catch (RuntimeException | LinkageError | AssertionError thrown) {
            // Anything but a refusal is for the checks to report.
            return !(thrown instanceof Mistake);
        }
    }

    private Distribution read(String text, Request request) {
        Value value = language.evaluate(new ModelText(text, "", request.folder(), Map.of()))
                .value();
        if (value instanceof Distribution law) {
            return law;
        }
        throw new Mistake("only a law can be checked, such as 'Gamma(2, 3)', but this is " + value.kind());
    }
}
