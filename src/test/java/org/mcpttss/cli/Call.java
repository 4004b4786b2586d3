package org.mcpttss.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.mcpttss.e2e.Folders;
import org.mcpttss.report.RunFolder;
import org.mcpttss.result.RunResult;

/** A command line run in this JVM, which costs a tenth of a process. */
public final class Call {
    public final Path folder = Folders.fresh();

    private String out = "";
    private String err = "";
    private int code;

    public Call() throws IOException {}

    public Call file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
        return this;
    }

    /** Blanks separate the words. A word that starts with @ names a file in {@link #folder}. */
    public Call run(String words) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        Host host = new Host(
                Folders.HOME,
                Map.of(),
                InputStream.nullInputStream(),
                new PrintStream(output, true, UTF_8),
                new PrintStream(errors, true, UTF_8),
                false,
                false,
                stop -> {});
        code = Main.run(
                Stream.of(words.split(" "))
                        .map(word -> word.startsWith("@")
                                ? folder.resolve(word.substring(1)).toString()
                                : word)
                        .toList(),
                host);
        out = relative(output);
        err = relative(errors);
        return this;
    }

    private String relative(ByteArrayOutputStream text) {
        return text.toString(UTF_8).replace(folder + "/", "").replace(Host.shown(folder) + "/", "");
    }

    public Call exits(int expected) {
        assertThat(code).as("the exit code:%n%s%s", out, err).isEqualTo(expected);
        return this;
    }

    public String out() {
        return out;
    }

    public String err() {
        return err;
    }

    public String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    public RunResult results(String run) throws IOException {
        return RunFolder.read(folder.resolve(run));
    }
}
