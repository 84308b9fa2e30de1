package org.alea.laws.check;

import java.util.Arrays;
import java.util.function.Supplier;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.law.NoFormula;

/** How one check ended. */
record Outcome(Status status, String detail) {
    /** In order of weight: where several samplers have a check in common, the weightiest outcome is reported. */
    enum Status {
        SKIPPED,
        PASSED,
        FAILED
    }

    static Outcome passed(String detail) {
        return new Outcome(Status.PASSED, detail);
    }

    static Outcome failed(String detail) {
        return new Outcome(Status.FAILED, detail);
    }

    static Outcome skipped(String detail) {
        return new Outcome(Status.SKIPPED, detail);
    }

    /** Runs a check that calls the author's code, which may throw anything. */
    static Outcome of(Supplier<Outcome> check) {
        try {
            Cancelled.check();
            return check.get();
        } catch (Cancelled cancelled) {
            throw cancelled;
        } catch (NoFormula lacking) {
            return skipped(String.valueOf(lacking.getMessage()).replaceFirst("; use simulate.*", ""));
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            return threw(thrown);
        }
    }

    static Outcome threw(Throwable thrown) {
        Cancelled.check();
        if (thrown instanceof Mistake) {
            return failed("the law refused: " + thrown.getMessage());
        }
        return failed("the law threw " + thrown
                + Arrays.stream(thrown.getStackTrace())
                        .filter(frame -> frame.getModuleName() == null && frame.getFileName() != null)
                        .findFirst()
                        .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                        .orElse(""));
    }

    boolean isFailure() {
        return status == Status.FAILED;
    }

    Outcome about(String subject) {
        return new Outcome(status, subject + ": " + detail);
    }
}
