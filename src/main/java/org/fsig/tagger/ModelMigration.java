package org.fsig.tagger;

import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fsig.base.BinaryEditor;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;
import org.fsig.tagger.morphology.Lexicon;
import org.fsig.tagger.morphology.TagSets;
import org.fsig.tagger.segment.Forms;

/** Converts the parts of old models. Item i of each list turns version i + 1 of that part into the next version. */
final class ModelMigration {
    static final List<Step> SEGMENTER = List.of(ModelMigration::addAffixesAndLanguage, ModelMigration::addEndingLength);
    static final List<Step> ANALYZER = List.of(ModelMigration::addInflections, ModelMigration::cleanLexicon);
    static final List<Step> WEIGHTS = List.of(ModelMigration::addWordVectorsAndLinks);

    private ModelMigration() {}

    /** Reads one whole part, editing it on the way. */
    interface Step {
        void apply(BinaryEditor part, BinaryReader in);
    }

    private static void addAffixesAndLanguage(BinaryEditor part, BinaryReader in) {
        in.readBytes(); // the classifier of token ends
        in.readBytes(); // the classifier of sentence ends
        in.readMap(() -> in.readList(in::readString)); // the multiword tokens
        in.readList(in::readString); // the clitics
        part.insert().writeBoolean(false); // no affix splitter
        part.insert().writeString(""); // no language
    }

    private static void addEndingLength(BinaryEditor part, BinaryReader in) {
        in.readBytes(); // the classifier of token ends
        in.readBytes(); // the classifier of sentence ends
        part.insert().writeInt(0); // it knows no endings
        in.readMap(() -> in.readList(in::readString)); // the multiword tokens
        in.readList(in::readString); // the clitics
        if (in.readBoolean()) {
            in.readMap(() -> in.readList(() -> in.readList(in::readString))); // the splits that were seen
            in.readMap(in::readInt); // the word classes
            for (int side = 0; side < 2; side++) { // the prefixes and the suffixes
                in.readList(
                        () -> List.of(in.readString(), in.readString(), in.readList(in::readString), in.readBoolean()));
            }
            in.readBytes(); // the classifier of splits
        }
        in.readString(); // the language
    }

    /** Each tag set becomes an inflection of its own. */
    private static void addInflections(BinaryEditor part, BinaryReader in) {
        int tagSets = in.readList(() -> in.readList(in::readString)).size();
        in.readMap(() -> in.readList(() -> List.of(in.readString(), in.readInt(), in.readString(), in.readInt())));
        in.readString(); // the dictionary's name
        in.readMap(in::readBytes); // the guesser
        part.insert().writeInts(IntStream.range(0, tagSets).toArray());
        in.readMap(() -> List.of(in.readInt(), in.readString())); // the lemma edits
        in.readMap(in::readBoolean); // the lemmas' capitals
        in.readMap(() -> in.readList(in::readString)); // the valency frames
    }

    /** Older models hold addresses, and lemmas that were learnt from misspelt and split words. */
    private static void cleanLexicon(BinaryEditor part, BinaryReader in) {
        TagSets tagSets = TagSets.read(in);
        part.remove(() -> Lexicon.read(in)).cleaned(tagSets).write(part.insert());
        in.readString(); // the dictionary's name
        in.readMap(in::readBytes); // the guesser
        in.readInts(); // the inflections
        Map<String, Map.Entry<Integer, String>> edits =
                new HashMap<>(part.remove(() -> in.readMap(() -> Map.entry(in.readInt(), in.readString()))));
        edits.values().removeIf(edit -> Forms.mayBePersonal(edit.getValue()));
        BinaryWriter out = part.insert();
        out.writeMap(edits, edit -> {
            out.writeInt(edit.getKey());
            out.writeString(edit.getValue());
        });
        in.readMap(in::readBoolean); // the lemmas' capitals
        in.readMap(() -> in.readList(in::readString)); // the valency frames
    }

    /** Each tag set is allowed every function of its part of speech. */
    private static void addWordVectorsAndLinks(BinaryEditor part, BinaryReader in) {
        int[] hashes = part.remove(in::readInts);
        ByteBuffer packed = ByteBuffer.allocate(hashes.length * Integer.BYTES);
        packed.asIntBuffer().put(hashes);
        part.insert().writeBytes(packed.array());
        in.readFloats(); // the features' scales
        in.readBytes(); // the features' vectors
        in.readFloat(); // the network's threshold
        part.forEach(() -> IntStream.range(0, 4).forEach(matrix -> in.readList(in::readFloats)));
        in.readList(in::readString); // the tags
        var functions = new BitSet();
        functions.set(0, in.readList(in::readString).size());
        in.readList(in::readBytes); // the functions of each part of speech
        in.readList(in::readFloats); // the affinities
        int tagSets = in.readList(in::readFloats).get(0).length;
        part.insert().writeList(Collections.nCopies(tagSets, functions.toByteArray()), part.insert()::writeBytes);
        IntStream.range(0, 3).forEach(array -> part.insert().writeInt(0)); // no word vectors
        part.insert().writeBoolean(false); // no links
    }
}
