package org.fsig.spark;

import java.io.File;
import java.io.IOException;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.PathFilter;

/** The local disk, for names with a colon too. Hadoop's own class takes what precedes a colon for a URI's scheme. */
final class LocalFiles extends LocalFileSystem {
    private static final Pattern GLOB = Pattern.compile("[*?\\[{\\\\]");

    /** Makes Hadoop use this class, even where it has already opened the local disk with its own. */
    static void install(Configuration hadoop) {
        hadoop.set("fs.file.impl", LocalFiles.class.getName());
        hadoop.setBoolean("fs.file.impl.disable.cache", true);
    }

    /** The input in a form that Hadoop reads rightly, if it is a local file with a colon in its name. */
    static String unambiguous(String input) {
        var file = new File(input);
        return input.contains(":") && file.exists() ? new Path(file.toURI()).toString() : input;
    }

    @Override
    public Path getChecksumFile(Path file) {
        return new Path(file.getParent(), new Path(null, null, "./." + file.getName() + ".crc"));
    }

    @Override
    public FileStatus[] globStatus(Path pattern) throws IOException {
        return globStatus(pattern, path -> true);
    }

    @Override
    public FileStatus[] globStatus(Path pattern, PathFilter filter) throws IOException {
        String path = pattern.toUri().getPath();
        if (!path.contains(":") || GLOB.matcher(path).find()) {
            return super.globStatus(pattern, filter);
        }
        return exists(pattern) && filter.accept(pattern)
                ? new FileStatus[] {getFileStatus(pattern)}
                : new FileStatus[0];
    }
}
