package org.fsig.cli.cg3;

import java.nio.file.Path;
import java.util.List;
import org.fsig.cli.options.Console;

/** Writes the shell scripts that have the names of CG-3's programs. */
final class StandInScripts {
    private static final String HEADER = "#!/bin/sh\n# Made by fsig cg --stand-ins.\n";

    private StandInScripts() {}

    /** Writes all the scripts, or none if one would replace a file that is no such script. */
    static void write(Path folder, Console console) {
        for (String name : StandIns.NAMES) {
            console.run().checkMayReplace(folder.resolve(name), List.of(HEADER), "one of fsig's stand-ins");
        }
        String launcher = "'" + System.getProperty("fsig.launcher", "fsig").replace("'", "'\\''") + "'";
        for (String name : StandIns.NAMES) {
            String script = HEADER + "exec " + launcher + " cg " + StandIns.FLAG + " " + name + " \"$@\"\n";
            console.run().writeProgram(folder.resolve(name), script);
        }
        console.tell("wrote " + String.join(", ", StandIns.NAMES) + "; put "
                + folder.toAbsolutePath().normalize()
                + " first on the PATH, set APERTIUM_PATH to it for apertium, and compile the grammars again");
    }
}
