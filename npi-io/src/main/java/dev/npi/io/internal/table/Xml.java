package dev.npi.io.internal.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import com.google.common.primitives.Ints;
import dev.npi.io.internal.Limits;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.source.Archive;
import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * A part of a workbook, read element by element. Namespaces are passed over, as they are all that tells strict OOXML
 * from the usual kind. Of alternate content, which a program stores once for itself and again for others, only the first
 * version is seen.
 */
final class Xml implements AutoCloseable {
    private static final int MAX_DEPTH = 100;

    private final InputStream in;
    private final XMLStreamReader reader;
    /** The depths at which a version of the open alternate content has been seen. */
    private final BitSet versionSeen = new BitSet();

    private int depth;

    Xml(Archive archive, String part) throws IOException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Otherwise it would throw unchecked exceptions from its getters.
        factory.setProperty("com.ctc.wstx.lazyParsing", false);
        in = archive.open(part);
        try {
            reader = factory.createXMLStreamReader(in);
        } catch (XMLStreamException e) {
            in.close();
            throw damaged(e.getMessage());
        }
    }

    static Problem damaged(@Nullable String reason) {
        return new Problem(
                "the workbook cannot be read ({}). Save it again as .xlsx or CSV.",
                String.valueOf(reason).lines().findFirst().orElse(""));
    }

    /** Returns how many elements are open, the current one included. */
    int depth() {
        return depth;
    }

    /** Moves to the next element anywhere within the one at a depth, and says whether there was one. */
    boolean nextWithin(int parent) {
        for (int event = next(); event != XMLStreamConstants.END_DOCUMENT && depth >= parent; event = next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next element with a name within the one at a depth, and says whether there was one. */
    boolean nextWithin(int parent, String name) {
        while (nextWithin(parent)) {
            if (name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    String name() {
        return reader.getLocalName();
    }

    /** Returns an attribute of the current element, or "" if it lacks it. */
    String attribute(String name) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (reader.getAttributeLocalName(i).equals(name)) {
                return reader.getAttributeValue(i);
            }
        }
        return "";
    }

    boolean isSet(String name) {
        String value = attribute(name);
        return value.equals("1") || value.equals("true");
    }

    int number(String name, int ifAbsent) {
        String value = attribute(name);
        return value.isEmpty() ? ifAbsent : index(value);
    }

    static int index(String text) {
        Integer number = Ints.tryParse(text.strip());
        if (number == null || number < 0) {
            throw damaged(Message.quote(text) + " is no index");
        }
        return number;
    }

    /** Reads the current element to its end, and returns its text. */
    String text() {
        var text = new StringBuilder();
        int own = depth;
        for (int event = next(); depth >= own; event = next()) {
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                append(text, reader.getText());
            }
        }
        return text.toString();
    }

    /** Reads a string that may come in runs of different fonts, without the phonetic guide above Japanese words. */
    String richText() {
        var text = new StringBuilder();
        for (int own = depth; nextWithin(own); ) {
            if (name().equals("t")) {
                append(text, text());
            } else if (name().equals("rPh")) {
                text();
            }
        }
        return text.toString();
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw damaged(e.getMessage());
        }
    }

    private static void append(StringBuilder text, String more) {
        if (text.append(more).length() > Limits.CELL_BYTES) {
            throw Limits.longCell();
        }
    }

    private int next() {
        int event = nextStored();
        while (event == XMLStreamConstants.START_ELEMENT && isSpareVersion()) {
            for (int own = depth; depth >= own; ) {
                nextStored();
            }
            event = nextStored();
        }
        return event;
    }

    private boolean isSpareVersion() {
        switch (name()) {
            case "AlternateContent" -> versionSeen.clear(depth + 1);
            case "Choice", "Fallback" -> {
                boolean spare = versionSeen.get(depth);
                versionSeen.set(depth);
                return spare;
            }
            default -> {}
        }
        return false;
    }

    private int nextStored() {
        try {
            int event = reader.hasNext() ? reader.next() : XMLStreamConstants.END_DOCUMENT;
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            if (depth > MAX_DEPTH) {
                throw damaged("its elements nest too deeply");
            }
            return event;
        } catch (XMLStreamException e) {
            throw damaged(e.getMessage());
        }
    }
}
