package org.fsig.tagger;

import org.fsig.base.BinaryFormat;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.rules.RuleSetFile;
import org.fsig.tagger.morphology.Analyzer;
import org.fsig.tagger.neural.Weights;
import org.fsig.tagger.segment.Segmenter;

/**
 * The file of a {@link Model}. It holds four parts in a fixed order: the segmenter, the analyser, the weights, and the
 * rules as a whole {@code .fsg} file. In version 2 of the file, each of the first three starts with a version of its
 * own, so that one part can change while the others are copied. In version 1 they have none, and are all of version 1.
 */
final class ModelFile {
    private static final BinaryFormat FORMAT = new BinaryFormat("model", "\u0089FSM\r\n", 2);

    // The newest version of each part.
    private static final int SEGMENTER = Segmenter.VERSION;
    private static final int ANALYZER = Analyzer.VERSION;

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
        Segmenter segmenter = Segmenter.read(in, readVersion("segmenter", SEGMENTER));
        Analyzer analyzer = Analyzer.read(in, readVersion("analyser", ANALYZER));
        Weights weights = Weights.read(in, readVersion("weights", Weights.VERSION));
        byte[] rules = in.readBytes();
        // The model must not keep this reader, which holds all the bytes of the file.
        String name = file;
        return new Model(segmenter, analyzer, weights, () -> RuleSetFile.read(rules, name));
    }

    private static void writeParts(Model model, BinaryWriter out) {
        out.writeInt(SEGMENTER);
        model.segmenter().write(out);
        out.writeInt(ANALYZER);
        model.analyzer().write(out);
        out.writeInt(Weights.VERSION);
        model.weights().write(out);
        out.writeBytes(RuleSetFile.write(model.rules()));
    }

    /** Returns the version of the part that comes next. */
    private int readVersion(String part, int newest) {
        int version = fileVersion == 1 ? 1 : in.readInt();
        if (version > newest) {
            throw new InputException(
                    new Place(file),
                    "this model has version " + version + " of the " + part + ", and this fsig reads up to version "
                            + newest + "; use a newer fsig");
        }
        return version;
    }
}
