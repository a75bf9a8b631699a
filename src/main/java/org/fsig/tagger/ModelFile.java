package org.fsig.tagger;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.fsig.base.BinaryEditor;
import org.fsig.base.BinaryFormat;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.rules.RuleSetFile;
import org.fsig.tagger.lexical.CountedDictionary;
import org.fsig.tagger.morphology.Analyzer;
import org.fsig.tagger.morphology.XposTable;
import org.fsig.tagger.neural.Weights;
import org.fsig.tagger.segment.Segmenter;
import org.jspecify.annotations.Nullable;

/**
 * The file of a {@link Model}. It holds these parts in a fixed order: the segmenter, the analyser, the weights, from
 * version 3 the optional parts, and the rules as a whole {@code .fsg} file. From version 2, each part but the rules
 * starts with a version of its own, so that one can change while the others are copied; an optional part that is absent
 * has the version 0. A part's reader knows only its current version, to which {@link ModelMigration} converts the rest.
 */
final class ModelFile {
    private static final BinaryFormat FORMAT = new BinaryFormat("model", "\u0089FSM\r\n", 3);
    private static final int ABSENT = 0;

    private final BinaryReader in;
    private final int fileVersion;
    private final String file;

    private ModelFile(BinaryReader in, int fileVersion, String file) {
        this.in = in;
        this.fileVersion = fileVersion;
        this.file = file;
    }

    static Model read(byte[] bytes, String file) {
        return FORMAT.readVersioned(bytes, file, (in, version) -> new ModelFile(in, version, file).readParts());
    }

    static byte[] write(Model model) {
        return FORMAT.write(out -> writeParts(model, out));
    }

    private Model readParts() {
        Segmenter segmenter = Segmenter.read(nextPart("segmenter", ModelMigration.SEGMENTER));
        Analyzer analyzer = Analyzer.read(nextPart("analyser", ModelMigration.ANALYZER));
        Weights weights = Weights.read(nextPart("weights", ModelMigration.WEIGHTS));
        XposTable xpos = readOptional("XPOS", XposTable::read);
        Calibration calibration = readOptional("calibration", Calibration::read);
        CountedDictionary dictionary =
                readOptional("word counts", part -> CountedDictionary.read(part, analyzer, file));
        byte[] rules = in.readBytes();
        // The model must not keep this reader, which holds all the bytes of the file.
        String name = file;
        return new Model(
                segmenter, analyzer, weights, xpos, calibration, dictionary, () -> RuleSetFile.read(rules, name));
    }

    private static void writeParts(Model model, BinaryWriter out) {
        out.writeInt(ModelMigration.SEGMENTER.size() + 1);
        model.segmenter().write(out);
        out.writeInt(ModelMigration.ANALYZER.size() + 1);
        model.analyzer().write(out);
        out.writeInt(ModelMigration.WEIGHTS.size() + 1);
        model.weights().write(out);
        writeOptional(model.xpos(), XposTable::write, out);
        writeOptional(model.calibration(), Calibration::write, out);
        writeOptional(model.dictionary(), CountedDictionary::write, out);
        out.writeBytes(RuleSetFile.write(model.rules()));
    }

    private static <T> void writeOptional(@Nullable T part, BiConsumer<T, BinaryWriter> write, BinaryWriter out) {
        out.writeInt(part == null ? ABSENT : 1);
        if (part != null) {
            write.accept(part, out);
        }
    }

    private <T> @Nullable T readOptional(String part, Function<BinaryReader, T> read) {
        int version = fileVersion < 3 ? ABSENT : in.readInt();
        return version == ABSENT ? null : read.apply(migrated(part, version, List.of()));
    }

    /** Returns a reader of the next part in its current version. */
    private BinaryReader nextPart(String part, List<ModelMigration.Step> steps) {
        return migrated(part, fileVersion == 1 ? 1 : in.readInt(), steps);
    }

    private BinaryReader migrated(String part, int version, List<ModelMigration.Step> steps) {
        int newest = steps.size() + 1;
        if (version > newest) {
            throw new InputException(
                    new Place(file),
                    "this model has version " + version + " of the " + part + ", and this fsig reads up to version "
                            + newest + "; use a newer fsig");
        }
        BinaryReader current = in;
        for (ModelMigration.Step step : steps.subList(version - 1, steps.size())) {
            current = BinaryEditor.edit(current, editor -> step.apply(editor, editor.in));
        }
        return current;
    }
}
