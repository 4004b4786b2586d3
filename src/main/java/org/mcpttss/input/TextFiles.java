package org.mcpttss.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;

/** Reads a text file however an editor saved it: UTF-8, UTF-16 or UTF-32, with any line ends. */
public final class TextFiles {
    public static final int MOST_BYTES = 1 << 20;

    private TextFiles() {}

    public static String read(Path file, String name) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MOST_BYTES + 1);
        } catch (NoSuchFileException e) {
            throw Position.of(name).error("no such file");
        } catch (AccessDeniedException e) {
            throw Position.of(name).error("no permission to read this file");
        } catch (IOException e) {
            throw Position.of(name).error("cannot be read: " + e.getMessage());
        }
        if (bytes.length > MOST_BYTES) {
            throw Position.of(name).error("larger than the limit of 1 MiB");
        }
        Charset charset = charset(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
        String read = text.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
        if (result.isError()) {
            int line = (int) read.chars().filter(c -> c == '\n').count() + 1;
            int column = read.length() - read.lastIndexOf('\n');
            throw new Position(name, line, column, 0, "")
                    .error("this is not " + charset.name() + " text; save the file as UTF-8");
        }
        return read.startsWith("\uFEFF") ? read.substring(1) : read;
    }

    /** By the byte-order mark or, as YAML lays down, by the zero bytes of a first character that is ASCII. */
    private static Charset charset(byte[] bytes) {
        String head = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (head.matches("0000feff|000000..")) {
            return Charset.forName("UTF-32BE");
        } else if (head.matches("fffe0000|..000000")) {
            return Charset.forName("UTF-32LE");
        } else if (head.matches("feff.*|00...*")) {
            return StandardCharsets.UTF_16BE;
        } else if (head.matches("fffe.*|..00.*")) {
            return StandardCharsets.UTF_16LE;
        }
        return UTF_8;
    }
}
