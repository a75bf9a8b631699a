package org.fsig.format.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fsig.document.Blank;
import org.fsig.document.Document;
import org.fsig.document.Header;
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
    private static final String DROPPED_RULES = "# " + Notes.DROPPED_RULES + " = ";
    private static final String BEAM_SEARCH = "# search = beam";

    private Comments() {}

    /** The comment that gives a value a name. */
    public static String of(String name, String value) {
        return "# " + name + " = " + value;
    }

    public static List<String> of(Notes notes) {
        return notes.entries().entrySet().stream()
                .map(note -> of(note.getKey(), note.getValue()))
                .toList();
    }

    /** Reads the header and the notes of a sentence that follows one with the given header. */
    public static Sentence read(Sentence sentence, Header previous) {

        Document document = previous.document();
        boolean startsDocument = false;
        boolean startsParagraph = false;
        String id = null;
        Notes notes = Notes.NONE;
        List<String> kept = new ArrayList<>();
        Blank before = sentence.before();
        for (String line : before.markup()) {
            if (line.startsWith(DROPPED_RULES)) {
                notes = notes.withWarnings(
                        List.of(line.substring(DROPPED_RULES.length()).split(" ", -1)), notes.beamSearch());
            } else if (line.equals(BEAM_SEARCH)) {
                notes = notes.withWarnings(notes.droppedRules(), true);
            } else {
                kept.add(line);
                if (line.startsWith(DOCUMENT)) {
                    startsDocument = true;
                    String name = line.startsWith(DOCUMENT_ID) ? line.substring(DOCUMENT_ID.length()) : null;
                    document = new Document(name, Map.of(), document.content());
                }
                startsParagraph |= line.startsWith(PARAGRAPH);
                id = line.startsWith(ID) ? line.substring(ID.length()) : id;
            }
        }
        long number = document.content() == Document.Content.ANSWER ? 0 : previous.number() + 1;
        return sentence.readAs(
                kept.size() == before.markup().size() ? before : new Blank(before.space(), kept, Verbatim.NONE),
                new Header(document, startsDocument, startsParagraph, id, number),
                notes);
    }

    /**
     * The sentence with the comments that its header calls for. A further analysis of a sentence needs an id of its
     * own, and starts no document or paragraph.
     *
     * @param needsId whether a sentence without an id gets its number as one
     */
    public static Sentence spell(Sentence sentence, boolean needsId) {
        Header header = sentence.header();
        int rank = sentence.notes().rank();
        List<String> lines = new ArrayList<>(sentence.before().markup());
        if (needsId && header.id() == null && header.number() > 0) {
            lines.add(0, ID + header.number());
        }
        if (rank > 1) {
            lines.removeIf(line -> line.startsWith(DOCUMENT) || line.startsWith(PARAGRAPH));
            lines.replaceAll(line -> line.startsWith(ID) ? line + "-rank" + rank : line);
        }
        return lines.equals(sentence.before().markup())
                ? sentence
                : sentence.between(new Blank(sentence.before().space(), lines, Verbatim.NONE), sentence.flushMark());
    }
}
