package org.mcpttss.profile;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpttss.crypto.Key;
import org.mcpttss.input.Mapping;
import org.mcpttss.input.Node;
import org.mcpttss.message.sip.SipUri;
import org.mcpttss.result.Bytes;

/**
 * The profile's {@code security} section.
 *
 * @param keyFile where a run logs its keys, and where {@code judge} reads them
 */
public record SecurityProfile(
        boolean confidentiality,
        boolean integrity,
        boolean media,
        boolean floor,
        Kms kms,
        @Nullable Path keyFile) {

    private static final long MONTH = 2_592_000;
    private static final int SHARED_KEY = 32;

    /**
     * The key server.
     *
     * @param period in seconds, as the offset is
     * @param secret null for the one that is kept in the state folder
     * @param transportKey the TrK, if key material is to be wrapped
     * @param integrityKey the InK, if responses are to be signed
     */
    public record Kms(
            String uri,
            long period,
            long offset,
            @Nullable Bytes secret,
            @Nullable Key transportKey,
            @Nullable Key integrityKey) {
        /** Never the keys. */
        @Override
        public String toString() {
            return uri;
        }
    }

    /** Nothing if the profile has no such section. */
    public static Optional<SecurityProfile> of(Profile profile) {
        if (!profile.supports("security")) {
            return Optional.empty();
        }
        Mapping section = profile.section("security")
                .only(
                        "confidentiality",
                        "integrity",
                        "media",
                        "floor-control",
                        "kms-uri",
                        "key-period",
                        "key-offset",
                        "master-secret",
                        "transport-key",
                        "integrity-key",
                        "key-file");
        long period = section.find("key-period")
                .map(node -> node.number(3600, Integer.MAX_VALUE))
                .orElse(MONTH);
        Kms kms = new Kms(
                section.find("kms-uri")
                        .map(SecurityProfile::kmsUri)
                        .orElse("kms."
                                + SipUri.parse(profile.ss().psi()).orElseThrow().host()),
                period,
                section.find("key-offset")
                        .map(node -> node.number(0, period - 1))
                        .orElse(0L),
                section.find("master-secret").map(node -> hex(node, 16, 64)).orElse(null),
                section.find("transport-key").map(SecurityProfile::sharedKey).orElse(null),
                section.find("integrity-key").map(SecurityProfile::sharedKey).orElse(null));
        return Optional.of(new SecurityProfile(
                section.flag("confidentiality", true),
                section.flag("integrity", true),
                section.flag("media", true),
                section.flag("floor-control", true),
                kms,
                section.find("key-file")
                        .map(node -> file(node, profile.folder()))
                        .orElse(null)));
    }

    private static String kmsUri(Node node) {
        if (!node.text().matches("[!-~&&[^<>&\"]]{1,255}")) {
            throw node.position().error("expected a host name or a URI, such as kms.example.org");
        }
        return node.text();
    }

    private static Path file(Node node, Path folder) {
        if (node.text().isBlank() || node.text().indexOf(0) >= 0) {
            throw node.position().error("expected the name of a file");
        }
        // A path on the command line is the caller's.
        return node.position().file().startsWith("--set") ? Path.of(node.text()) : folder.resolve(node.text());
    }

    private static Key sharedKey(Node node) {
        Mapping key = node.mapping().only("id", "value");
        int id = HexFormat.fromHexDigits(HexFormat.of()
                .formatHex(hex(key.require("id"), Integer.BYTES, Integer.BYTES).toArray()));
        return new Key(id, hex(key.require("value"), SHARED_KEY, SHARED_KEY), Bytes.EMPTY);
    }

    private static Bytes hex(Node node, int least, int most) {
        if (!node.text().matches("(\\p{XDigit}{2}){" + least + "," + most + "}")) {
            throw node.position()
                    .error("expected " + (least == most ? "" : 2 * least + " to ") + 2 * most + " hexadecimal digits");
        }
        return Bytes.of(HexFormat.of().parseHex(node.text()));
    }

    /** Whether anything needs a client-server key. */
    public boolean usesCsk() {
        return confidentiality || integrity || floor;
    }

    /** The protections that are switched off, each as a noun phrase. */
    public List<String> switchedOff() {
        return Stream.of(
                        confidentiality ? "" : "XML encryption",
                        integrity ? "" : "XML signatures",
                        media ? "" : "The protection of speech",
                        floor ? "" : "The protection of floor control")
                .filter(name -> !name.isEmpty())
                .toList();
    }
}
