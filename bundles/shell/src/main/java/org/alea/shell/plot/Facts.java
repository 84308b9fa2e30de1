package org.alea.shell.plot;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.alea.api.Warning;
import org.alea.shell.format.Digits;

/** Where a picture's values came from. Data have no seed and no engine. */
record Facts(long n, Optional<BigInteger> seed, Optional<String> engine, List<Warning> warnings) {
    /** For a subtitle. */
    String line() {
        return "n = " + Digits.count(n) + seed.map(each -> ", seed " + each).orElse("")
                + engine.map(each -> ", " + each).orElse("");
    }
}
