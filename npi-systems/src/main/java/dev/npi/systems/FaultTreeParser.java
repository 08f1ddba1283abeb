package dev.npi.systems;

import static dev.npi.systems.Place.quoted;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import com.google.common.primitives.Ints;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads a fault tree in the Open-PSA Model Exchange Format. Its gates say when the system fails, so each becomes its
 * dual. Whatever could change the logic and is not understood is refused, and never passed over.
 */
final class FaultTreeParser {
    private static final Set<String> REMARKS = Set.of("label", "attributes");
    /** These give only values. A house event that a gate uses is refused there. */
    private static final Set<String> VALUES = Set.of("define-basic-event", "define-parameter", "define-house-event");

    private final XMLStreamReader xml;
    private final String source;
    private final Definitions gates = new Definitions("gate");
    private final List<Block> namedAsGates = new ArrayList<>();
    private final List<Block> namedAsEvents = new ArrayList<>();
    private int entries;

    private FaultTreeParser(XMLStreamReader xml, String source) {
        this.xml = xml;
        this.source = source;
    }

    static Block parse(String text, String source) {
        refuseDocumentType(text, source);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // Java's own limit differs between its versions, and ours holds on all.
        factory.setProperty("jdk.xml.maxElementDepth", 0);
        try {
            return new FaultTreeParser(factory.createXMLStreamReader(new StringReader(text)), source).model();
        } catch (XMLStreamException e) {
            String reason = String.valueOf(e.getMessage()).replaceFirst("(?s)^ParseError.*?Message: ", "");
            throw place(source, e.getLocation())
                    .refusal("This is not well-formed XML. " + reason.substring(0, Math.min(300, reason.length())));
        }
    }

    private static void refuseDocumentType(String text, String source) {
        int start = text.indexOf("<!DOCTYPE");
        if (start >= 0) {
            int line = (int) text.substring(0, start + 1).lines().count();
            throw new Place(
                            source,
                            line,
                            start - Math.max(text.lastIndexOf('\n', start), text.lastIndexOf('\r', start)))
                    .refusal("A DOCTYPE is not read, as it could bring in other files. Remove it.");
        }
    }

    private Block model() throws XMLStreamException {
        if (!nextChild().equals("opsa-mef")) {
            throw here().refusal("This XML is not an Open-PSA model, which starts with <opsa-mef>.");
        }
        definitions(0);
        if (entries == 0) {
            throw here().refusal("The model defines no gate.");
        }
        while (xml.hasNext()) {
            xml.next();
        }
        for (Block use : namedAsGates) {
            if (!gates.defines(use.name)) {
                throw use.place.refusal("The gate " + quoted(use.name) + " is not defined. Put all gates in one file.");
            }
        }
        for (Block use : namedAsEvents) {
            if (gates.defines(use.name)) {
                throw use.place.refusal(quoted(use.name) + " is both a basic event and a gate. Rename one.");
            }
        }
        return gates.system();
    }

    private void definitions(int depth) throws XMLStreamException {
        for (String element = nextChild(); !element.isEmpty(); element = nextChild()) {
            if ("private".equals(xml.getAttributeValue(null, "role"))) {
                throw here().refusal("Private names are not read. Give it a name of its own, and remove the role.");
            } else if (depth == 0 && (element.equals("define-fault-tree") || element.equals("model-data"))) {
                definitions(1);
            } else if (element.equals("define-gate")) {
                gate();
            } else if (VALUES.contains(element)) {
                skip();
            } else {
                throw here().refusal("The element " + quoted(element)
                        + " is not read, and ignoring it could change the answer. Write it as gates, or remove it.");
            }
        }
    }

    private void gate() throws XMLStreamException {
        Place place = here();
        String name = attribute("name");
        List<Block> formulas = formulas(name, 0);
        if (formulas.size() != 1) {
            throw place.refusal(
                    "The gate " + quoted(name) + " must hold one formula, but has " + formulas.size() + ".");
        }
        gates.define(name, formulas.get(0), place);
    }

    private List<Block> formulas(String gate, int depth) throws XMLStreamException {
        List<Block> formulas = new ArrayList<>();
        for (String element = nextChild(); !element.isEmpty(); element = nextChild()) {
            Place place = here();
            Limits.checkNesting(depth, place);
            Limits.checkEntries(++entries, place);
            String type = element.equals("event") ? xml.getAttributeValue(null, "type") : null;
            String kind = type == null ? element : type;
            formulas.add(
                    switch (kind) {
                        case "and", "or", "atleast" -> vote(kind, gate, depth);
                        case "gate", "basic-event", "event" -> reference(kind);
                        default ->
                            throw place.refusal(
                                    "The gate " + quoted(gate) + " uses " + quoted(kind) + ". Only and, or and"
                                            + " atleast gates of basic events are read, as a working component must never harm"
                                            + " the system.");
                    });
        }
        return formulas;
    }

    private Block vote(String kind, String gate, int depth) throws XMLStreamException {
        Place place = here();
        Integer least = kind.equals("atleast") ? Ints.tryParse(attribute("min").strip()) : Integer.valueOf(1);
        List<Block> parts = formulas(gate, depth + 1);
        if (least == null || least < 1 || least > parts.size()) {
            throw place.refusal("The gate " + quoted(gate) + " has " + parts.size()
                    + " inputs. It needs at least one, and any min must be a whole number from 1 to their number.");
        }
        return Block.gate(kind.equals("and") ? 1 : parts.size() - least + 1, parts, place);
    }

    private Block reference(String kind) throws XMLStreamException {
        Block use = Block.name(attribute("name"), here());
        if (!kind.equals("event")) {
            (kind.equals("gate") ? namedAsGates : namedAsEvents).add(use);
        }
        if (!nextChild().isEmpty()) {
            throw here().refusal("The use of " + quoted(use.name) + " cannot hold other elements.");
        }
        return use;
    }

    /** Moves to the next child that is no mere remark and returns its name, or to the parent's end and returns "". */
    private String nextChild() throws XMLStreamException {
        while (true) {
            int event = xml.next();
            if (event == START_ELEMENT && REMARKS.contains(xml.getLocalName())) {
                skip();
            } else if (event == START_ELEMENT) {
                return xml.getLocalName();
            } else if (event == END_ELEMENT || !xml.hasNext()) {
                return "";
            } else if (event == CHARACTERS && !xml.getText().isBlank()) {
                throw here().refusal("The text " + quoted(xml.getText().strip()) + " must be in a label, or removed.");
            }
        }
    }

    private void skip() throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            depth += event == START_ELEMENT ? 1 : event == END_ELEMENT ? -1 : 0;
            if (depth > Limits.NESTING) {
                Limits.checkNesting(depth, here());
            }
        }
    }

    private String attribute(String name) {
        String value = xml.getAttributeValue(null, name);
        if (value == null) {
            throw here().refusal("The element " + quoted(xml.getLocalName()) + " needs the attribute " + name + ".");
        }
        return value;
    }

    private Place here() {
        return place(source, xml.getLocation());
    }

    private static Place place(String source, @Nullable Location location) {
        return location == null
                ? new Place(source, 1, 1)
                : new Place(source, Math.max(1, location.getLineNumber()), Math.max(1, location.getColumnNumber()));
    }
}
