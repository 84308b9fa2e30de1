package org.alea.estimators.importance;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.alea.api.Arguments;
import org.alea.api.Description;
import org.alea.api.Mistake;
import org.alea.api.Parameter;
import org.alea.api.estimator.Estimation;
import org.alea.api.estimator.EstimatorProvider;
import org.alea.api.estimator.Experiment;
import org.alea.api.value.Text;
import org.osgi.service.component.annotations.Component;

/** Importance sampling. */
@Component
public final class Importance implements EstimatorProvider {

    @Override
    public Description description() {
        return Description.of(
                        "Importance",
                        "Draws a variable from another law, and weights each replication to make up for it",
                        Parameter.of(
                                "variable",
                                Parameter.Kind.EXPRESSION,
                                "a name that the model draws with ~, or a list of them"),
                        Parameter.of(
                                        "law",
                                        Parameter.Kind.EXPRESSION,
                                        "the law to draw it from; further pairs of a variable and its law may follow")
                                .repeated())
                .example("Importance(Z, Normal(5, 1))");
    }

    @Override
    public Estimation<?> prepare(Arguments arguments, Experiment experiment) {
        List<String> texts = new ArrayList<>(List.of(arguments.text("variable")));
        arguments.items("law").forEach(each -> texts.add(((Text) each).value()));
        if (texts.size() % 2 == 1) {
            throw new Mistake(texts.get(texts.size() - 1)
                    + " has no law; write pairs, as in Importance(X, Normal(3, 1), Y, Exponential(0.5))");
        }
        Map<String, String> laws = new LinkedHashMap<>();
        for (int pair = 0; pair < texts.size(); pair += 2) {
            List<String> names = members(texts.get(pair));
            // One variable may be a vector, and its law a list.
            List<String> proposals = names.size() > 1 ? members(texts.get(pair + 1)) : List.of(texts.get(pair + 1));
            if (proposals.size() != names.size() && proposals.size() != 1) {
                throw new Mistake(
                        texts.get(pair) + " needs " + names.size() + " laws, but is given " + proposals.size());
            }
            boolean listOfOne = names.size() == 1
                    && !names.get(0).equals(texts.get(pair))
                    && members(proposals.get(0)).size() == 1;
            for (int i = 0; i < names.size(); i++) {
                String law = proposals.get(i % proposals.size());
                if (laws.put(names.get(i), listOfOne ? members(law).get(0) : law) != null) {
                    throw new Mistake(names.get(i) + " is given two laws; give it one");
                }
            }
        }
        return new ImportanceEstimation(experiment, experiment.model().proposing(laws));
    }

    /** The members of {@code [a, b]}; any other expression is its own only member. The text has been parsed before. */
    private static List<String> members(String text) {
        List<String> members = new ArrayList<>();
        int depth = 0;
        int start = 1;
        boolean quoted = false;
        for (int i = 0; i < text.length() && text.startsWith("["); i++) {
            char c = text.charAt(i);
            quoted ^= c == '"';
            if (!quoted) {
                depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
                if (depth == 0 || (depth == 1 && c == ',')) {
                    members.add(text.substring(start, i).strip());
                    start = i + 1;
                }
                if (depth == 0) {
                    return start == text.length() ? members : List.of(text);
                }
            }
        }
        return List.of(text);
    }
}
