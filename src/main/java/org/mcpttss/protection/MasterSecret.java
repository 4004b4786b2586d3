package org.mcpttss.protection;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.mcpttss.result.Bytes;

/** The KMS's secret, made on first use and kept, since a client may keep the keys that it was given. */
final class MasterSecret {
    private static final String FILE = "kms.secret";
    private static final int LENGTH = 32;

    private MasterSecret() {}

    static Bytes keptIn(Path folder) throws IOException {
        Path file = folder.resolve(FILE);
        try {
            if (!Files.exists(file)) {
                make(file, Files.createTempFile(Files.createDirectories(folder), "kms", ".tmp"));
            }
            if (Files.size(file) <= 4 * LENGTH) {
                String text = Files.readString(file, ISO_8859_1).strip();
                if (text.matches("\\p{XDigit}{" + 2 * LENGTH + "}")) {
                    return Bytes.of(HexFormat.of().parseHex(text));
                }
            }
        } catch (IOException e) {
            throw new IOException(
                    "The key server cannot keep its secret in " + file + " ("
                            + e.getClass().getSimpleName() + "); set ss.state or security.master-secret.",
                    e);
        }
        throw new IOException(file + " is damaged; delete it, and the key server makes a new secret.");
    }

    /** A temporary file is its owner's alone, and a link never replaces the file of a faster run. */
    private static void make(Path file, Path draft) throws IOException {
        byte[] secret = new byte[LENGTH];
        new SecureRandom().nextBytes(secret);
        try {
            Files.writeString(draft, HexFormat.of().formatHex(secret) + "\n");
            try {
                Files.createLink(file, draft);
            } catch (UnsupportedOperationException | IOException e) {
                Files.move(draft, file);
            }
        } catch (FileAlreadyExistsException e) {
            // The other run's secret serves both.
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
