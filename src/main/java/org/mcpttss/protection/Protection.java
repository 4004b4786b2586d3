package org.mcpttss.protection;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcpttss.crypto.Authority;
import org.mcpttss.input.Position;
import org.mcpttss.message.rtp.RtpCodec;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.SecurityProfile;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Packet;

/** The keys of one client, and all that is done with them. Any thread may call it. */
public final class Protection {
    private final Context context;
    private final SipSealer sip;
    private final MediaSealer media;
    private final GroupKeys groupKeys;
    private @Nullable Spoil spoil;

    private Protection(SecurityProfile policy, Profile profile, Keyring keyring) {
        context = new Context(policy, profile, keyring);
        sip = new SipSealer(context, this::isAsked);
        media = new MediaSealer(context, this::isAsked);
        groupKeys = new GroupKeys(context);
    }

    /** For a live run; nothing if the profile has no {@code security} section. */
    public static Optional<Protection> live(Profile profile) throws IOException {
        SecurityProfile policy = SecurityProfile.of(profile).orElse(null);
        if (policy == null) {
            return Optional.empty();
        }
        Bytes secret = secret(policy, profile);
        Path file = policy.keyFile();
        if (file != null) {
            KeyFile.append(file, KeyFile.line(policy.kms(), secret));
        }
        return Optional.of(
                new Protection(policy, profile, new Keyring(policy.kms(), secret, false, line -> log(file, line))));
    }

    private static void log(@Nullable Path file, String line) {
        try {
            if (file != null) {
                KeyFile.append(file, line);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    /**
     * For a capture. The secret that this machine keeps is never tried: the capture may come from another.
     *
     * @throws InputException if the profile names no keys, or a bad key file
     */
    public static Optional<Protection> recorded(Profile profile) {
        return SecurityProfile.of(profile).map(policy -> {
            Path file = policy.keyFile();
            KeyFile keys = file == null ? new KeyFile(policy.kms(), List.of(), Map.of()) : KeyFile.read(file);
            Bytes secret = keys.kms().secret();
            if (secret == null) {
                throw Position.of("--set")
                        .error("the traffic is protected; name the run's keys with --set security.key-file=FILE");
            }
            Keyring keyring = new Keyring(keys.kms(), secret, true, line -> {});
            keys.keys().forEach(key -> keyring.add(key, keys.groups().getOrDefault(key.id(), "")));
            return new Protection(policy, profile, keyring);
        });
    }

    /**
     * For a run that this machine has just made.
     *
     * @param recorded the profile in the run's recording, which has no secret
     * @param given the user's
     */
    public static Protection again(Profile recorded, Profile given) throws IOException {
        SecurityProfile policy = SecurityProfile.of(recorded).orElseThrow();
        SecurityProfile own = SecurityProfile.of(given).orElse(policy);
        if (own.keyFile() != null) {
            return new Protection(policy, recorded, recorded(given).orElseThrow().context.keyring);
        }
        return new Protection(policy, recorded, new Keyring(own.kms(), secret(own, given), false, line -> {}));
    }

    private static Bytes secret(SecurityProfile policy, Profile profile) throws IOException {
        Bytes given = policy.kms().secret();
        return given == null ? MasterSecret.keptIn(profile.ss().state()) : given;
    }

    /** One with the same keys that has seen no packet yet. Only one of the two may be in use at a time. */
    public Protection rewound() {
        return new Protection(context.policy, context.profile, context.keyring);
    }

    public SecurityProfile policy() {
        return context.policy;
    }

    public Authority authority() {
        return context.keyring.authority;
    }

    /** Takes each packet of both sides as it is on the wire, in their order, and gives it in the clear with its seal. */
    public synchronized Packet open(Packet packet, boolean fromSs, Instant time) {
        return switch (packet.protocol()) {
            case "sip" -> new SipOpener(context, packet, fromSs, time).open();
            case "rtp", "rtcp" ->
                fromSs && isBearerControl(packet.bytes(), packet.to())
                        ? packet
                        : MediaOpener.open(context, packet, fromSs, time);
            default -> packet;
        };
    }

    /** A MIKEY part whose text is "CSK" is filled with a new client-server key. */
    public synchronized Bytes sealSip(Bytes clear) {
        return sip.seal(clear);
    }

    /** Nothing for speech that has no key, and so cannot be sent. */
    public synchronized Optional<Bytes> sealMedia(int port, Bytes clear, Endpoint to) {
        return isBearerControl(clear, to) ? Optional.of(clear) : media.seal(port, clear);
    }

    /** The SS gives out no keys for an MBMS bearer, so its control goes in the clear. Its speech has the group's key. */
    private static boolean isBearerControl(Bytes bytes, Endpoint to) {
        return RtpCodec.isRtcp(bytes) && to.address().isMulticastAddress();
    }

    /** The GKTPs element with a group's key for the client. It is the same until the key is replaced. */
    public synchronized String groupKeys(String group) {
        return groupKeys.document(group);
    }

    public synchronized void replaceGroupKey(String group) {
        groupKeys.replace(group);
    }

    /** A sentence on why the client does not have the group's newest key, if it does not. */
    public synchronized Optional<String> lackOfGroupKey(String group) {
        return groupKeys.lack(group);
    }

    /** Null takes back what has not been used. */
    public synchronized void spoil(@Nullable Spoil next) {
        spoil = next;
    }

    private boolean isAsked(Spoil kind) {
        boolean asked = spoil == kind;
        spoil = asked ? null : spoil;
        return asked;
    }
}
