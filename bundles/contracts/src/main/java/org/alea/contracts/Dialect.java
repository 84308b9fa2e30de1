package org.alea.contracts;

/**
 * What the user said about a data file, as typed. Empty text leaves the matter to the reader.
 *
 * @param separator comma, semicolon, tab, space, none, or one character
 * @param decimal point or comma, or that character
 * @param header yes, no, or the number of the header's row
 * @param sheet a workbook's sheet: its name, else its number from 1
 */
public record Dialect(String separator, String decimal, String header, String sheet) {
    public static final Dialect DETECTED = new Dialect("", "", "", "");
}
