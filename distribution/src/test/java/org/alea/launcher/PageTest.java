package org.alea.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.alea.launcher.Page.Example;
import org.alea.launcher.Page.Model;
import org.junit.jupiter.api.Test;

class PageTest {

    @Test
    void findsCommandsAndModelsButNotShellBlocks() {
        Page page = Page.parse("page", """
                ```sh
                $ skipped
                ```
                ```console
                $ ./alea eval 'a = 1
                a'
                1
                $ ./alea eval x
                error: x is unknown
                ```
                ```alea
                X ~ Normal(0, 1)
                ```
                """.lines().toList());
        assertThat(page.examples())
                .containsExactly(
                        new Example("page:5", "./alea eval 'a = 1\na'", List.of("1")),
                        new Example("page:8", "./alea eval x", List.of("error: x is unknown")));
        assertThat(page.examples()).extracting(Example::fails).containsExactly(false, true);
        assertThat(page.models()).containsExactly(new Model("page:11", "X ~ Normal(0, 1)"));
    }

    @Test
    void onlyDotsMayDiffer() {
        Example example = new Example("", "", List.of("mean 1.5 in ... s", "...", "end"));
        assertThat(example.matches("mean 1.5 in 0.2 s\nend\n")).isTrue();
        assertThat(example.matches("mean 1.5 in 3 s \na\nb\nend")).isTrue();
        assertThat(example.matches("mean 125 in 3 s\nend\n")).isFalse();
        assertThat(example.matches("mean 1.5 in 3\n s\nend\n")).isFalse();
        assertThat(example.matches("mean 1.5 in 3 s\nend\nmore\n")).isFalse();
    }
}
