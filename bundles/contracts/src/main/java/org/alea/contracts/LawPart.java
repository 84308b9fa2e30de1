package org.alea.contracts;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.alea.api.engine.Source;
import org.alea.api.law.Law;

/** What the author of a {@link Law} may give, by overriding its method. */
public enum LawPart {
    DENSITY("density", double.class),
    LOG_DENSITY("logDensity", double.class),
    MASS("mass", double.class),
    CDF("cdf", double.class),
    SURVIVAL("survival", double.class),
    QUANTILE("quantile", double.class),
    INVERSE_SURVIVAL("inverseSurvival", double.class),
    MEAN("mean"),
    VARIANCE("variance"),
    SAMPLER("sampler", Source.class);

    /** The value is a plain number, which holds on to no class loader. */
    private static final ClassValue<Integer> MASKS = new ClassValue<>() {
        @Override
        protected Integer computeValue(Class<?> type) {
            return Arrays.stream(values())
                    .filter(part -> part.isOverriddenIn(type))
                    .mapToInt(part -> part.bit)
                    .sum();
        }
    };

    private final String method;

    @SuppressWarnings("ImmutableEnumChecker") // Never written to.
    private final Class<?>[] parameters;

    @SuppressWarnings("EnumOrdinal") // The masks are never stored.
    private final int bit = 1 << ordinal();

    LawPart(String method, Class<?>... parameters) {
        this.method = method;
        this.parameters = parameters;
    }

    /** The parts that the author of a law gave, whether or not it has been completed since. */
    public static Set<LawPart> givenBy(Law law) {
        int mask = MASKS.get(Completed.asWritten(law).getClass());
        Set<LawPart> given = EnumSet.noneOf(LawPart.class);
        for (LawPart part : values()) {
            if ((mask & part.bit) != 0) {
                given.add(part);
            }
        }
        return given;
    }

    private boolean isOverriddenIn(Class<?> type) {
        try {
            return type.getMethod(method, parameters).getDeclaringClass() != Law.class;
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("every law has the method " + method, e);
        }
    }
}
