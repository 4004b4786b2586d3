package org.mcpttss.referenceue.media;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcpttss.referenceue.net.Sockets;

/** What the UE needs to know of the peer's offer or answer. */
public final class RemoteSdp {
    private static final Pattern MEDIA = Pattern.compile("m=(\\S+) (\\d{1,5})(?:/\\d+)? (\\S+) (.+)");
    private static final Pattern AMR_WB = Pattern.compile("(?i)(\\d{1,3}) +AMR-WB/16000(/1)?");

    /** One media description, with the lines that follow its {@code m=}. */
    record Section(String media, int port, String protocol, String formats, List<String> lines) {
        boolean isFloorControl() {
            return media.equals("application") && formats.equalsIgnoreCase("MCPTT") && port != 0 && port <= 0xFFFF;
        }

        String rejected() {
            return "m=" + media + " 0 " + protocol + " " + formats;
        }
    }

    final List<Section> sections;
    final int audioIndex;
    public final AmrWb codec;
    private final InetSocketAddress address;
    private final List<String> sessionLines;
    private final Direction direction;

    private RemoteSdp(
            List<Section> sections,
            int audioIndex,
            AmrWb codec,
            InetAddress host,
            Direction direction,
            List<String> sessionLines) {
        this.sessionLines = sessionLines;
        this.sections = sections;
        this.audioIndex = audioIndex;
        this.codec = codec;
        this.address = new InetSocketAddress(host, sections.get(audioIndex).port());
        this.direction = direction;
    }

    /** Empty unless there is AMR-WB audio at an IP address. */
    public static Optional<RemoteSdp> parse(String text) {
        List<String> session = new ArrayList<>();
        List<Section> sections = new ArrayList<>();
        List<String> current = session;
        for (String line : text.lines().map(String::strip).toList()) {
            Matcher media = MEDIA.matcher(line);
            if (media.matches()) {
                current = new ArrayList<>();
                sections.add(new Section(
                        media.group(1), Integer.parseInt(media.group(2)), media.group(3), media.group(4), current));
            } else {
                current.add(line);
            }
        }
        return IntStream.range(0, sections.size())
                .mapToObj(index -> withAudioAt(index, sections, session))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<RemoteSdp> withAudioAt(int index, List<Section> sections, List<String> session) {
        Section audio = sections.get(index);
        if (!audio.media().equals("audio")
                || !audio.protocol().matches("RTP/S?AVP")
                || audio.port() == 0
                || audio.port() > 0xFFFF) {
            return Optional.empty();
        }
        // The section's own lines come first, so they win over the session's.
        List<String> lines =
                Stream.concat(audio.lines().stream(), session.stream()).toList();
        Direction direction = lines.stream()
                .flatMap(line -> Arrays.stream(Direction.values())
                        .filter(value -> value.line().equals(line)))
                .findFirst()
                .orElse(Direction.SENDRECV);
        return codec(audio)
                .flatMap(codec ->
                        host(audio, session).map(ip -> new RemoteSdp(sections, index, codec, ip, direction, session)));
    }

    private static Optional<InetAddress> host(Section section, List<String> session) {
        return Stream.concat(after("c=", section.lines()), after("c=", session))
                .findFirst()
                .flatMap(value -> Sockets.literal(value.replaceAll(".* |/.*", "")));
    }

    private static Optional<AmrWb> codec(Section audio) {
        return after("a=rtpmap:", audio.lines())
                .map(AMR_WB::matcher)
                .filter(Matcher::matches)
                .map(map -> Integer.parseInt(map.group(1)))
                .filter(type -> type < 128)
                .findFirst()
                .map(type -> AmrWb.of(
                        type,
                        after("a=fmtp:" + type + " ", audio.lines()).findFirst().orElse("")));
    }

    private static Stream<String> after(String prefix, List<String> lines) {
        return lines.stream().filter(line -> line.startsWith(prefix)).map(line -> line.substring(prefix.length()));
    }

    public Direction direction() {
        return direction;
    }

    public boolean hasFloorControl() {
        return control().isPresent() && !hasFloorParameter("mc_no_floor_ctrl");
    }

    public InetSocketAddress speechAddress() {
        return address;
    }

    public Optional<InetSocketAddress> controlAddress() {
        return control()
                .flatMap(section -> host(section, sessionLines).map(ip -> new InetSocketAddress(ip, section.port())));
    }

    private Optional<Section> control() {
        return sections.stream().filter(Section::isFloorControl).findFirst();
    }

    public boolean hasFloorParameter(String name) {
        return floorParameters().anyMatch(name::equals);
    }

    Optional<Long> floorNumber(String name) {
        return floorParameters()
                .filter(parameter -> parameter.matches(name + "=\\d{1,10}"))
                .findFirst()
                .map(parameter -> Long.valueOf(parameter.substring(name.length() + 1)));
    }

    private Stream<String> floorParameters() {
        return control().stream()
                .flatMap(section -> after("a=fmtp:MCPTT ", section.lines()))
                .flatMap(fmtp -> Arrays.stream(fmtp.split("[;:]")))
                .map(parameter -> parameter.strip().toLowerCase(Locale.ROOT));
    }
}
