package org.fsig.tools.filter.lattice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a file in HTK's Standard Lattice Format into lattices. One ends at a line with a dot, or where the header of
 * the next begins. Sub-lattices go with the lattice that follows them.
 */
public final class SlfReader implements LatticeReader {
    private final LineReader lines;
    private final @Nullable Double acousticScale;
    private @Nullable SlfLine early;
    private int count;

    /** Opens a file. An acoustic scale, if one is given, replaces the {@code acscale} of the headers. */
    public SlfReader(LineReader lines, @Nullable Double acousticScale) {
        this.lines = lines;
        this.acousticScale = acousticScale;
    }

    @Override
    public @Nullable Unparsed next() {
        List<List<SlfLine>> blocks = new ArrayList<>();
        for (List<SlfLine> block = readBlock(); !block.isEmpty(); block = readBlock()) {
            blocks.add(block);
            if (header(block, "S") == null) {
                break;
            }
        }
        if (blocks.isEmpty()) {
            return null;
        }
        count++;
        List<SlfLine> main = blocks.get(blocks.size() - 1);
        String name = header(main, "U");
        var place = new Place(lines.name(), blocks.get(0).get(0).number());
        var origin = new WordLattice.Origin(name != null ? name : WordLattice.Origin.nameOfFile(place, count), place);
        return () -> parse(origin, blocks);
    }

    private Parsed parse(WordLattice.Origin origin, List<List<SlfLine>> blocks) {
        Map<String, SlfLattice> subLattices = new HashMap<>();
        for (List<SlfLine> block : blocks) {
            var header = new SlfHeader(origin, block, blocks.get(blocks.size() - 1), acousticScale);
            var lattice = new SlfLattice(origin, header, block, subLattices);
            String name = header(block, "S");
            if (name == null) {
                return lattice.finish();
            }
            subLattices.put(name, lattice);
        }
        throw origin.error(origin.place().line(), "it is cut off: no lattice follows the sub-lattices");
    }

    private static @Nullable String header(List<SlfLine> block, String name) {
        SlfLine line = SlfHeader.lineWith(block, name);
        return line == null ? null : line.get(name);
    }

    /** Reads the lines of one lattice or sub-lattice. The list is empty only at the end of the file. */
    private List<SlfLine> readBlock() {
        List<SlfLine> block = new ArrayList<>();
        Set<String> headerFields = new HashSet<>();
        boolean inBody = false;
        for (SlfLine line = readLine(); line != null; line = readLine()) {
            if (line.fields().isEmpty() && ".".equals(line.stray())) {
                if (block.isEmpty()) {
                    continue;
                }
                break;
            }
            if (line.isHeader() && beginsAnother(line, inBody, headerFields)) {
                early = line;
                break;
            }
            inBody |= line.isNode() || line.isLink();
            block.add(line);
        }
        return block;
    }

    /** Whether a line opens a header. Only some fields count, since a link that has lost its number looks like one. */
    private static boolean beginsAnother(SlfLine line, boolean inBody, Set<String> headerFields) {
        boolean begins = false;
        for (SlfLine.Field field : line.fields()) {
            boolean repeated = !headerFields.add(field.name());
            begins |= (inBody || repeated) && SlfHeader.FIELDS.contains(field.name());
        }
        return begins && line.get("E") == null;
    }

    /** Skips blank lines and comments. */
    private @Nullable SlfLine readLine() {
        SlfLine line = early;
        early = null;
        while (line == null || (line.fields().isEmpty() && line.stray() == null)) {
            String text = lines.readLine();
            if (text == null) {
                return null;
            }
            line = SlfLine.parse(text, lines.place().line());
        }
        return line;
    }
}
