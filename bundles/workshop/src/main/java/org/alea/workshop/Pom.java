package org.alea.workshop;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.alea.api.Mistake;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** The little of a pom.xml that a build without Maven reads. */
record Pom(Path file, Node project) {
    private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]+)}");

    static Pom read(Path file) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder parser = factory.newDocumentBuilder();
            // The parser would otherwise print each error as well as throw it.
            parser.setErrorHandler(new DefaultHandler());
            return new Pom(file, parser.parse(file.toFile()).getDocumentElement());
        } catch (SAXParseException e) {
            throw new Mistake(file + ":" + e.getLineNumber() + ": " + e.getMessage(), e);
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new Mistake("cannot read " + file + ": " + e.getMessage(), e);
        }
    }

    /** The artifactId or the version, with the pom's own properties filled in. It is safe as part of a file's name. */
    String coordinate(String element) {
        boolean version = element.equals("version");
        String raw = text(element)
                .or(() -> version ? text("parent", element) : Optional.empty())
                .orElseThrow(() -> new Mistake(file + " gives the project no <" + element + ">"));
        String value = PROPERTY.matcher(raw)
                .replaceAll(use -> Matcher.quoteReplacement(
                        text("properties", use.group(1)).orElse(use.group())));
        if (!value.matches(version ? "\\d[\\w.+-]*" : "[\\w-]+(\\.[\\w-]+)*")) {
            throw new Mistake(file + ": the " + element + " must be like " + (version ? "1.2.0" : "my-law")
                    + ", in ASCII letters, digits, dots and dashes, but is \"" + value + '"');
        }
        return value;
    }

    private Optional<String> text(String... path) {
        Node node = project;
        for (String name : path) {
            node = node.getFirstChild();
            while (node != null && !node.getNodeName().equals(name)) {
                node = node.getNextSibling();
            }
            if (node == null) {
                return Optional.empty();
            }
        }
        return Optional.of(node.getTextContent().strip());
    }
}
