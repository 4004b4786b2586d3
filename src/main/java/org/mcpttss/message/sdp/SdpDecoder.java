package org.mcpttss.message.sdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.mcpttss.message.Defect;
import org.mcpttss.message.Field;
import org.mcpttss.message.Parameters;
import org.mcpttss.message.Text;
import org.mcpttss.message.mikey.MikeyFields;
import org.mcpttss.result.Span;

/**
 * Turns SDP into fields: a line by its letter ({@code o}, {@code i}), an attribute as {@code a=name}, and a media
 * section by its kind ({@code audio}).
 *
 * <p>A section also gets what applies to it once the defaults are followed: {@code address}, {@code direction}, and
 * a field for each codec by its name in capitals ({@code AMR-WB}).
 */
public final class SdpDecoder {
    private static final Pattern MEDIA = Pattern.compile("([a-z]+) (\\d{1,5})(?:/\\d+)? (\\S+) (\\S.*)");
    private static final Pattern CONNECTION = Pattern.compile("IN (IP4 [A-Za-z0-9.-]+|IP6 [A-Za-z0-9.:-]+)(/[\\d/]+)?");
    private static final Pattern ORIGIN = Pattern.compile("\\S+ \\d+ \\d+ \\S+ \\S+ \\S+");
    private static final Pattern RTPMAP = Pattern.compile("(\\d{1,3}) +([^/ ]+)/(\\d+)(?:/(\\d+))?");
    private static final Set<String> DIRECTIONS = Set.of("a=sendrecv", "a=sendonly", "a=recvonly", "a=inactive");

    private final String text;
    private final List<Defect> defects;

    private SdpDecoder(String text, List<Defect> defects) {
        this.text = text;
        this.defects = defects;
    }

    public static Field decode(String text, Span part, List<Defect> defects) {
        return new SdpDecoder(text, defects).description(part);
    }

    private Field description(Span part) {
        List<List<Field>> blocks = new ArrayList<>();
        blocks.add(new ArrayList<>());
        boolean reported = false;
        int at = part.start();
        while (at < part.end()) {
            int feed = Text.find(text, '\n', at, part.end());
            Span line = Text.trim(text, at, feed);
            boolean indented = line.start() > at;
            at = feed + 1;
            if (!indented
                    && line.end() - line.start() >= 2
                    && text.charAt(line.start() + 1) == '='
                    && text.charAt(line.start()) >= 'a'
                    && text.charAt(line.start()) <= 'z') {
                Field field = line(line);
                if (field.name().equals("m")) {
                    blocks.add(new ArrayList<>());
                }
                blocks.get(blocks.size() - 1).add(field);
            } else if (line.start() < line.end() && !reported) {
                reported = true;
                malformed("sdp", "lines of the form x=value", Field.text("", Text.decode(text, line), line), "5");
            }
        }
        Field session = new Field("sdp", "", part, false, blocks.get(0));
        check(session, "sdp");
        List<Field> children = new ArrayList<>(session.children());
        Optional<Field> address = session.first("c").map(SdpDecoder::address);
        Optional<Field> direction = directions(session).stream().findFirst();
        for (List<Field> block : blocks.subList(1, blocks.size())) {
            section(block, address, direction).ifPresent(section -> {
                children.add(Field.text("media", section.name(), section.span()));
                children.add(section);
            });
        }
        return new Field("sdp", "", part, false, children);
    }

    private Field line(Span line) {
        String letter = text.substring(line.start(), line.start() + 1);
        if (!letter.equals("a")) {
            return Field.text(letter, Text.decode(text, new Span(line.start() + 2, line.end())), line);
        }
        int colon = Text.find(text, ':', line.start(), line.end());
        String name = Text.decode(text, new Span(line.start(), colon));
        Span value = Text.trim(text, Math.min(line.end(), colon + 1), line.end());
        if (name.equals("a=key-mgmt")) {
            return MikeyFields.added(Field.text(name, Text.decode(text, value), line));
        } else if (!name.equals("a=fmtp")) {
            return Field.text(name, Text.decode(text, value), line);
        }
        int space = Text.find(text, ' ', value.start(), value.end());
        List<Field> parameters = Parameters.fields(text, Parameters.split(text, new Span(space, value.end()), ';'));
        return new Field(name, Text.decode(text, new Span(value.start(), space)), line, true, parameters);
    }

    /** The address and the direction are those of the session. */
    private Optional<Field> section(List<Field> lines, Optional<Field> address, Optional<Field> direction) {
        Field m = lines.get(0);
        var media = MEDIA.matcher(text)
                .region(m.span().start() + "m=".length(), m.span().end());
        if (!media.matches() || Integer.parseInt(media.group(2)) > 0xFFFF) {
            malformed("sdp", "m=media port protocol format", m, "5.14");
            return Optional.empty();
        }
        Span span =
                new Span(m.span().start(), lines.get(lines.size() - 1).span().end());
        Field own = new Field(media.group(1), m.value(), span, false, lines);
        check(own, "sdp/" + own.name());
        List<Field> children = new ArrayList<>(lines.subList(1, lines.size()));
        children.add(piece("port", media, 2));
        children.add(piece("protocol", media, 3));
        children.add(piece("formats", media, 4));
        own.first("c").map(SdpDecoder::address).or(() -> address).ifPresent(children::add);
        List<Field> directions = directions(own);
        children.addAll(
                directions.isEmpty()
                        ? List.of(direction.orElse(Field.text("direction", "sendrecv", m.span())))
                        : directions);
        children.addAll(codecs(own, media.group(4)));
        return Optional.of(new Field(own.name(), own.value(), span, false, children));
    }

    private static Field address(Field c) {
        String value = c.value();
        int start = value.lastIndexOf(' ') + 1;
        return Field.token("address", value.substring(start, Text.find(value, '/', start, value.length())), c.span());
    }

    /** Each different one, so that a right direction cannot excuse a wrong one beside it. */
    private static List<Field> directions(Field block) {
        Map<String, Field> found = new LinkedHashMap<>();
        for (Field line : block.children()) {
            if (DIRECTIONS.contains(line.name())) {
                found.putIfAbsent(
                        line.name(), Field.text("direction", line.name().substring("a=".length()), line.span()));
            }
        }
        return List.copyOf(found.values());
    }

    /** In the order of the formats. A codec's value is its payload type. */
    private List<Field> codecs(Field section, String formats) {
        Map<String, List<Field>> parameters = new HashMap<>();
        for (Field fmtp : section.all("a=fmtp")) {
            parameters
                    .computeIfAbsent(fmtp.value(), format -> new ArrayList<>())
                    .addAll(fmtp.children());
        }
        Map<String, Field> mapped = new HashMap<>();
        for (Field rtpmap : section.all("a=rtpmap")) {
            Span line = rtpmap.span();
            Span value = Text.trim(text, Math.min(line.end(), line.start() + "a=rtpmap:".length()), line.end());
            var map = RTPMAP.matcher(text).region(value.start(), value.end());
            if (map.matches() && !mapped.containsKey(map.group(1))) {
                List<Field> children = new ArrayList<>();
                children.add(piece("clock-rate", map, 3));
                children.add(map.group(4) == null ? Field.text("channels", "1", line) : piece("channels", map, 4));
                children.addAll(parameters.getOrDefault(map.group(1), List.of()));
                String name = Text.decode(map.group(2)).toUpperCase(Locale.ROOT);
                mapped.put(map.group(1), new Field(name, map.group(1), line, false, children));
            }
        }
        return Arrays.stream(formats.split(" "))
                .distinct()
                .map(mapped::get)
                .filter(Objects::nonNull)
                .toList();
    }

    private Field piece(String name, MatchResult match, int group) {
        Span span = new Span(match.start(group), match.end(group));
        return Field.text(name, Text.decode(text, span), span);
    }

    private void check(Field block, String path) {
        for (Field c : block.all("c")) {
            if (!CONNECTION.matcher(c.value()).matches()) {
                malformed(path + "/c", "IN IP4 or IN IP6, then an address without brackets", c, "5.7");
            }
        }
        for (Field o : block.all("o")) {
            if (!ORIGIN.matcher(o.value()).matches()) {
                malformed(path + "/o", "user, session id, version, network type, address type, address", o, "5.2");
            }
        }
    }

    private void malformed(String path, String expected, Field line, String clause) {
        defects.add(new Defect(path, expected, Text.excerpt(line.value()), "RFC 4566 " + clause, line.span()));
    }
}
