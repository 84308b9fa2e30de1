package org.alea.language.compile;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.alea.api.Mistake;
import org.alea.contracts.Spelling;
import org.alea.language.syntax.Expression;
import org.alea.language.syntax.Parser;
import org.alea.language.syntax.Statement;

/** Applies {@code --set}: each setting takes the place of the first definition of its name. */
final class Settings {

    private Settings() {}

    static List<Statement> apply(List<Statement> model, Map<String, String> settings) {
        Map<String, Integer> places = new LinkedHashMap<>();
        for (int i = 0; i < model.size(); i++) {
            if (model.get(i) instanceof Statement.Definition definition) {
                places.putIfAbsent(definition.name(), i);
            }
        }
        List<Statement> changed = new ArrayList<>(model);
        new TreeMap<>(settings).forEach((name, text) -> {
            Integer place = places.get(Normalizer.normalize(name, Normalizer.Form.NFC));
            if (place == null) {
                String hint = Spelling.hint(name, places.keySet());
                throw new Mistake("--set " + name + ": the model does not define \"" + name + '"'
                        + (hint.isEmpty() && !places.isEmpty()
                                ? "; it defines " + String.join(", ", places.keySet())
                                : hint));
            }
            Statement.Definition old = (Statement.Definition) model.get(place);
            Expression value = Parser.expression(text, "--set " + name);
            Statement.Mode mode = old.mode() == Statement.Mode.DRAW ? Statement.Mode.DRAW_IF_LAW : old.mode();
            changed.set(place, new Statement.Definition(old.name(), List.of(), mode, value, value.span()));
        });
        return changed;
    }
}
