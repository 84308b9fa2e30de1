package org.alea.data;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What the text of a cell is: a number, something meant as one, or a name. */
final class Cells {
    private static final Set<String> MISSING = Set.of("na", "n/a", "nan", "null", "none");
    private static final Pattern NAME = Pattern.compile("(?s)[^-+.\\d\\p{Sc}#].*|#[^A-Z]*");
    private static final Pattern AMOUNT = Pattern.compile("[-+(]?\\p{Sc}?\\h*-?\\d[\\d,.'\\h]*[%\\p{Sc}]?\\)?");
    private static final int SHOWN = 40;

    private Cells() {}

    /** The cell's number, or NaN. Double.parseDouble alone would take 1d and 0x1p3, and is slow to refuse. */
    static double number(String cell) {
        int start = afterSign(cell, 0);
        int end = afterDigits(cell, start);
        int digits = end - start;
        if (cell.startsWith(".", end)) {
            int fraction = end + 1;
            end = afterDigits(cell, fraction);
            digits += end - fraction;
        }
        if (digits == 0) {
            String word = cell.substring(start);
            boolean infinite = word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity");
            return infinite ? Math.copySign(Double.POSITIVE_INFINITY, cell.startsWith("-") ? -1 : 1) : Double.NaN;
        }
        if (cell.startsWith("e", end) || cell.startsWith("E", end)) {
            int exponent = afterSign(cell, end + 1);
            int after = afterDigits(cell, exponent);
            end = after > exponent ? after : end;
        }
        double value = end == cell.length() ? Double.parseDouble(cell) : Double.NaN;
        return Double.isInfinite(value) ? Double.NaN : value;
    }

    static boolean isNumber(String cell) {
        return !Double.isNaN(number(cell));
    }

    /** A number, or one dressed for reading, as $1,200 and 12% are. */
    static boolean isAmount(String cell) {
        return isNumber(cell) || (cell.length() <= SHOWN && AMOUNT.matcher(cell).matches());
    }

    /** Whether it can be a heading. A missing or mistyped first value (NA, #DIV/0!, 1.2x) must not pass for one. */
    static boolean isName(String cell) {
        return NAME.matcher(cell).matches()
                && cell.codePoints().anyMatch(Character::isLetter)
                && !isNumber(cell)
                && !MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** The cell for a message: in quotes, short, and on one line. */
    static String shown(String cell) {
        String cut = cell.length() > SHOWN ? cell.substring(0, SHOWN) + "..." : cell;
        return '"' + cut.replaceAll("\\p{Cc}", " ") + '"';
    }

    private static int afterSign(String cell, int at) {
        return cell.startsWith("-", at) || cell.startsWith("+", at) ? at + 1 : at;
    }

    private static int afterDigits(String cell, int from) {
        int at = from;
        while (at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
