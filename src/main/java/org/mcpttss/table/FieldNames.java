package org.mcpttss.table;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.mcpttss.input.Position;
import org.mcpttss.input.Spelling;
import org.mcpttss.message.FieldPath;
import org.mcpttss.message.floor.FloorDecoder;
import org.mcpttss.message.http.HttpDecoder;
import org.mcpttss.message.mikey.MikeyFields;
import org.mcpttss.message.mime.PartType;
import org.mcpttss.message.monp.MonpDecoder;
import org.mcpttss.message.rtp.RtpCodec;
import org.mcpttss.message.sdp.SdpWriter;
import org.mcpttss.message.sip.HeaderNames;
import org.mcpttss.message.sip.Referral;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.message.xml.XmlFormat;
import org.mcpttss.message.xml.XmlSchema;

/** Reads the path of a field in a case. A misspelt name is refused, since a check on it could never fail. */
final class FieldNames {
    private static final List<String> SDP_SECTIONS = List.of("audio", "application", "video");
    private static final List<String> SDP_PIECES =
            List.of("port", "protocol", "formats", "address", "direction", "AMR-WB");

    /** Besides the headers, which start with a capital. */
    private static final List<String> HTTP_FIELDS =
            List.of("method", "target", "path", "resource", "param", "scope", "json", "body");

    private FieldNames() {}

    static FieldPath path(String text, Position position) {
        FieldPath path;
        try {
            path = FieldPath.parse(text);
        } catch (IllegalArgumentException e) {
            throw position.error(e.getMessage() + "; write one such as To;tag or mcptt-info/anyExt/urgency-ind");
        }
        String head = path.head();
        List<String> below =
                path.segments().stream().skip(1).map(FieldPath.Segment::name).toList();
        int uri = below.indexOf(Referral.URI) + 2;
        if (uri > 1 && uri < path.length()) {
            return referred(path, uri, position);
        } else if (head.equals(HttpDecoder.ROOT)) {
            below.stream()
                    .limit(1)
                    .filter(name -> !Character.isUpperCase(name.charAt(0)))
                    .forEach(name -> demand("field of HTTP", name, HTTP_FIELDS, position));
            return path;
        } else if (head.equals(FloorDecoder.FLOOR)) {
            floor(below, position);
            return path;
        } else if (head.equals(MonpDecoder.MONP)) {
            for (int i = 0; i < below.size(); i++) {
                demand("field of MONP", below.get(i), i == 0 ? MonpDecoder.names() : List.of(), position);
            }
            return path;
        }
        Optional<PartType> part = PartType.named(head);
        if (part.isPresent()) {
            part.get().xml().ifPresentOrElse(xml -> xml(xml, below, position), () -> {
                if (part.get() == PartType.SDP) {
                    int key = below.indexOf("a=key-mgmt") + 1;
                    sdp(key == 0 ? below : below.subList(0, key), position);
                    below.stream()
                            .skip(key == 0 ? below.size() : key)
                            .forEach(name -> demand("field of MIKEY", name, MikeyFields.NAMES, position));
                } else if (part.get() == PartType.MIKEY) {
                    below.forEach(name -> demand("field of MIKEY", name, MikeyFields.NAMES, position));
                }
            });
            return path;
        }
        if (head.equals(RtpCodec.RTP)) {
            below.forEach(name -> demand("field of RTP", name, RtpCodec.FIELDS, position));
            return path;
        }
        if (SipMessage.START_LINE.contains(head) || head.equals(PartType.OTHER)) {
            below.forEach(name -> demand("piece of " + head, name, List.of(), position));
            return path;
        }
        return header(path, below, position);
    }

    /** Below the URI of an entry lies the request that its headers describe. */
    private static FieldPath referred(FieldPath path, int start, Position position) {
        FieldPath outer = path(path.prefix(start).toString(), position);
        String inner = new FieldPath(path.segments().subList(start, path.length())).toString();
        return FieldPath.parse(outer + "/" + (inner.equals(Referral.TARGET) ? inner : path(inner, position)));
    }

    private static void floor(List<String> below, Position position) {
        if (!below.isEmpty()) {
            demand("field of a floor message", below.get(0), FloorDecoder.names(), position);
            below.stream()
                    .skip(1)
                    .forEach(piece ->
                            demand("piece of " + below.get(0), piece, FloorDecoder.pieces(below.get(0)), position));
        }
    }

    private static FieldPath header(FieldPath path, List<String> below, Position position) {
        String name = HeaderNames.canonical(path.head());
        if (!HeaderNames.known().contains(name) && !name.startsWith("X-")) {
            Set<String> valid = new HashSet<>(HeaderNames.known());
            valid.addAll(SipMessage.START_LINE);
            Arrays.stream(PartType.values()).forEach(type -> valid.add(type.field()));
            boolean inBody = !below.isEmpty() && !below.get(0).startsWith(";");
            if (inBody || Spelling.within(2, path.head(), valid).isPresent()) {
                throw position.unknown("header or body part", path.head(), valid);
            }
        }
        below.stream()
                .filter(piece -> !piece.startsWith(";"))
                .forEach(piece -> demand(
                        "piece of " + name,
                        piece,
                        name.equals(Referral.REFER_TO) ? Referral.PIECES : HeaderNames.pieces(name),
                        position));
        return path.withHead(name);
    }

    /** An extension may have any name, so there only a near miss is refused. */
    private static void xml(XmlFormat format, List<String> below, Position position) {
        XmlSchema.of(format).map(XmlSchema::names).ifPresent(declared -> {
            boolean extension = false;
            for (String name : below) {
                if (!name.startsWith("@")
                        && !declared.contains(name)
                        && (!extension || Spelling.within(2, name, declared).isPresent())) {
                    throw position.unknown("element", name, declared);
                }
                extension |= name.equals("anyExt");
            }
            if (!below.isEmpty()
                    && (format.trunk().contains(below.get(0)) || format.root().equals(below.get(0)))) {
                throw position.error("leave \"" + below.get(0) + "\" out of the path");
            }
        });
    }

    private static void sdp(List<String> below, Position position) {
        if (!below.isEmpty() && !SdpWriter.isLine(below.get(0)) && !below.get(0).equals("media")) {
            demand("SDP line or media section", below.get(0), SDP_SECTIONS, position);
            String name = below.size() > 1 ? below.get(1) : "port";
            boolean codec = name.equals(name.toUpperCase(Locale.ROOT));
            if (!SdpWriter.isLine(name) && !codec) {
                demand("field of a media section", name, SDP_PIECES, position);
            }
            List<String> deeper = codec ? List.of("clock-rate", "channels") : List.of();
            below.stream()
                    .skip(2)
                    .filter(piece -> !piece.startsWith(";"))
                    .forEach(piece -> demand("piece of " + name, piece, deeper, position));
        }
    }

    private static void demand(String what, String name, List<String> valid, Position position) {
        if (!valid.contains(name)) {
            throw position.unknown(what, name, valid);
        }
    }
}
