package org.alea.data.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.alea.api.value.Scalar;

/** What the text of a cell is: a number, something meant as one, a missing value, or a name. */
public final class Cells {
    private static final List<String> MISSING = List.of("NA", "N/A", "#N/A", "NaN", "<NA>", "null", "None", "\"\"");
    private static final Pattern NAME = Pattern.compile("(?s)(?:[^-+.\\d#]|#(?![A-Z]+[/!?0]*(?:$|: ))).*");
    private static final Pattern AMOUNT = Pattern.compile(
            "[-+(<>\u2212]?\\p{Sc}?\\h*-?\\d[\\d,.'\\h]*(?:[kKM]?[%\\p{Sc}]?|(?<=\\h)\\p{L}{1,5})[-)]?");
    private static final Pattern DATE = Pattern.compile("\\d{1,4}\\.\\d\\d?\\.\\d{1,4}|(?:\\d\\d[ .]){4}\\d\\d");
    private static final int SHOWN = 40;

    private Cells() {}

    /** The text in a column, counted from 0, without the spaces around it; empty beyond the row's end. */
    public static String text(Row row, int column) {
        if (column >= row.cells().size()) {
            return "";
        }
        Object cell = row.cells().get(column);
        return cell instanceof Double number ? Scalar.of(number).toString() : trimmed(cell.toString());
    }

    /** Also without no-break spaces, which {@link String#strip} keeps. */
    public static String trimmed(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isSpace(cell.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
    }

    /** The number of cells up to the last that holds something. */
    static int width(Row row) {
        int width = row.cells().size();
        while (width > 0
                && row.cells().get(width - 1) instanceof String cell
                && trimmed(cell).isEmpty()) {
            width--;
        }
        return width;
    }

    public static boolean isMissing(String cell) {
        return cell.isEmpty()
                || (cell.length() <= 4
                        && !Character.isDigit(cell.charAt(cell.length() - 1))
                        && MISSING.stream().anyMatch(cell::equalsIgnoreCase));
    }

    public static boolean isNumber(String cell) {
        return Numeral.of(cell) != null;
    }

    /** A number, or what was meant as one, as (1,200) and 12 k€ are. */
    public static boolean isAmount(String cell) {
        return isNumber(cell)
                || (cell.length() <= SHOWN
                        && AMOUNT.matcher(cell).matches()
                        && !DATE.matcher(cell).matches());
    }

    /** Whether it can be a heading. A missing or mistyped first value (NA, #DIV/0!, 1.2x) must not pass for one. */
    public static boolean isName(String cell) {
        return NAME.matcher(cell).matches()
                && cell.codePoints().anyMatch(Character::isLetter)
                && !isAmount(cell)
                && !isMissing(cell);
    }

    /** A heading without what a reader would not count as a difference: case, spacing, Unicode form, NumPy's #. */
    public static String folded(String heading) {
        return Normalizer.normalize(trimmed(heading), Normalizer.Form.NFKC)
                .replaceAll("\\s+", " ")
                .replaceFirst("^# ", "")
                .replace('\u2019', '\'')
                .toLowerCase(Locale.ROOT);
    }

    /** The cell for a message: in quotes, short, and on one line. */
    public static String shown(String cell) {
        String cut = cell.length() > SHOWN ? cell.substring(0, SHOWN) + "..." : cell;
        return '"' + cut.replaceAll("\\p{Cc}", " ") + '"';
    }

    /** How a user gives an option, to a command and to data(). */
    public static String option(String name, String value) {
        return "--" + name + " " + value + " (in data(), " + name + "=\"" + value + "\")";
    }
}
