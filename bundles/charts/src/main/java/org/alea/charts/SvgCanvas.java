package org.alea.charts;

import java.util.HexFormat;
import java.util.List;

/** Writes SVG with no ids, styles or links, so that any number of pictures can share a page. */
final class SvgCanvas implements Canvas {
    /** Parsers refuse attributes of many megabytes, and browsers are slow to draw them. */
    private static final int DOTS_IN_A_PATH = 2000;

    private final StringBuilder svg = new StringBuilder();

    SvgCanvas(int width, int height, String title) {
        String size = "width=\"" + width + "\" height=\"" + height + "\"";
        svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" " + size + " viewBox=\"0 0 " + width + " " + height)
                .append("\" role=\"img\" font-family=\"Helvetica, Arial, sans-serif\">\n")
                .append("<title>" + escaped(title) + "</title>\n")
                .append("<rect " + size + " fill=\"#ffffff\"/>\n");
    }

    @Override
    public void fill(List<List<Point>> polygons, int colour, double opacity) {
        path(polygons, "Z", "fill=\"" + hex(colour) + "\" fill-opacity=\"" + opacity + "\"");
    }

    @Override
    public void stroke(List<List<Point>> lines, int colour, double width, boolean dashed) {
        path(lines, "", pen(colour, width) + (dashed ? " stroke-dasharray=\"" + DASH + " " + DASH + "\"" : ""));
    }

    /** A round cap on a line of almost no length takes a third of the bytes of a circle. */
    @Override
    public void dots(List<Point> centres, int colour, double radius) {
        for (int from = 0; from < centres.size(); from += DOTS_IN_A_PATH) {
            List<Point> some = centres.subList(from, Math.min(centres.size(), from + DOTS_IN_A_PATH));
            path(some.stream().map(List::of).toList(), "h.01", pen(colour, 2 * radius) + " stroke-linecap=\"round\"");
        }
    }

    @Override
    public void write(String text, Point at, Anchor anchor, Lettering type) {
        String x = number(at.x());
        String y = number(at.y());
        String placing = switch (anchor) {
            case START -> "";
            case MIDDLE -> " text-anchor=\"middle\"";
            case END -> " text-anchor=\"end\"";
            case UPWARD -> " text-anchor=\"middle\" transform=\"rotate(-90 " + x + " " + y + ")\"";
        };
        svg.append("<text x=\"" + x + "\" y=\"" + y + "\" font-size=\"" + type.size + "\" fill=\"" + hex(type.colour))
                .append(type.isBold() ? "\" font-weight=\"bold\"" : "\"")
                .append(placing + ">" + escaped(text) + "</text>\n");
    }

    String finish() {
        return svg + "</svg>\n";
    }

    private void path(List<List<Point>> pieces, String ending, String attributes) {
        if (pieces.isEmpty()) {
            return;
        }
        svg.append("<path ").append(attributes).append(" d=\"");
        for (List<Point> piece : pieces) {
            char verb = 'M';
            for (Point point : piece) {
                svg.append(verb).append(number(point.x())).append(' ').append(number(point.y()));
                verb = 'L';
            }
            svg.append(ending);
        }
        svg.append("\"/>\n");
    }

    private static String pen(int colour, double width) {
        return "fill=\"none\" stroke=\"" + hex(colour) + "\" stroke-width=\"" + number(width)
                + "\" stroke-linejoin=\"round\"";
    }

    private static String number(double pixels) {
        long tenths = Math.round(pixels * 10);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }

    private static String hex(int colour) {
        return "#" + HexFormat.of().toHexDigits(colour, 6);
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
