package org.alea.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BundleListTest {
    private static final List<String> JARS = List.of("scr", "sshd-core", "laws", "log", "api", "watch", "admin");

    private final BundleList list = new BundleList(Map.of(
            "alea.bundles.first", "log  admin",
            "alea.bundles.last", "watch scr",
            "alea.bundles.idle", "laws",
            "alea.bundles.for.server", "sshd-*"));

    @Test
    void ordersTheFirstThenTheRestByNameThenTheLast() {
        assertThat(list.select(JARS, List.of())).containsExactly("log", "admin", "api", "laws", "watch", "scr");
    }

    @Test
    void aReservedBundleComesOnlyWithItsCommand() {
        assertThat(list.select(JARS, List.of("--json", "server"))).contains("sshd-core");
        assertThat(list.select(JARS, List.of("eval", "server"))).doesNotContain("sshd-core");
    }

    @Test
    void anIdleBundleIsNotStarted() {
        assertThat(JARS).filteredOn(jar -> !list.starts(jar)).containsExactly("laws");
    }
}
