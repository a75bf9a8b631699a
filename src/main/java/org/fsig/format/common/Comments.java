package org.fsig.format.common;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fsig.document.Blank;
import org.fsig.document.Document;
import org.fsig.document.Header;
import org.fsig.document.Metadata;
import org.fsig.document.Notes;
import org.fsig.document.Sentence;
import org.fsig.document.Verbatim;

/**
 * Spells a sentence's header and notes as comments, such as {@code # sent_id = 7}, and reads them back. The comments of
 * a header also stay in the sentence's markup, so that they keep their spelling and their order among the others.
 */
public final class Comments {
    public static final String ID = "# sent_id = ";

    private static final String DOCUMENT = "# newdoc";
    private static final String DOCUMENT_ID = DOCUMENT + " id = ";
    private static final String PARAGRAPH = "# newpar";
    private static final String META = "meta::";
    private static final Set<String> NO_METADATA =
            Set.of("text", "markup", "rank", "cost", "parses", "search", "sent_id");
    private static final String DROPPED_RULES = "# " + Notes.DROPPED_RULES + " = ";
    private static final String BEAM_SEARCH = "# search = beam";

    private Comments() {}

    /** The comment that gives a value a name. */
    public static String of(String name, String value) {
        return "# " + name + " = " + value;
    }

    public static List<String> of(Notes notes) {
        if (notes.isEmpty()) {
            return List.of();
        }
        List<String> comments = new ArrayList<>();
        for (Map.Entry<String, String> note : notes.entries().entrySet()) {
            comments.add(of(note.getKey(), note.getValue()));
        }
        return comments;
    }

    /** Adds what its comments say to the sentence's header and notes. */
    public static Sentence read(Sentence sentence) {
        Blank before = sentence.before();
        Header header = sentence.header();
        Notes notes = Notes.NONE;
        List<String> kept = new ArrayList<>();
        Map<String, String> ofDocument = new LinkedHashMap<>();
        Map<String, String> own = new LinkedHashMap<>(header.metadata().values());
        String documentId = null;
        boolean startsDocument = false;
        boolean followsDocument = false;
        for (String line : before.markup()) {
            if (line.startsWith(DROPPED_RULES)) {
                notes = notes.withWarnings(
                        List.of(line.substring(DROPPED_RULES.length()).split(" ", -1)), notes.beamSearch());
                continue;
            }
            if (line.equals(BEAM_SEARCH)) {
                notes = notes.withWarnings(notes.droppedRules(), true);
                continue;
            }
            kept.add(line);
            int sign = line.indexOf(" =");
            String name = line.startsWith("# ") && sign > 2 ? line.substring(2, sign) : "";
            if (line.startsWith(DOCUMENT)) {
                startsDocument = true;
                followsDocument = true;
                documentId = sign < 0 ? null : valueOf(line, sign);
            } else if (line.startsWith(PARAGRAPH)) {
                header = header.withParagraphStart(true);
                followsDocument = false;
            } else if (line.startsWith(ID)) {
                header = header.withId(valueOf(line, sign), header.metadata());
                followsDocument = false;
            } else if (name.startsWith(META)) {
                (startsDocument ? ofDocument : own)
                        .put(Escapes.undo(name.substring(META.length())), valueOf(line, sign));
            } else if (!name.isEmpty() && name.indexOf(' ') < 0 && !NO_METADATA.contains(name)) {
                (followsDocument ? ofDocument : own).put(name, valueOf(line, sign));
            }
        }
        if (startsDocument && !header.startsDocument()) {
            header = header.withDocument(
                    new Document(
                            documentId,
                            false,
                            Metadata.of(ofDocument),
                            header.document().content()),
                    true);
        }
        return sentence.readAs(
                kept.size() == before.markup().size() ? before : new Blank(before.space(), kept, Verbatim.NONE),
                own.isEmpty()
                        ? header
                        : header.withId(
                                header.id(), new Metadata(own, header.metadata().literals())),
                notes);
    }

    private static String valueOf(String line, int sign) {
        return Escapes.undo(line.substring(sign + " =".length()).strip());
    }

    /** A further analysis of a sentence needs an id of its own, and starts no document or paragraph. */
    public static Sentence withRank(Sentence sentence) {
        int rank = sentence.notes().rank();
        if (rank < 2) {
            return sentence;
        }
        Header header = sentence.header();
        List<String> lines = new ArrayList<>(sentence.before().markup());
        lines.removeIf(line -> line.startsWith(DOCUMENT) || line.startsWith(PARAGRAPH) || line.startsWith("# " + META));
        lines.replaceAll(line -> line.startsWith(ID) ? line + "-rank" + rank : line);
        return with(lines, sentence)
                .withHeader(header.withDocument(header.document(), false)
                        .withParagraphStart(false)
                        .withId(header.id() == null ? null : header.id() + "-rank" + rank, header.metadata()));
    }

    /**
     * The sentence with the comments that its header calls for, unless it has them.
     *
     * @param inFull whether to mark paragraphs too, and to give a sentence without an id its number as one
     */
    public static Sentence spell(Sentence sentence, boolean inFull) {
        Header header = sentence.header();
        List<String> given = sentence.before().markup();
        List<String> lines = new ArrayList<>();
        if (header.startsDocument() && lacks(given, DOCUMENT)) {
            String id = header.document().id();
            lines.add(id == null ? DOCUMENT : DOCUMENT_ID + Escapes.line(id));
            header.document().metadata().values().forEach((name, value) -> lines.add(ofMetadata(META + name, value)));
        }
        if (inFull && header.startsParagraph() && lacks(given, PARAGRAPH)) {
            lines.add(PARAGRAPH);
        }
        int rank = sentence.notes().rank();
        if (header.id() != null && lacks(given, ID)) {
            lines.add(ID + Escapes.line(header.id()));
        } else if (header.id() == null && inFull && header.number() > 0) {
            lines.add(ID + header.number() + (rank > 1 ? "-rank" + rank : ""));
        }
        if (!header.metadata().isEmpty()) {
            header.metadata().values().forEach((name, value) -> {
                if (lacks(given, "# " + name + " =") && lacks(given, "# " + META + name + " =")) {
                    lines.add(ofMetadata(name.contains(" ") || NO_METADATA.contains(name) ? META + name : name, value));
                }
            });
        }
        // What belongs to a new document stays first.
        int afterDocument = 0;
        while (afterDocument < given.size()
                && (given.get(afterDocument).startsWith(DOCUMENT)
                        || given.get(afterDocument).startsWith("# " + META))) {
            lines.add(afterDocument, given.get(afterDocument++));
        }
        for (int i = afterDocument; i < given.size(); i++) {
            lines.add(given.get(i));
        }
        return with(lines, sentence);
    }

    private static String ofMetadata(String name, String value) {
        return of(Escapes.line(name), Escapes.line(value)).stripTrailing();
    }

    private static boolean lacks(List<String> lines, String start) {
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).startsWith(start)) {
                return false;
            }
        }
        return true;
    }

    private static Sentence with(List<String> lines, Sentence sentence) {
        return lines.equals(sentence.before().markup())
                ? sentence
                : sentence.between(new Blank(sentence.before().space(), lines, Verbatim.NONE), sentence.flushMark());
    }
}
