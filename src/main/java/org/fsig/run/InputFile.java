package org.fsig.run;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.fsig.base.InputException;
import org.fsig.base.Place;

/**
 * A file that the user named, or that lies in a folder which they named.
 *
 * @param name its path inside that folder, or else its own name
 * @param inFolder whether it was found in a folder
 */
record InputFile(Path path, Path name, boolean inFolder) {
    /** The file itself, or the files in and below a folder in the order of their paths. Hidden ones are left out. */
    static List<InputFile> list(Path argument, RunContext run) {
        if (!Files.isDirectory(argument)) {
            return List.of(
                    new InputFile(argument, Objects.requireNonNullElse(argument.getFileName(), argument), false));
        }
        var lister = new Lister(argument, run);
        try {
            Files.walkFileTree(argument, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, lister);
        } catch (IOException e) {
            throw InputException.cannot("read", new Place(argument.toString()), e);
        }
        if (lister.found.isEmpty()) {
            run.warn(argument + ": the folder has no files to read");
        }
        lister.found.sort(Comparator.comparing(InputFile::path));
        return lister.found;
    }

    private static final class Lister extends SimpleFileVisitor<Path> {
        private final Path folder;
        private final RunContext run;
        private final List<InputFile> found = new ArrayList<>();

        Lister(Path folder, RunContext run) {
            this.folder = folder;
            this.run = run;
        }

        private boolean isHidden(Path path) {
            return !path.equals(folder) && String.valueOf(path.getFileName()).startsWith(".");
        }

        @Override
        public FileVisitResult preVisitDirectory(Path path, BasicFileAttributes attributes) {
            return isHidden(path) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path path, BasicFileAttributes attributes) {
            // The shell creates the file of "> folder/out" before fsig starts.
            boolean isEmptyOutput = attributes.size() == 0 && run.ledger().isOutput(path);
            if (attributes.isSymbolicLink() && !isHidden(path)) {
                run.warn(path + ": this link leads to no file; it is skipped");
            } else if (attributes.isRegularFile() && !isHidden(path) && !isEmptyOutput) {
                found.add(new InputFile(path, folder.relativize(path), true));
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path path, IOException failure) {
            if (failure instanceof FileSystemLoopException && !isHidden(path)) {
                run.warn(path + ": this link leads back to a folder that holds it; it is skipped");
            } else if (!isHidden(path)) {
                throw InputException.cannot("read", new Place(path.toString()), failure);
            }
            return FileVisitResult.CONTINUE;
        }
    }
}
