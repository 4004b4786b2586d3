package org.mcpttss.protection;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.mcpttss.crypto.Key;
import org.mcpttss.input.Position;
import org.mcpttss.input.TextFiles;
import org.mcpttss.profile.SecurityProfile;
import org.mcpttss.result.Bytes;

/**
 * The one place where keys are written down: a line for the KMS, and a line for each key.
 *
 * @param groups the group of each group key, by its id
 */
record KeyFile(SecurityProfile.Kms kms, List<Key> keys, Map<Integer, String> groups) {
    private static final String HEX = "((?:\\p{XDigit}{2}){16,255})";
    private static final Pattern KMS = Pattern.compile("KMS (\\S+) ([1-9]\\d{0,9}) (\\d{1,10}) " + HEX);
    private static final Pattern KEY =
            Pattern.compile("[A-Z]{3} (\\p{XDigit}{8}) (\\p{XDigit}{32}) " + HEX + "(?: (\\S+))?");

    /** Of several KMS lines the last counts. */
    static KeyFile read(Path file) {
        SecurityProfile.Kms kms = null;
        List<Key> keys = new ArrayList<>();
        Map<Integer, String> groups = new HashMap<>();
        List<String> lines = TextFiles.read(file, file.toString()).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip().replaceAll("[ \\t]+", " ");
            var server = KMS.matcher(line);
            var key = KEY.matcher(line);
            if (server.matches()) {
                kms = new SecurityProfile.Kms(
                        server.group(1),
                        Long.parseLong(server.group(2)),
                        Long.parseLong(server.group(3)),
                        bytes(server.group(4)),
                        null,
                        null);
            } else if (key.matches()) {
                int id = HexFormat.fromHexDigits(key.group(1));
                keys.add(new Key(id, bytes(key.group(2)), bytes(key.group(3))));
                Optional.ofNullable(key.group(4)).ifPresent(group -> groups.put(id, group));
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                // The line is not quoted: it may hold a key.
                throw Position.of(file + ":" + (i + 1))
                        .error(
                                "expected \"KMS uri period offset secret\", or a key such as \"CSK id key rand\", in hexadecimal");
            }
        }
        if (kms == null) {
            throw Position.of(file.toString()).error("this is no key file: it has no KMS line");
        }
        return new KeyFile(kms, keys, groups);
    }

    static String line(SecurityProfile.Kms kms, Bytes secret) {
        return "KMS " + kms.uri() + " " + kms.period() + " " + kms.offset() + " " + hex(secret);
    }

    static String line(Key key, String group) {
        return (key + " " + hex(key.value()) + " " + hex(key.rand()) + " " + group.replaceAll("\\s", "")).strip();
    }

    /** One write for each line, so that clients which run side by side can share the file. Only its owner may read it. */
    static void append(Path file, String line) throws IOException {
        FileAttribute<?>[] owners =
                file.getFileSystem().supportedFileAttributeViews().contains("posix")
                        ? new FileAttribute<?>[] {
                            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
                        }
                        : new FileAttribute<?>[0];
        try (SeekableByteChannel out =
                Files.newByteChannel(file, Set.of(StandardOpenOption.CREATE, StandardOpenOption.APPEND), owners)) {
            out.write(ByteBuffer.wrap((line + "\n").getBytes(UTF_8)));
        } catch (IOException e) {
            throw new IOException(
                    "The key file " + file + " cannot be written ("
                            + e.getClass().getSimpleName() + ").",
                    e);
        }
    }

    private static String hex(Bytes bytes) {
        return HexFormat.of().formatHex(bytes.toArray());
    }

    private static Bytes bytes(String hex) {
        return Bytes.of(HexFormat.of().parseHex(hex));
    }
}
