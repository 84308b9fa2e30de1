package org.alea.data.workbook;

import java.time.LocalDateTime;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** A date is stored as a count of days, and only its cell's style tells it from an amount. */
final class Dates {
    /** What a format shows as it is: quoted and escaped text, padding, colours and currencies, but not [h] or [mm]. */
    private static final Pattern LITERAL =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\[\\]]*\\]|general|standard");

    private static final Pattern DATE_CODE = Pattern.compile("[dmyhs]");
    private static final int SECONDS_A_DAY = 86_400;
    private static final int DAYS_TO_YEAR_10000 = 2_958_466;

    private final BitSet styles = new BitSet();
    private final boolean from1904;

    Dates(boolean from1904) {
        this.from1904 = from1904;
    }

    void readStyles(Part part) throws XMLStreamException {
        Map<Integer, Boolean> custom = new HashMap<>();
        while (part.next()) {
            int parent = part.depth();
            if (part.is("numFmts")) {
                while (part.nextWithin(parent)) {
                    custom.put(format(part), showsDate(part.attribute("formatCode")));
                }
            } else if (part.is("cellXfs")) {
                int style = 0;
                while (part.nextWithin(parent)) {
                    if (part.is("xf")) {
                        styles.set(style++, custom.getOrDefault(format(part), isBuiltInDate(format(part))));
                    }
                }
            }
        }
    }

    boolean isDate(String style) {
        int index = style.isEmpty() ? 0 : Integer.parseInt(style);
        return index >= 0 && styles.get(index);
    }

    /** The date or the time in ISO form. */
    String text(double days) {
        if (!(days >= 0 && days < DAYS_TO_YEAR_10000)) {
            return "the date " + days;
        }
        // Spreadsheets count a 29 February 1900, which never was.
        LocalDateTime origin =
                from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, days < 60 ? 31 : 30, 0, 0);
        LocalDateTime time = origin.plusSeconds(Math.round(days * SECONDS_A_DAY));
        return (days < 1 ? time.toLocalTime() : days == Math.rint(days) ? time.toLocalDate() : time).toString();
    }

    private static int format(Part part) {
        return part.attribute("numFmtId").isEmpty() ? 0 : Integer.parseInt(part.attribute("numFmtId"));
    }

    private static boolean showsDate(String code) {
        return DATE_CODE
                .matcher(LITERAL.matcher(code.toLowerCase(Locale.ROOT)).replaceAll(""))
                .find();
    }

    /** The formats that the standard numbers itself, with those of East Asia and Thailand. */
    private static boolean isBuiltInDate(int id) {
        return (id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 45 && id <= 47)
                || (id >= 50 && id <= 58)
                || (id >= 71 && id <= 81);
    }
}
