package org.alea.language.compile;

import org.alea.api.value.Value;

/** What a name holds when it was defined but cannot be read here. */
record Unavailable(String reason) implements Value {

    @Override
    public String kind() {
        return "nothing";
    }
}
