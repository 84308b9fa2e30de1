package org.alea.language.compile;

import java.util.List;
import org.alea.api.Warning;
import org.alea.api.estimator.Evaluator;
import org.alea.contracts.CompiledModel;
import org.alea.contracts.Installed;
import org.alea.language.program.BlockEvaluator;
import org.alea.language.program.Program;
import org.alea.language.syntax.Span;
import org.jspecify.annotations.Nullable;

/**
 * A compiled model.
 *
 * @param given the place of its first {@code given}, if it has one
 */
record BlockModel(
        Program program,
        List<String> outputs,
        boolean isScalar,
        int blockSize,
        @Nullable Span given,
        List<Warning> warnings,
        List<Installed<?>> providers)
        implements CompiledModel {

    @Override
    public Evaluator evaluator() {
        return new BlockEvaluator(program, blockSize, given);
    }
}
