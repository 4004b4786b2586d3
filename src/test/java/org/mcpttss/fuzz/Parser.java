package org.mcpttss.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.mcpttss.crypto.Authority;
import org.mcpttss.crypto.CryptoException;
import org.mcpttss.crypto.Key;
import org.mcpttss.crypto.Mikey;
import org.mcpttss.crypto.UserIdentity;
import org.mcpttss.input.InputException;
import org.mcpttss.input.Json;
import org.mcpttss.input.Yaml;
import org.mcpttss.message.Field;
import org.mcpttss.message.FieldPath;
import org.mcpttss.message.Message;
import org.mcpttss.message.Samples;
import org.mcpttss.message.floor.FloorDecoder;
import org.mcpttss.message.http.HttpDecoder;
import org.mcpttss.message.mime.PartType;
import org.mcpttss.message.monp.MonpDecoder;
import org.mcpttss.message.rtp.RtpCodec;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.message.sip.SipFramer;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.message.sip.SipUri;
import org.mcpttss.message.sip.SipWriter;
import org.mcpttss.message.xml.XmlSchema;
import org.mcpttss.port.capture.CaptureBuilder;
import org.mcpttss.port.capture.CaptureException;
import org.mcpttss.port.capture.Packets;
import org.mcpttss.port.capture.Recording;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Span;

/** Each parser, with legal inputs to start from and what must hold whatever the bytes are. */
public enum Parser {
    SIP,
    STREAM,
    MIME,
    XML,
    SDP,
    RTP,
    FLOOR,
    MONP,
    REFER,
    HTTP,
    MIKEY,
    YAML,
    CAPTURE;

    private static final String DOCUMENT = """
            format: 1
            id: "6.20\\u0041\\x41\\U00000041"   # a comment
            steps:
              - {st: 2A, send: 200, with: [a, 'b c', ~, 0x1F, 1.5e3]}
              - text: >-
                  folded 😀
                tagged: !!str &anchor 5
            """;

    List<byte[]> seeds() throws IOException {
        return switch (this) {
            case SIP ->
                bytes(
                        Samples.REQUEST,
                        "SIP/2.0 480 Gone\r\nWarning: 399 h \"110 no\"\r\nm: \"a\\\"\" <sip:a%41@[::1]:5;lr?b=c>;q=1\r\nCSeq: 1 BYE\r\n\r\n");
            case STREAM -> bytes("\r\n\r\n" + Samples.BODILESS + Samples.with("text/plain", "hi") + "\0\0\0\0");
            case MIME ->
                bytes(
                        Samples.MULTIPART,
                        Samples.part("application/sdp\r\nContent-Transfer-Encoding: base64", "dj0wDQo=")
                                + Samples.part(
                                        Samples.INFO_TYPE + "\r\nContent-Transfer-Encoding: quoted-printable",
                                        "<a b=3D''/>")
                                + Samples.part("multipart/mixed;boundary=\"n\"", "--n\r\n\r\nhi\r\n--n--") + "--b1--");
            case XML ->
                bytes(Samples.INFO, Samples.INFO.replace("high", "<![CDATA[a]]><!-- b --><?c d?>&#65;<e f='g'/>"));
            case SDP -> bytes(Samples.SDP);
            case RTP ->
                List.of(
                        RtpCodec.packet(97, true, 1, 0).toArray(),
                        RtpCodec.packet(97, false, 1, 1).toArray());
            case FLOOR ->
                Stream.of(
                                "82cc0009000000014d4350540f06020161026263100702000000000001000000" + "0d02848013010000",
                                "90cc0005000000014d43504301020373c000030102030000")
                        .map(HexFormat.of()::parseHex)
                        .toList();
            case MONP ->
                bytes(
                        "\2\0224\1'\020\0eS\361\0\0eS\361\0\0\7sip:g@x\0\031v=0\r\nm=audio 2 RTP/AVP 0\n\0\1a\0\1a\200Q",
                        "\021\0\7sip:g@x\0\1a\0\3orgx\0\2ab\177");
            case REFER ->
                bytes("sip:g@x;method=BYE?Answer-Mode=Auto&amp;Content-Type=application%2Fsdp&amp;body=v%3D0%0D%0A");
            case HTTP ->
                bytes(
                        "POST /t?a=%41+b HTTP/1.1\r\nAuthorization: Bearer x\r\nContent-Type: application/x-www-form-urlencoded\r\n"
                                + "Transfer-Encoding: chunked\r\n\r\n9\r\nscope=a+b\r\n0\r\n\r\n",
                        "HTTP/1.1 302 Found\r\nLocation: http://a/?code=1\r\nContent-Type: application/json\r\n\r\n{\"a\": 1}");
            case MIKEY -> List.of(mikey());
            case YAML -> bytes(Samples.utf8(DOCUMENT), "{\"result\": \"done\", \"more\": [1, {}]}");
            case CAPTURE -> captures();
        };
    }

    private static List<byte[]> bytes(String... texts) {
        return Arrays.stream(texts).map(text -> Bytes.ofLatin1(text).toArray()).toList();
    }

    private static byte[] mikey() throws IOException {
        Authority authority = new Authority(Bytes.utf8("seed"), "kms.example.org", 2592000, 0);
        try {
            UserIdentity caller = new UserIdentity(authority.community(), authority.issue("sip:a@example.org", 1));
            return Mikey.write(caller, "sip:b@example.org", Key.fresh(Key.Purpose.PCK), Instant.EPOCH, 1, Bytes.EMPTY)
                    .toArray();
        } catch (CryptoException e) {
            throw new IOException(e);
        }
    }

    private static List<byte[]> captures() throws IOException {
        byte[] payload = Bytes.utf8("x".repeat(40)).toArray();
        List<byte[]> files = new ArrayList<>();
        for (String host : List.of("192.0.2.1", "2001:db8::1")) {
            Endpoint from = new Endpoint(host, 5062);
            Endpoint to = new Endpoint(host, 5060);
            CaptureBuilder capture = new CaptureBuilder()
                    .tcp(1, from, to, payload)
                    .tcp(2, from, to, payload)
                    .ip(3, Packets.fragments(Packets.udp(from, to, 1, payload), 24))
                    .ip(4, Packets.gtp(from, to, 2, 1, Packets.udp(from, to, 3, payload)));
            files.addAll(List.of(capture.pcap(), capture.pcapng(), CaptureBuilder.gzip(capture.pcap())));
        }
        return files;
    }

    /** Throws if the parser does anything but read the input or refuse it in its own way. */
    public void check(byte[] input) {
        String text = Bytes.of(input).latin1();
        switch (this) {
            case SIP -> sip(text);
            case STREAM -> stream(input);
            case MIME -> sip(Samples.with(Samples.MULTIPART_TYPE, text));
            case XML -> sip(Samples.with(Samples.INFO_TYPE, text));
            case SDP -> sip(Samples.with("application/sdp", text));
            case RTP -> List.of(true, false).forEach(aligned -> spans(RtpCodec.decode(Bytes.of(input), aligned)));
            case MONP -> monp(Bytes.of(input));
            case FLOOR -> FloorDecoder.decode(Bytes.of(input)).forEach(Parser::spans);
            case REFER ->
                sip(Samples.with(
                                "application/resource-lists+xml",
                                "<resource-lists xmlns='urn:ietf:params:xml:ns:resource-lists'><list><entry uri='"
                                        + text + "'/></list></resource-lists>")
                        .replaceFirst("^\\w+ (.*)\r\n", "REFER $1\r\nRefer-To: <cid:a%40b>\r\n"));
            case HTTP -> spans(HttpDecoder.decode(Bytes.of(input)));
            case MIKEY ->
                sip(Samples.with("application/mikey", Base64.getEncoder().encodeToString(input)));
            case YAML -> yaml(input);
            case CAPTURE -> capture(input);
        }
    }

    private static void sip(String text) {
        SipMessage sip = SipDecoder.decode(Bytes.ofLatin1(text));
        spans(sip.message());
        assertThat(sip.summary() + sip.identity() + sip.sequence()).isNotEmpty();
        sip.root().all("Contact").forEach(contact -> SipUri.parse(contact.value()));
        sip.root()
                .first("mcptt-info")
                .map(Field::xml)
                .ifPresent(xml -> PartType.MCPTT_INFO
                        .xml()
                        .flatMap(XmlSchema::of)
                        .orElseThrow()
                        .validate(xml));
        // What the SS echoes of a message must not change the shape of its answer.
        SipMessage answer =
                SipWriter.response(200).headers("Subject", sip.written("From")).finish(List.of(), null);
        assertThat(answer.root().children())
                .allMatch(field -> field.name().matches("Status-Code|Reason-Phrase|Subject|Content-Length"));
    }

    private static void monp(Bytes datagram) {
        Message message = MonpDecoder.decode(datagram);
        spans(message);
        assertThat(MonpDecoder.summary(message)).isNotEmpty();
    }

    private static void spans(Message message) {
        within(message.root(), message.bytes().length());
        message.defects().forEach(defect -> {
            FieldPath.parse(defect.field());
            if (defect.span() != null) {
                within(defect.span(), message.bytes().length());
            }
        });
    }

    private static void within(Field field, int length) {
        within(field.span(), length);
        field.children().forEach(child -> within(child, length));
    }

    private static void within(Span span, int length) {
        if (span.start() < 0 || span.start() > span.end() || span.end() > length) {
            throw new AssertionError(span + " is not within " + length + " bytes");
        }
    }

    private static void stream(byte[] input) {
        for (int size : new int[] {7, Math.max(1, input.length)}) {
            SipFramer framer = new SipFramer();
            StringBuilder all = new StringBuilder();
            for (int at = 0; at < input.length; at += size) {
                byte[] segment = Arrays.copyOfRange(input, at, Math.min(input.length, at + size));
                framer.feed(segment, segment.length).forEach(frame -> all.append(frame.latin1()));
            }
            framer.flush().ifPresent(rest -> all.append(rest.latin1()));
            assertThat(all.toString()).isEqualTo(Bytes.of(input).latin1());
        }
    }

    private static void yaml(byte[] input) {
        Json.members(input);
        try {
            Path file = Files.write(Files.createTempFile("mcptt", ".yaml"), input);
            try {
                Yaml.read(file);
            } catch (InputException e) {
                assertThat(e.problems()).isNotEmpty();
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void capture(byte[] input) {
        try {
            Recording.of(input);
        } catch (CaptureException e) {
            assertThat(e).message().isNotBlank();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
