package org.alea.laws.completion;

import java.util.Objects;
import org.alea.api.law.Law;
import org.alea.laws.numeric.DeferredLaw;

/** Decides what a law that a provider made still needs. */
public final class Completion {
    /** This bundle's laws guard their own arguments, and lack only what cannot be worked out. */
    private static final ClassValue<Boolean> BUILT_IN = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return Objects.equals(type.getClassLoader(), Completion.class.getClassLoader())
                    && Objects.equals(type.getProtectionDomain(), Completion.class.getProtectionDomain());
        }
    };

    private Completion() {}

    /** For a law that serves a whole run. */
    public static Law lasting(Law law) {
        if (law instanceof DeferredLaw deferred) {
            return deferred.full();
        }
        return BUILT_IN.get(law.getClass()) ? law : new CompletedLaw(new Written(law), false);
    }

    /** For a law that serves one replication. */
    public static Law passing(Law law) {
        return BUILT_IN.get(law.getClass()) ? law : new CompletedLaw(new Written(law), true);
    }
}
