package org.alea.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.alea.api.Arguments;
import org.alea.api.Mistake;
import org.alea.api.value.Numbers;
import org.alea.api.value.Scalar;
import org.alea.api.value.Text;
import org.alea.api.value.Value;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataTest {
    @TempDir
    Path folder;

    /** In the tables, / ends a line and ` is a double quote. */
    private Value read(String content, @Nullable String column) throws IOException {
        Path file = Files.writeString(
                folder.resolve("claims.csv"), content.replace('/', '\n').replace('`', '"'));
        Map<String, Value> values = new HashMap<>(Map.of("path", new Text(file.toString())));
        if (column != null) {
            values.put("column", column.matches("\\d") ? Scalar.of(Integer.parseInt(column)) : new Text(column));
        }
        return new Data().apply(new Arguments(values, ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1.5/-20|",
                "loss/1.5/-2e1///|",
                "/loss/ 1.5 /`-20`/|loss",
                "date,loss/1980-01-03,1.5/1980-01-04,-20|",
                "1980-01-03,1.5/1980-01-04,-20|",
                "fire,1.5/flood,-20|2",
                "id,loss/1,1.5//2,-20|2",
                ",loss/0,1.5/1,-20|2",
                "note,loss/`a, b/c`,1.5/,-20|loss",
                "name,2019/a,1.5/b,-20|2019",
                "id,größe/NA,+1.5/2,-20.|größe"
            })
    void readsAColumn(String content, @Nullable String column) throws IOException {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            assertThat(read(content.replace("/", lineEnd), column)).isEqualTo(Numbers.vector(1.5, -20));
            assertThat(read("\uFEFF" + content.replace("/", lineEnd), column)).isEqualTo(Numbers.vector(1.5, -20));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''||is empty",
                "loss/||no rows",
                "id,loss/1,2||are `id`, `loss`",
                "id,loss/1,2|los|did you mean loss?",
                "id,loss/1,2|3|no column 3",
                "id,loss/1,2|0|from 1",
                "1/2|loss|no header",
                "a,a/1,2|a|both column 1 and column 2",
                "a,b/x,y||no column of numbers",
                "id,loss/1,NA/2,3||several columns",
                "id,loss/1,`$1,200`||several columns",
                "id,loss/1,2/2,|loss|row 3, column `loss`: the cell is empty",
                "loss/1//2||row 3",
                "loss/1/2d||`2d` is not a number",
                "loss/1e999||is not a number",
                "loss/1e||is not a number",
                "NA/1/2||row 1",
                "fire,NA/flood,2|2|row 1",
                "1.5,A1/2.5,17|1|may be a header",
                "1.2x/1/2||row 1",
                "#VALUE!/1||row 1",
                "a;b/1;2||semicolons",
                "1,5;2,5/3,5;4,5|1|semicolons",
                "loss/1,5/2,5||decimal commas",
                "1,5/2,05|1|decimal commas",
                "loss/`1,5`||is not a number",
                "a,b/1,2/3|a|1 in row 3",
                "a,b/1,`x/2,y|a|not a clean CSV",
                "a,b/1,`x`y|a|not a clean CSV"
            })
    void refusesWithTheCause(String content, @Nullable String column, String message) {
        assertThatThrownBy(() -> read(content, column))
                .isInstanceOf(Mistake.class)
                .hasMessageContaining(message.replace('`', '"'));
    }

    @Test
    void readsPastItsSample() throws IOException {
        String rows = "é,1.25/".repeat(200_000);
        assertThat(((Numbers) read(rows, null)).toArray()).hasSize(200_000).containsOnly(1.25);
        assertThatThrownBy(() -> read(rows + "é,x", null)).hasMessageContaining("row 200001, column 2");
    }
}
