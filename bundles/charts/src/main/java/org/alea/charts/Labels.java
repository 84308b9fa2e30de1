package org.alea.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Makes users' text fit to be shown: on one line, free of control characters, and no wider than its room. */
final class Labels {
    private static final int LONGEST = 1000;
    private static final String ELLIPSIS = "…";

    private Labels() {}

    /** Without whatever steers a terminal, reorders text, or is forbidden in XML. */
    static String plain(String label) {
        StringBuilder text = new StringBuilder();
        label.codePoints().limit(LONGEST).forEach(c -> text.appendCodePoint(isShown(c) ? c : ' '));
        return text.toString().replaceAll(" +", " ").strip();
    }

    private static boolean isShown(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            default -> c != 0xFFFE && c != 0xFFFF;
        };
    }

    /** Terminal cells: two for East Asian characters and emoji, none for a combining accent. */
    static int cells(String text) {
        return text.codePoints().map(Labels::cells).sum();
    }

    private static int cells(int c) {
        if (Character.getType(c) == Character.NON_SPACING_MARK) {
            return 0;
        }
        return (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xF900 && c <= 0xFF60) || c >= 0x1F300 ? 2 : 1;
    }

    /** A generous guess at the width in ems, since the font of whoever opens an SVG is unknown. */
    static double ems(String text) {
        return text.codePoints().mapToDouble(Labels::ems).sum();
    }

    private static double ems(int c) {
        if (" .,:;'!|()[]fijlrt-".indexOf(c) >= 0) {
            return 0.37;
        }
        if ("mwMW%@=<>~+−×…".indexOf(c) >= 0) {
            return 0.92;
        }
        return Character.isUpperCase(c) ? 0.72 : 0.63 * cells(c);
    }

    static String cut(String text, double room, ToDoubleFunction<String> width) {
        return width.applyAsDouble(text) <= room
                ? text
                : text.substring(0, fitting(text, room - width.applyAsDouble(ELLIPSIS), width)) + ELLIPSIS;
    }

    /** At most {@code most} lines, broken at spaces where there are any. */
    static List<String> wrap(String label, double room, int most, ToDoubleFunction<String> width) {
        List<String> lines = new ArrayList<>();
        String rest = plain(label);
        while (lines.size() < most - 1 && width.applyAsDouble(rest) > room) {
            int end = fitting(rest, room, width);
            int space = rest.lastIndexOf(' ', end);
            end = space > 0 ? space : end;
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).strip();
        }
        if (!rest.isEmpty()) {
            lines.add(cut(rest, room, width));
        }
        return lines;
    }

    private static int fitting(String text, double room, ToDoubleFunction<String> width) {
        int end = 0;
        while (end < text.length()) {
            int next = text.offsetByCodePoints(end, 1);
            if (width.applyAsDouble(text.substring(0, next)) > room) {
                break;
            }
            end = next;
        }
        return end;
    }
}
