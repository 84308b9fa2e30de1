package org.alea.data.workbook;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A cursor on one XML part. It goes by local names, so prefixes and the Strict namespaces make no difference. */
final class Part {
    /** Excel's own limit on a cell is 32,767 characters, some of which may be escaped. */
    private static final int MOST_CHARACTERS = 1 << 18;

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final XMLStreamReader xml;
    private final StringBuilder buffer = new StringBuilder();
    private int depth;

    Part(InputStream in) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", "100");
        // With no DTD these count only escapes such as &amp;, of which newer JDKs would allow too few.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        xml = factory.createXMLStreamReader(in);
    }

    /** Moves to the start of the next element, if there is one. */
    boolean next() throws XMLStreamException {
        return nextWithin(0);
    }

    /** Moves to the start of the next element inside the one at this {@link #depth}, or else to that one's end. */
    boolean nextWithin(int parent) throws XMLStreamException {
        while (depth >= parent && xml.hasNext()) {
            if (step() == START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    int depth() {
        return depth;
    }

    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    /** Empty if the element has none of this name. */
    String attribute(String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    boolean flag(String name) {
        return attribute(name).equals("1") || attribute(name).equals("true");
    }

    /** All the text inside this element, at whose end it stops. */
    String text() throws XMLStreamException {
        buffer.setLength(0);
        append();
        return buffer.toString();
    }

    /** A string that may be in runs of several fonts, without its phonetic guide. */
    String richText() throws XMLStreamException {
        buffer.setLength(0);
        int parent = depth;
        while (nextWithin(parent)) {
            if (is("t")) {
                append();
            } else if (is("rPh")) {
                int length = buffer.length();
                append();
                buffer.setLength(length);
            }
        }
        return buffer.indexOf("_x") < 0
                ? buffer.toString()
                : ESCAPE.matcher(buffer)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private void append() throws XMLStreamException {
        int parent = depth;
        while (depth >= parent) {
            step();
            if (xml.isCharacters()) {
                buffer.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
            if (buffer.length() > MOST_CHARACTERS) {
                throw new XMLStreamException("a cell is longer than any spreadsheet allows");
            }
        }
    }

    private int step() throws XMLStreamException {
        int event = xml.next();
        depth += event == START_ELEMENT ? 1 : event == END_ELEMENT ? -1 : 0;
        return event;
    }
}
