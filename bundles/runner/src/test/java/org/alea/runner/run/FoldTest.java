package org.alea.runner.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FoldTest {

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 16, 17, 255, 256, 257, 273, 4096, 5000})
    void anySizingOfTasksGivesTheSameTree(int chunks) {
        SplittableRandom random = new SplittableRandom(chunks);
        for (int trial = 0; trial < 20; trial++) {
            Fold<String> fold = new Fold<>(0, FoldTest::merge);
            while (fold.next() < chunks) {
                Node node = Node.largest(fold.next(), 1L << random.nextInt(trial + 1));
                fold.add(node, tree(node, chunks));
            }
            assertThat(fold.total()).isEqualTo(tree(new Node(0, 4), chunks));
        }
    }

    @Test
    void aNodeOutOfTurnIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> new Fold<>(0, FoldTest::merge).add(new Node(1, 0), "1"));
        assertThatIllegalArgumentException().isThrownBy(() -> new Node(8, 1));
    }

    /** The definition: a node's children, from left to right. */
    private static String tree(Node node, int chunks) {
        if (node.level() == 0) {
            return Long.toString(node.first());
        }
        Node child = new Node(node.first(), node.level() - 1);
        String summary = tree(child, chunks);
        while (child.end() < Math.min(node.end(), chunks)) {
            child = new Node(child.end(), child.level());
            summary = merge(summary, tree(child, chunks));
        }
        return summary;
    }

    private static String merge(String earlier, String later) {
        return "(" + earlier + " " + later + ")";
    }
}
