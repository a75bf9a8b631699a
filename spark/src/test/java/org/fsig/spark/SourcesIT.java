package org.fsig.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.mapred.FileInputFormat;
import org.apache.hadoop.mapred.JobConf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourcesIT {
    /** The offsets of a line are its id, and those in the splits of a bzip2 file overlap. */
    @ParameterizedTest
    @CsvSource({"lines.txt, 4", "lines.bz2, 1"})
    void onlyAPlainFileIsSplit(String name, int splits, @TempDir Path folder) throws IOException {
        var job = new JobConf();
        FileInputFormat.setInputPaths(
                job, Files.write(folder.resolve(name), new byte[4000]).toString());
        var lines = new Sources.Lines();
        lines.configure(job);

        assertEquals(splits, lines.getSplits(job, 4).length);
    }
}
