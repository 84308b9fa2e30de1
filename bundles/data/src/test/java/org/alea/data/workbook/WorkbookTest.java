package org.alea.data.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.alea.api.Mistake;
import org.alea.contracts.Dialect;
import org.alea.contracts.Observations;
import org.alea.data.LocalData;
import org.alea.data.table.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
    private static final String ONE = "<row><c><v>1</v></c></row>";

    @TempDir
    Path folder;

    private final Map<String, String> parts = new LinkedHashMap<>();
    private String settings = "";

    @Test
    void readsEachKindOfCellInItsPlace() throws IOException {
        Path file = book("""
                <row r="3"><c r="B3" t="s"><v>0</v></c><c r="D3" t="inlineStr"><is><t>12,5</t></is></c></row>
                <row r="4"><c r="A4" s="1"/></row>
                <row r="7"><c><f>1+1</f><v>2</v></c><c t="b"><v>1</v></c><c t="e"><v>#DIV/0!</v></c></row>
                <row><c s="1"><v>45691</v></c><c s="2"><v>45691.5</v></c><c s="3"><v>1.5E3</v></c></row>
                """);
        assertThat(rows(file, ""))
                .containsExactly(
                        new Row(3, List.of("", "Coût & frais", "", "12,5")),
                        new Row(7, List.of(2.0, "TRUE", "#DIV/0!")),
                        new Row(8, List.of("2025-02-03", "2025-02-03T12:00", 1500.0)));
    }

    @Test
    void aColumnCountsWhatIsMissingAndRefusesWhatIsNoAmount() throws IOException {
        String top = "<row><c t='s'><v>0</v></c></row>" + ONE + ONE + ONE;
        Observations read = column(book(top + "<row><c t='e'><v>#N/A</v></c></row>" + ONE), "");
        assertThat(read.values()).containsExactly(1, 1, 1, 1);
        assertThat(read.missing()).isEqualTo(1);
        for (String cell : List.of("<c t='e'><v>#DIV/0!</v></c>", "<c s='1'><v>45691</v></c>", "<c><f>B9</f></c>")) {
            Path file = book(top + "<row>" + cell + "</row>" + ONE);
            assertThatThrownBy(() -> column(file, "")).hasMessageContaining("row 5");
            Path headless = book("<row>" + cell + "</row>" + ONE + ONE);
            assertThatThrownBy(() -> column(headless, "")).hasMessageContaining("row 1");
        }
    }

    @Test
    void aFormulaNeverComputedIsNoZero() throws IOException {
        String sheet = "<row><c><f>B9</f><v/></c><c><f>B9</f><v>0</v></c><c><v>0</v></c></row>";
        String word = "#UNCOMPUTED: open and save the workbook";
        assertThat(rows(book(sheet), "")).containsExactly(new Row(1, List.of(word, 0.0, 0.0)));
        settings = "<calcPr fullCalcOnLoad='1'/>";
        assertThat(rows(book(sheet), "")).containsExactly(new Row(1, List.of(word, word, 0.0)));
    }

    @Test
    void choosesTheFirstSheetWithDataAndSaysSo() throws IOException {
        Path file = book("<row><c t='s'><v>0</v></c></row>", ONE, "<row><c><v>3</v></c></row>");
        assertThat(rows(file, "")).containsExactly(new Row(1, List.of(1.0)));
        assertThat(column(file, "").warnings().get(0).message()).startsWith("read the sheet \"Tab2\"");
        assertThat(column(file, "2").warnings()).isEmpty();
        assertThat(rows(file, "tab3")).isEqualTo(rows(file, "3")).containsExactly(new Row(1, List.of(3.0)));
        assertThatThrownBy(() -> rows(file, "4")).hasMessageContaining("\"Tab1\", \"Tab2\", \"Tab3\"");
    }

    @Test
    void namesWhatItCannotRead() throws IOException {
        byte[] whole = Files.readAllBytes(book(ONE));
        refused(Arrays.copyOf(whole, whole.length / 2), "cut-off");
        ByteBuffer compound = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
        compound.putInt(0xE011CFD0).putShort(30, (short) 9);
        refused(compound.array(), "old Excel");
        refused(compound.put(640, "EncryptedPackage".getBytes(UTF_16LE)).array(), "password");
        parts.clear();
        parts.put("mimetype", "");
        refused(Files.readAllBytes(zip()), "zip archive");
        parts.put("content.xml", "");
        refused(Files.readAllBytes(zip()), ".ods");
    }

    @Test
    void refusesWhatUnpacksTooFarWhateverSizeItDeclares() throws IOException {
        byte[] bytes = Files.readAllBytes(book(" ".repeat(17 << 20) + ONE));
        refused(bytes, "too large");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(sheetEntry(bytes) + 24, 100);
        refused(bytes, "too large");
    }

    @Test
    void noticesAWrongChecksum() throws IOException {
        byte[] bytes = Files.readAllBytes(book(ONE));
        bytes[sheetEntry(bytes) + 16] ^= 1;
        refused(bytes, "damaged");
    }

    @Test
    void readsNoOtherFileThroughAnEntity() throws IOException {
        Path other = Files.writeString(folder.resolve("other"), "42");
        book(ONE);
        parts.put(
                "xl/s1.xml",
                "<!DOCTYPE w [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><w><row><c><v>&e;</v></c></row></w>");
        refused(Files.readAllBytes(zip()), "damaged");
    }

    /** Where the zip's directory describes the first sheet. */
    private static int sheetEntry(byte[] zip) {
        return new String(zip, ISO_8859_1).lastIndexOf("xl/s1.xml") - 46;
    }

    private void refused(byte[] bytes, String why) throws IOException {
        Path file = Files.write(folder.resolve("refused"), bytes);
        assertThat(Workbook.recognises(file)).isTrue();
        assertThatThrownBy(() -> rows(file, "")).isInstanceOf(Mistake.class).hasMessageContaining(why);
    }

    private static Observations column(Path file, String sheet) {
        return new LocalData()
                .read(file, List.of(), new Dialect("", "", "", sheet))
                .get(0);
    }

    private static List<Row> rows(Path file, String sheet) {
        List<Row> rows = new ArrayList<>();
        Workbook.open(file, sheet).scan(rows::add);
        return rows;
    }

    private Path book(String... sheets) throws IOException {
        StringBuilder tabs = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 1; i <= sheets.length; i++) {
            tabs.append("<sheet name='Tab%d' r:id='r%d'/>".formatted(i, i));
            links.append("<Relationship Id='r%d' Type='x/worksheet' Target='/xl/s%d.xml'/>".formatted(i, i));
            parts.put("xl/s" + i + ".xml", "<worksheet><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
        }
        parts.put("_rels/.rels", "<R><Relationship Type='x/officeDocument' Target='xl/book.xml'/></R>");
        parts.put("xl/book.xml", "<workbook xmlns:r='r'><sheets>" + tabs + "</sheets>" + settings + "</workbook>");
        parts.put(
                "xl/_rels/book.xml.rels",
                "<R>" + links + "<Relationship Type='x/styles' Target='styles.xml'/>"
                        + "<Relationship Type='x/sharedStrings' Target='texts.xml'/></R>");
        parts.put(
                "xl/texts.xml", "<sst><si><r><t>Coût</t></r><r><t> &amp; frais</t></r><rPh><t>x</t></rPh></si></sst>");
        parts.put("xl/styles.xml", """
                <styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd/mm/yyyy\\ hh:mm"/>
                <numFmt numFmtId="165" formatCode='#,##0 "days";[Red]0\\ [$USD]'/></numFmts>
                <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
                <cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>
                """);
        return zip();
    }

    private Path zip() throws IOException {
        Path file = folder.resolve("book");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                out.putNextEntry(new ZipEntry(part.getKey()));
                out.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file;
    }
}
