package org.alea.language.steer;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.alea.api.value.Value;
import org.alea.contracts.Steerable;
import org.alea.language.draw.LawCall;
import org.alea.language.draw.Laws;

/** The calls that made a model's fixed laws, where steering needs more than the law itself. Any thread may use it. */
public final class Origins {
    private static final int MAX_LAWS = 1 << 17;

    private final Map<Value, LawCall> calls = Collections.synchronizedMap(new IdentityHashMap<>());

    /** Resolves a call whose arguments are fixed. */
    public Value resolve(LawCall call) {
        Value law = call.resolve();
        boolean matters = call.family().provider() instanceof Steerable
                || call.parameters().stream().anyMatch(each -> Laws.isLaw(call.argument(each.name())));
        if (matters && isComplete()) {
            calls.putIfAbsent(law, call);
        }
        return law;
    }

    /** Adds those of another compilation, which has ended. */
    public void include(Origins other) {
        calls.putAll(other.calls);
    }

    Optional<LawCall> of(Value law) {
        return Optional.ofNullable(calls.get(law));
    }

    /** Whether a law with no origin here is known to be made of no others. */
    boolean isComplete() {
        return calls.size() < MAX_LAWS;
    }
}
