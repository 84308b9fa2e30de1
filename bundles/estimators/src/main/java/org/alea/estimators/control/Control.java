package org.alea.estimators.control;

import java.util.ArrayList;
import java.util.List;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.estimator.Estimation;
import org.alea.api.estimator.EstimatorProvider;
import org.alea.api.estimator.Experiment;
import org.alea.api.value.Text;
import org.osgi.service.component.annotations.Component;

/** Control variates. */
@Component
public final class Control implements EstimatorProvider {

    @Override
    public Description description() {
        return Description.of(
                        "Control",
                        "Corrects the average by how far quantities with known means fell from them",
                        Parameter.of(
                                "expr",
                                Parameter.Kind.EXPRESSION,
                                "a control, or a vector of them, in the model's names"),
                        Parameter.of(
                                        "knownMean",
                                        Parameter.Kind.EXPRESSION,
                                        "its exact mean; further pairs of a control and its mean may follow")
                                .repeated())
                .example("Control(U, 1/2)");
    }

    @Override
    public Estimation<?> prepare(Arguments arguments, Experiment experiment) {
        List<String> texts = new ArrayList<>(List.of(arguments.text("expr")));
        arguments.items("knownMean").forEach(each -> texts.add(((Text) each).value()));
        if (texts.size() % 2 == 1) {
            throw new Mistake(
                    texts.get(texts.size() - 1) + " has no known mean; write pairs, as in Control(U, 1/2, U^2, 1/3)");
        }
        return new ControlEstimation(experiment, Controls.of(experiment, texts));
    }
}
