package org.alea.contracts;

/** Draws a {@link Chart}, without a display. */
public interface Charts {

    /** One {@code svg} element, which is a whole file in UTF-8 and can also stand inside an HTML page. */
    String svg(Chart chart);

    /** A PNG file. Where Java has no fonts or no graphics module, this is a {@code Mistake} that points to SVG. */
    byte[] png(Chart chart);

    /** Lines of at most {@code columns} characters, without colour, each ended by a line feed. */
    String text(Chart chart, int columns);
}
