package org.alea.data.table;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as a cell spells it.
 *
 * @param value before any percent sign is applied; where the spelling is open, that of its digits alone
 * @param mark the decimal mark that the spelling proves, or where it is open the one it holds; else {@link #NO_MARK}
 * @param open whether the mark may as well group thousands, as in 1,250
 * @param unit a currency, a percent sign, or nothing
 */
record Numeral(double value, char mark, boolean open, String unit) {
    static final char NO_MARK = ' ';

    private static final int LONGEST = 400;
    /** A whole number of this many digits and its power of ten are exact, so their quotient is rounded rightly. */
    private static final int EXACT_DIGITS = 15;

    private static final String CURRENCY = "\\p{Sc}|EUR|USD|GBP|CHF|CAD";
    private static final Pattern DRESSED = Pattern.compile("([-+]?)(?:(" + CURRENCY + ") ?([-+]?))?"
            + "([\\d.,](?:[\\d.,' ]*[\\d.])?)([eE][-+]?\\d{1,4})?(?: ?(%|" + CURRENCY + "))?");
    private static final Pattern INFINITE = Pattern.compile("(?i)[-+]?inf(inity)?");

    /** Null for text that is no number. Double.parseDouble alone would take 1d and 0x1p3, and is slow to refuse. */
    static @Nullable Numeral of(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST) {
            return null;
        }
        Numeral plain = plain(cell);
        return plain != null ? plain : dressed(cell);
    }

    private static char other(char mark) {
        return mark == ',' ? '.' : ',';
    }

    /** A sign, digits with at most one mark, and an exponent: nearly every cell of a large file. */
    private static @Nullable Numeral plain(String cell) {
        int start = afterSign(cell, 0);
        int whole = afterDigits(cell, start);
        char mark = cell.startsWith(".", whole) || cell.startsWith(",", whole) ? cell.charAt(whole) : NO_MARK;
        int end = mark == NO_MARK ? whole : afterDigits(cell, whole + 1);
        int decimals = Math.max(0, end - whole - 1);
        int digits = whole - start + decimals;
        if (digits == 0 || (mark == ',' && decimals == 0)) {
            return null;
        }
        if (end == cell.length() && digits <= EXACT_DIGITS) {
            boolean open = decimals == 3 && whole > start && whole - start <= 3 && cell.charAt(start) != '0';
            double value = 0;
            double scale = 1;
            for (int i = start; i < end; i++) {
                value = i == whole ? value : 10 * value + (cell.charAt(i) - '0');
                scale *= i > whole && !open ? 10 : 1;
            }
            return new Numeral((cell.charAt(0) == '-' ? -value : value) / scale, mark, open, "");
        }
        if (cell.startsWith("e", end) || cell.startsWith("E", end)) {
            int exponent = afterSign(cell, end + 1);
            int after = afterDigits(cell, exponent);
            end = after > exponent ? after : end;
        }
        if (end < cell.length()) {
            return null;
        }
        double value = NumberInput.parseDouble(cell.replace(',', '.'), true);
        return Double.isInfinite(value) ? null : new Numeral(value, mark, false, "");
    }

    private static @Nullable Numeral dressed(String cell) {
        String text = withPlainSigns(cell);
        // The pattern is slow, so the usual forms come first: 1 250,50 and 1 250,50 €.
        char last = text.charAt(text.length() - 1);
        boolean signed = Character.getType(last) == Character.CURRENCY_SYMBOL || last == '%';
        Numeral usual = bare(signed ? text.substring(0, text.length() - 1).stripTrailing() : text);
        if (usual != null) {
            return signed ? new Numeral(usual.value, usual.mark, usual.open, String.valueOf(last)) : usual;
        }
        Matcher parts = DRESSED.matcher(text);
        if (!parts.matches()) {
            double infinity = text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            return INFINITE.matcher(text).matches() ? new Numeral(infinity, NO_MARK, false, "") : null;
        }
        String sign = parts.group(1) + orNothing(parts.group(3));
        String digits = parts.group(4) + orNothing(parts.group(5));
        if (parts.group(2) != null && parts.group(6) != null) {
            return null;
        }
        String unit = orNothing(parts.group(2)) + orNothing(parts.group(6));
        Numeral bare = bare(sign + digits);
        return bare == null ? null : new Numeral(bare.value, bare.mark, bare.open, unit);
    }

    private static @Nullable Numeral bare(String text) {
        Numeral plain = plain(text);
        return plain != null ? plain : grouped(text);
    }

    /** Up to three digits, then threes that all follow the same character, then any decimals. */
    private static @Nullable Numeral grouped(String text) {
        int start = afterSign(text, 0);
        int at = afterDigits(text, start);
        if (at == start
                || at - start > 3
                || at == text.length()
                || text.charAt(start) == '0'
                || ".,' ".indexOf(text.charAt(at)) < 0) {
            return null;
        }
        char grouping = text.charAt(at);
        StringBuilder joined = new StringBuilder(text.length()).append(text, 0, at);
        for (; at < text.length() && text.charAt(at) == grouping; at += 4) {
            if (afterDigits(text, at + 1) != at + 4) {
                return null;
            }
            joined.append(text, at + 1, at + 4);
        }
        Numeral plain = plain(joined.append(text, at, text.length()).toString());
        if (plain == null) {
            return null;
        }
        return grouping == '.' || grouping == ',' ? new Numeral(plain.value, other(grouping), false, "") : plain;
    }

    private static String withPlainSigns(String cell) {
        char[] text = cell.toCharArray();
        for (int i = 0; i < text.length; i++) {
            text[i] = switch (text[i]) {
                case '\u2212', '\u2013' -> '-';
                case '\u2019' -> '\'';
                case '\u00A0', '\u2007', '\u2009', '\u202F' -> ' ';
                default -> text[i];
            };
        }
        return new String(text);
    }

    private static String orNothing(@Nullable String group) {
        return group == null ? "" : group;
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
