package org.fsig.cfg.speech;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.ENTITY_REFERENCE;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.fsig.base.InputException;
import org.fsig.base.LimitException;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.cfg.speech.RuleExpansion.Alternatives;
import org.fsig.cfg.speech.RuleExpansion.Reference;
import org.fsig.cfg.speech.RuleExpansion.Repeat;
import org.fsig.cfg.speech.RuleExpansion.Sequence;
import org.fsig.cfg.speech.RuleExpansion.Weighted;
import org.fsig.cfg.speech.RuleExpansion.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads the XML form of the Speech Recognition Grammar Specification 1.0. A document type declaration is skipped, so no
 * DTD is fetched and no entity is expanded but those that XML predefines.
 */
final class SrgsXmlReader {
    /** Elements that do not change what can be said. */
    private static final Set<String> IGNORED = Set.of("example", "lexicon", "metadata");

    private final XMLStreamReader xml;
    private final SpeechGrammar grammar;

    private SrgsXmlReader(XMLStreamReader xml, SpeechGrammar grammar) {
        this.xml = xml;
        this.grammar = grammar;
    }

    static void read(LineReader lines, SpeechGrammar grammar) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        try {
            new SrgsXmlReader(factory.createXMLStreamReader(new StringReader(lines.readAll())), grammar).readGrammar();
        } catch (XMLStreamException e) {
            // The parser's message repeats the place on a first line of its own.
            String problem = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
            throw new InputException(placeOf(e.getLocation(), grammar), "malformed XML: " + problem);
        }
    }

    private void readGrammar() throws XMLStreamException {
        while (xml.getEventType() != START_ELEMENT) {
            xml.next();
        }
        if (!xml.getLocalName().equals("grammar")) {
            throw error("this is XML, but not an SRGS grammar, whose outermost element is <grammar>");
        }
        grammar.base = Objects.requireNonNullElse(xml.getAttributeValue(XMLConstants.XML_NS_URI, "base"), "");
        grammar.isDtmf = "dtmf".equals(attribute("mode"));
        String root = attribute("root");
        grammar.root = root == null ? null : new Reference("", root, place());
        while (nextChild("rule")) {
            Place place = place();
            String id = attribute("id");
            if (id == null) {
                throw error("a <rule> needs an id");
            }
            boolean isPublic = "public".equals(attribute("scope"));
            grammar.define(new SpeechGrammar.Definition(id, isPublic, readContent(0), place));
        }
        while (xml.hasNext()) {
            xml.next();
        }
    }

    /** Moves to the next child of an element that may hold only this kind. False at the end of that element. */
    private boolean nextChild(String kind) throws XMLStreamException {
        for (int event = next(); event != END_ELEMENT; event = next()) {
            if (event == START_ELEMENT && xml.getLocalName().equals(kind)) {
                return true;
            }
            if (event == START_ELEMENT && xml.getLocalName().matches("meta|tag")) {
                grammar.noteMeta(Objects.toString(attribute("name"), ""), Objects.toString(attribute("content"), ""));
                skipElement();
            } else if (event == START_ELEMENT || (event == CHARACTERS && !xml.isWhiteSpace())) {
                throw error("expected <" + kind + "> here");
            }
        }
        return false;
    }

    /** The content of a rule or an item, up to its end tag. */
    private RuleExpansion readContent(int depth) throws XMLStreamException {
        if (depth > ExpansionReader.MAX_NESTING_DEPTH) {
            throw new LimitException(
                    place(), "the rule is nested more than " + ExpansionReader.MAX_NESTING_DEPTH + " deep");
        }
        List<RuleExpansion> items = new ArrayList<>();
        for (int event = next(); event != END_ELEMENT; event = next()) {
            if (event == START_ELEMENT) {
                items.add(readElement(depth + 1));
            } else if (event == CHARACTERS || event == CDATA) {
                items.add(Words.of(xml.getText().replace('"', ' ')));
            }
        }
        return new Sequence(items);
    }

    private RuleExpansion readElement(int depth) throws XMLStreamException {
        return switch (xml.getLocalName()) {
            case "item" -> readItem(depth);
            case "one-of" -> readAlternatives(depth);
            case "token" -> Words.of(xml.getElementText());
            case "tag" -> new RuleExpansion.Tag(skipElement());
            case "ruleref" -> readReference();
            default -> throw error("a rule cannot hold <" + xml.getLocalName() + ">");
        };
    }

    private RuleExpansion readItem(int depth) throws XMLStreamException {
        Place place = place();
        String range = attribute("repeat");
        double probability = number("repeat-prob");
        RuleExpansion content = readContent(depth);
        return range == null ? content : Repeat.parse(content, range, probability, place);
    }

    private RuleExpansion readAlternatives(int depth) throws XMLStreamException {
        List<Weighted> choices = new ArrayList<>();
        while (nextChild("item")) {
            double weight = number("weight");
            choices.add(new Weighted(readItem(depth), weight));
        }
        return new Alternatives(choices);
    }

    private RuleExpansion readReference() throws XMLStreamException {
        String uri = attribute("uri");
        String special = attribute("special");
        RuleExpansion target =
                uri != null ? Reference.toUri(uri, place()) : special != null ? RuleExpansion.special(special) : null;
        if (target == null) {
            throw error("a <ruleref> needs a uri, or a special of NULL, VOID or GARBAGE");
        }
        skipElement();
        return target;
    }

    /** The next event that is not part of an ignored element. */
    private int next() throws XMLStreamException {
        while (xml.next() == START_ELEMENT && IGNORED.contains(xml.getLocalName())) {
            skipElement();
        }
        if (xml.getEventType() == ENTITY_REFERENCE) {
            throw error("the entity &" + xml.getLocalName() + "; is not expanded; write its text instead");
        }
        return xml.getEventType();
    }

    /** Moves to the end of the element, and returns the text in it. */
    private String skipElement() throws XMLStreamException {
        var text = new StringBuilder();
        for (int open = 1; open > 0; ) {
            int event = xml.next();
            open += event == START_ELEMENT ? 1 : event == END_ELEMENT ? -1 : 0;
            text.append(event == CHARACTERS || event == CDATA ? xml.getText() : "");
        }
        return text.toString();
    }

    /** Reads a numeric attribute, or returns NaN if it is missing. */
    private double number(String name) {
        String text = attribute(name);
        if (text != null && !ExpansionReader.NUMBER.matcher(text.strip()).matches()) {
            throw error("expected a number for " + name + ", found '" + text + "'");
        }
        return text == null ? Double.NaN : Double.parseDouble(text);
    }

    private @Nullable String attribute(String name) {
        return xml.getAttributeValue(null, name);
    }

    private InputException error(String problem) {
        return new InputException(place(), problem);
    }

    private Place place() {
        return placeOf(xml.getLocation(), grammar);
    }

    private static Place placeOf(@Nullable Location location, SpeechGrammar grammar) {
        return location == null
                ? new Place(grammar.file, 1)
                : new Place(
                        grammar.file, Math.max(1, location.getLineNumber()), Math.max(0, location.getColumnNumber()));
    }
}
