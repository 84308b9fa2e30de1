package org.alea.testing;

import java.util.List;
import java.util.Map;
import org.alea.api.Mistake;
import org.alea.api.Warning;
import org.alea.api.estimator.Model;
import org.alea.api.estimator.SteeredModel;
import org.alea.contracts.CompiledModel;
import org.alea.contracts.Installed;
import org.alea.contracts.ModelInputs;

/** A model that a test writes in Java. It needs only outputs, a block size and an evaluator, and has no variants. */
public interface FakeModel extends CompiledModel {

    @Override
    default List<Warning> warnings() {
        return List.of();
    }

    @Override
    default List<Installed<?>> providers() {
        return List.of();
    }

    @Override
    default List<String> namedDraws() {
        return List.of();
    }

    @Override
    default boolean isScalar() {
        return outputs().size() == 1;
    }

    @Override
    default Model alsoReporting(String expression) {
        throw new Mistake("a fake model has no names");
    }

    @Override
    default Model proposing(Map<String, String> laws) {
        throw new Mistake("a fake model has no names");
    }

    @Override
    default SteeredModel steered() {
        throw new Mistake("a fake model cannot be steered");
    }

    @Override
    default ModelInputs inputs(int output) {
        throw new Mistake("a fake model has no names");
    }
}
