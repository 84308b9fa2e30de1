package org.alea.laws;

import org.alea.api.law.Law;
import org.alea.testing.Components;
import org.alea.testing.law.LawCall;

/** The laws of this bundle, made from the text of a call. */
public final class Laws {
    public static final Components CATALOGUE = new Components();

    private Laws() {}

    public static LawCall call(String text) {
        return LawCall.parse(text, CATALOGUE);
    }

    public static Law law(String text) {
        return call(text).law();
    }
}
