package org.fsig.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import org.fsig.cli.Main;
import org.fsig.cli.OutsideTool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drives a real editor, set up as the manual says. */
class NeovimTest {
    private static final String SESSION = """
            local _, failure = pcall(function()
              local function await(condition) assert(vim.wait(120000, condition, 20)) end
              vim.cmd("edit g.fsig")
              vim.api.nvim_buf_set_lines(0, 2, 2, false, {'\\\\["😀" !nuon] ;'})
              await(function() return #vim.diagnostic.get(0) > 0 end)
              local first = vim.diagnostic.get(0)[1]
              local line = vim.fn.getline(first.lnum + 1)
              local lines = {line:sub(first.col + 1, first.end_col) .. ": " .. first.message}
              vim.api.nvim_win_set_cursor(0, {2, 3})
              vim.cmd("normal gd")
              await(function() return vim.fn.expand("%:t") == "names.fsig" end)
              table.insert(lines, vim.fn.getline("."))
              vim.fn.writefile(lines, "seen.txt")
            end)
            io.stdout:write(failure or "")
            vim.cmd("qall!")
            """;

    @Test
    void showsADiagnosticAndJumpsToADefinition(@TempDir Path folder) throws Exception {
        String manual = Files.readString(Path.of("docs/editors.md"));
        Path setup = Files.writeString(
                folder.resolve("init.lua"), manual.split("```lua\n", 2)[1].split("```", 2)[0]);
        Files.writeString(folder.resolve("g.fsig"), "%include \"names.fsig\"\r\n\\!noun ;\r\n");
        Files.writeString(folder.resolve("names.fsig"), "# Names.\n!noun = NOUN ;\n");
        Files.writeString(
                        folder.resolve("fsig"),
                        "#!/bin/sh\nexec '%s/bin/java' -XX:TieredStopAtLevel=1 -cp '%s' %s \"$@\"\n"
                                .formatted(
                                        System.getProperty("java.home"),
                                        System.getProperty("java.class.path"),
                                        Main.class.getName()))
                .toFile()
                .setExecutable(true);
        Files.writeString(folder.resolve("session.lua"), SESSION);
        OutsideTool.run("nvim", "--version");
        String printed = OutsideTool.run(
                "env",
                "PATH=" + folder + ":" + System.getenv("PATH"),
                "HOME=" + folder,
                "nvim",
                "--headless",
                "-n",
                "-u",
                setup,
                "--cmd",
                "cd " + folder,
                "-c",
                "luafile session.lua");
        assertEquals(
                "!nuon: '!nuon' is not defined; did you mean '!noun'?\n!noun = NOUN ;\n",
                Files.exists(folder.resolve("seen.txt")) ? Files.readString(folder.resolve("seen.txt")) : printed);
    }
}
