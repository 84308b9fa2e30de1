package org.alea.data.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.alea.api.Mistake;

/** A workbook's sheets in the order of their tabs, and what their cells refer to. */
record Contents(List<Sheet> sheets, SheetCells cells) {
    /** Texts and styles are held in memory, so their limits are lower than a sheet's. */
    private static final long MOST_TEXT_BYTES = 128 * Archive.MEGABYTE;

    private static final long MOST_OTHER_BYTES = 32 * Archive.MEGABYTE;

    static Contents read(Path file, Archive archive) throws IOException, XMLStreamException {
        String book = book(file, archive);
        List<Link> links = links(archive, book);
        Map<String, String> parts = new HashMap<>();
        links.forEach(link -> parts.put(link.id(), link.part()));
        List<Sheet> sheets = new ArrayList<>();
        boolean from1904 = false;
        boolean uncomputed = false;
        Part part = archive.open(book, MOST_OTHER_BYTES);
        while (part.next()) {
            if (part.is("sheet")) {
                sheets.add(new Sheet(
                        part.attribute("name"),
                        parts.getOrDefault(part.attribute("id"), ""),
                        part.attribute("state").endsWith("idden")));
            }
            from1904 |= part.is("workbookPr") && part.flag("date1904");
            uncomputed |= part.is("calcPr") && part.flag("fullCalcOnLoad");
        }
        if (sheets.isEmpty()) {
            throw new Mistake(file + " is a document with no sheets; give an xlsx workbook or a CSV file");
        }
        Dates dates = new Dates(from1904);
        List<String> strings = new ArrayList<>();
        for (Link link : links) {
            if (link.type().endsWith("/styles")) {
                dates.readStyles(archive.open(link.part(), MOST_OTHER_BYTES));
            } else if (link.type().endsWith("/sharedStrings") && archive.has(link.part())) {
                Part shared = archive.open(link.part(), MOST_TEXT_BYTES);
                while (shared.next()) {
                    if (shared.is("si")) {
                        strings.add(shared.richText());
                    }
                }
            }
        }
        return new Contents(sheets, new SheetCells(strings, dates, uncomputed));
    }

    private static String book(Path file, Archive archive) throws IOException, XMLStreamException {
        if (archive.has("content.xml") && archive.has("mimetype")) {
            throw new Mistake(file + " is an OpenDocument (.ods) file; save it as xlsx or CSV");
        }
        String book = links(archive, "").stream()
                .filter(link -> link.type().endsWith("/officeDocument"))
                .map(Link::part)
                .findFirst()
                .orElseThrow(() -> new Mistake(file + " is a zip archive, not an xlsx workbook; unpack it first"));
        if (book.endsWith(".bin")) {
            throw new Mistake(file + " is a binary (.xlsb) workbook; save it as xlsx or CSV");
        }
        return book;
    }

    /** The parts to which a part refers; the empty name stands for the whole file. */
    private static List<Link> links(Archive archive, String from) throws IOException, XMLStreamException {
        String folder = from.substring(0, from.lastIndexOf('/') + 1);
        String name = folder + "_rels/" + from.substring(folder.length()) + ".rels";
        List<Link> links = new ArrayList<>();
        if (archive.has(name)) {
            Part part = archive.open(name, MOST_OTHER_BYTES);
            while (part.next()) {
                String target = part.attribute("Target");
                String path = target.startsWith("/") ? target.substring(1) : folder + target;
                links.add(new Link(part.attribute("Id"), part.attribute("Type"), path));
            }
        }
        return links;
    }

    /** A tab, and the name of the part that holds its cells. */
    record Sheet(String name, String part, boolean hidden) {}

    private record Link(String id, String type, String part) {}
}
