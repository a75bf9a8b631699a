package org.fsig.cg3.window;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fsig.cg3.sets.TagLine;
import org.fsig.cg3.sets.TagLines;
import org.jspecify.annotations.Nullable;

/** Every tag that a window has ever had, which is what the position {@code B} looks at. */
public final class BagOfTags {
    private final Set<String> tags = new LinkedHashSet<>();
    private @Nullable TagLine line;

    void add(Cohort cohort) {
        for (LiveReading reading : cohort.readings) {
            for (LiveReading part = reading; part != null; part = part.sub) {
                line = tags.addAll(part.line.toList()) ? null : line;
            }
        }
    }

    /** The tags as one reading. */
    public TagLine line(TagLines lines) {
        if (line == null) {
            List<String> all = new ArrayList<>(List.of(TagLine.START, TagLine.START));
            all.addAll(tags);
            line = lines.of(all);
        }
        return line;
    }
}
