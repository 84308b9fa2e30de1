package org.alea.contracts;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalLong;
import org.alea.api.engine.Engine;

/** Tells an author whether a law's samplers and functions agree with each other. */
public interface LawChecker {
    /** A law that is wrong, or that throws, fails a check. Only text that gives no law is a {@code Mistake}. */
    Verdict check(Request request);

    /**
     * What to check.
     *
     * @param law text in the model language whose value is a law, or the bare name of a family
     * @param folder the absolute path from which relative paths start
     * @param engine one that splits
     * @param draws how many to take from each sampler, however long that takes; empty to leave it to the checker
     */
    record Request(String law, String folder, Engine engine, BigInteger seed, OptionalLong draws) {}

    /**
     * What was found.
     *
     * @param laws the calls that were checked
     * @param approximations methods that do not claim to be exact, and so have no part in the verdict
     */
    record Verdict(List<String> laws, List<Finding> checks, List<Finding> approximations, List<Skipped> skipped) {
        /** Whether every check passed. */
        public boolean passed() {
            return checks.stream().allMatch(Finding::passed);
        }
    }

    /** One check: what was compared or, where it failed, what disagrees and where. */
    record Finding(String name, boolean passed, String detail) {}

    /** A check that does not apply to this law, and why. */
    record Skipped(String name, String detail) {}
}
