package org.fsig.io;

import java.io.IOException;
import java.io.InputStream;

/** The grammars, models and word lists that are in the jar. */
public final class Bundled {
    private static final String FOLDER = "/org/fsig/bundled/";

    private Bundled() {}

    public static boolean has(String name) {
        return name.matches("[a-z][a-z0-9.-]*") && Bundled.class.getResource(FOLDER + name) != null;
    }

    public static byte[] read(String name) {
        try (InputStream in = Bundled.class.getResourceAsStream(FOLDER + name)) {
            if (in == null) {
                throw new InputException(new Place(name), "this build of fsig lacks that file");
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw InputException.cannot("read", new Place(name), e);
        }
    }
}
