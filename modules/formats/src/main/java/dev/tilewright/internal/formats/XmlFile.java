package dev.tilewright.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.internal.core.BadInput;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads and writes XML. A document type is ignored, so no entity is ever loaded or expanded. */
public final class XmlFile {
    private static final String HEADER = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    private static final int MOST_ELEMENTS = 1_200_000;
    private static final int DEEPEST = 64;

    private XmlFile() {}

    public static Xml read(Source source) {
        return read(source, (element, parent) -> false);
    }

    /** Hands over each element but the root once it is whole, with its parent. One that is taken is not kept. */
    static Xml read(Source source, BiPredicate<Xml, Xml> take) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        int skipped = 0;
        try (BufferedReader text = source.exactText()) {
            skipped = Text.skipTo('<', text);
            return read(factory.createXMLStreamReader(text), source, skipped, take);
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 0 : skipped + e.getLocation().getLineNumber();
            String cause = String.valueOf(e.getMessage())
                    .replaceFirst("(?s).*Message: ", "")
                    .replaceFirst("\\.$", "");
            throw new BadInput(
                    source.at(line) + ": this is not valid XML (" + cause + "). Save it again from its editor.", e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Xml read(XMLStreamReader in, Source source, int skipped, BiPredicate<Xml, Xml> take)
            throws XMLStreamException {
        Deque<Xml> open = new ArrayDeque<>(List.of(new Xml("")));
        StringBuilder text = new StringBuilder();
        long held = 0;
        while (in.hasNext()) {
            int event = in.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                Xml element = new Xml(
                        in.getLocalName(), source.at(skipped + in.getLocation().getLineNumber()));
                for (int i = 0; i < in.getAttributeCount(); i++) {
                    String prefix = in.getAttributePrefix(i);
                    element.set(
                            prefix.isEmpty() ? in.getAttributeLocalName(i) : prefix + ":" + in.getAttributeLocalName(i),
                            in.getAttributeValue(i));
                }
                if (++held > MOST_ELEMENTS || open.size() > DEEPEST) {
                    throw new BadInput(
                            element.place(),
                            "this XML is past the limit of " + MOST_ELEMENTS + " elements, or of " + DEEPEST
                                    + " inside each other. Split it.");
                }
                open.push(element);
                text.setLength(0);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                Xml element = open.pop();
                element.setText(element.children().isEmpty() ? text.toString() : "");
                if (open.size() > 1 && take.test(element, open.getFirst())) {
                    held -= element.tree().count();
                } else {
                    open.getFirst().add(element);
                }
                text.setLength(0);
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(in.getText());
            }
        }
        return open.getFirst().children().get(0);
    }

    public static String text(Xml root) {
        StringWriter text = new StringWriter();
        try {
            write(text, root, "", root, List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Writes a document in which {@code more} follow the children of {@code parent}, one at a time. */
    public static void write(OutputStream stream, Xml root, Xml parent, Iterable<Xml> more) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        out.write(HEADER);
        write(out, root, "", parent, more);
        out.flush();
    }

    @SuppressWarnings("ReferenceEquality")
    private static void write(Writer out, Xml element, String indent, Xml parent, Iterable<Xml> more)
            throws IOException {
        out.append(indent).append('<').append(element.name());
        for (Map.Entry<String, String> attribute : element.attributes().entrySet()) {
            out.append(' ')
                    .append(attribute.getKey())
                    .append("=\"")
                    .append(escaped(attribute.getValue(), true))
                    .append('"');
        }
        if (element.children().isEmpty() && element != parent) {
            out.append(
                    element.text().isEmpty()
                            ? "/>\n"
                            : ">" + escaped(element.text(), false) + "</" + element.name() + ">\n");
            return;
        }
        out.append(">\n");
        for (Iterable<Xml> children : List.of(element.children(), element == parent ? more : List.<Xml>of())) {
            for (Xml child : children) {
                write(out, child, indent + " ", parent, more);
            }
        }
        out.append(indent).append("</").append(element.name()).append(">\n");
    }

    /** What XML cannot hold at all becomes a blank. */
    private static String escaped(String text, boolean attribute) {
        StringBuilder escaped = new StringBuilder(text.length());
        text.codePoints().forEach(symbol -> {
            switch (symbol) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\n', '\r', '\t' -> escaped.append(attribute ? "&#" + symbol + ";" : Character.toString(symbol));
                default -> escaped.appendCodePoint(symbol < ' ' || symbol == 0xFFFE || symbol == 0xFFFF ? ' ' : symbol);
            }
        });
        return escaped.toString();
    }
}
