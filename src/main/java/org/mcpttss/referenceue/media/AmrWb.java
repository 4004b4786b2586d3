package org.mcpttss.referenceue.media;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.mcpttss.referenceue.net.Sip;

/** The negotiated form of AMR-WB (RFC 4867). An empty mode set allows every mode. */
public record AmrWb(int payloadType, boolean octetAligned, List<Integer> modes) {
    public static final AmrWb PREFERRED = new AmrWb(97, false, List.of());
    static final int SAMPLES_PER_FRAME = 320;

    private static final List<Integer> SPEECH_BITS = List.of(132, 177, 253, 285, 317, 365, 397, 461, 477);
    private static final int MODE_12_65 = 2;
    private static final int NO_MODE_REQUEST = 0xF0;

    static AmrWb of(int payloadType, String fmtp) {
        List<Integer> modes = Sip.parameter(";" + fmtp, "mode-set").stream()
                .flatMap(set -> Arrays.stream(set.split(",")))
                .filter(mode -> mode.matches("[0-8]"))
                .map(Integer::valueOf)
                .toList();
        return new AmrWb(
                payloadType,
                Sip.parameter(";" + fmtp, "octet-align").orElse("0").equals("1"),
                modes);
    }

    public String fmtp() {
        String modeSet = modes.stream().map(String::valueOf).collect(Collectors.joining(","));
        return (modes.isEmpty() ? "" : "mode-set=" + modeSet + ";") + (octetAligned ? "octet-align=1;" : "")
                + "mode-change-capability=2;max-red=0";
    }

    /** An RTP payload of one undamaged speech frame. There is no microphone, so all its speech bits are zero. */
    public byte[] payload() {
        int mode = modes.isEmpty() || modes.contains(MODE_12_65) ? MODE_12_65 : modes.get(0);
        byte[] payload = new byte[((octetAligned ? 16 : 10) + SPEECH_BITS.get(mode) + 7) / 8];
        payload[0] = (byte) (octetAligned ? NO_MODE_REQUEST : NO_MODE_REQUEST | (mode >> 1));
        payload[1] = (byte) (octetAligned ? (mode << 3) | 0x04 : (mode << 7) | 0x40);
        return payload;
    }
}
