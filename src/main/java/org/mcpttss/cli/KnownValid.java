package org.mcpttss.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.mcpttss.input.TextFiles;
import org.mcpttss.report.AtomicFile;
import org.mcpttss.testcase.CaseFile;
import org.mcpttss.testcase.Catalogue;

/**
 * The cases that this build has found valid before, by the digest of their own file and of all that they share. So
 * {@code validate} works out only what an edit has touched.
 */
final class KnownValid {
    private final Path record;
    private final IdentityHashMap<CaseFile, String> digests = new IdentityHashMap<>();

    /** The record must lie where a new build removes it. */
    KnownValid(Path record, Catalogue catalogue) {
        this.record = record;
        String shared = digest("", catalogue.sharedFiles());
        catalogue.all().forEach(file -> digests.put(file, digest(shared, List.of(file.path()))));
    }

    /** Those of these cases that are not known to be valid. */
    List<CaseFile> others(List<CaseFile> cases) {
        try {
            Set<String> known = new HashSet<>(Files.readAllLines(record));
            return cases.stream()
                    .filter(file -> !known.contains(digests.get(file)))
                    .toList();
        } catch (IOException e) {
            return cases;
        }
    }

    /** Notes that every case is valid. */
    void keep() {
        try {
            AtomicFile.write(
                    record, out -> out.write(String.join("\n", digests.values()).getBytes(US_ASCII)));
        } catch (IOException e) {
            // The next call only takes longer.
        }
    }

    private static String digest(String start, List<Path> files) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(start.getBytes(US_ASCII));
            for (Path file : files) {
                // A file beyond the limit is refused whatever its end is.
                try (InputStream in = Files.newInputStream(file)) {
                    digest.update(("\0" + file + "\0").getBytes(UTF_8));
                    digest.update(in.readNBytes(TextFiles.MOST_BYTES + 1));
                }
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException | NoSuchAlgorithmException e) {
            // Matches nothing, so the file is read as usual, and its fault is reported.
            return UUID.randomUUID().toString();
        }
    }
}
