package org.mcpttss.protection;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcpttss.crypto.Key;
import org.mcpttss.crypto.Mikey;
import org.mcpttss.crypto.XmlCipher;
import org.mcpttss.crypto.XmlSigner;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.ProfileLoader;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.Level;
import org.mcpttss.result.Packet;
import org.mcpttss.result.Seal;

/** A client written by hand from the primitives, so that a test can choose each form. It has uploaded its key. */
final class Client {
    static final String USER = "sip:user-a@mcptt.example.org";
    static final String PEER = "sip:user-b@mcptt.example.org";
    static final String GROUP = "sip:group-a@mcptt.example.org";
    static final String INFO = "application/vnd.3gpp.mcptt-info+xml";
    static final String LISTS = "application/resource-lists+xml";
    static final int SPEECH_PORT = 4000;
    static final int FLOOR_PORT = 4010;

    final Profile profile;
    final Protection ss;
    final Instant now = Instant.now();
    final Key csk = Key.fresh(Key.Purpose.CSK);
    final XmlCipher cipher = new XmlCipher(csk, USER);
    final XmlSigner signer = new XmlSigner(csk, USER);
    private int calls;

    Client(String... settings) throws IOException {
        profile = ProfileLoader.defaults(
                "test",
                Stream.concat(Stream.of("security.master-secret=" + "5a".repeat(16)), Stream.of(settings))
                        .toList(),
                Map.of());
        ss = Protection.live(profile).orElseThrow();
        assertThat(faults(send(
                        "PUBLISH",
                        part("application/mikey", "", mikey(csk, profile.ss().psi(), now, 0)))))
                .isEmpty();
    }

    String mikey(Key key, String to, Instant time, int periodsAhead) {
        long period = ss.authority().community().periodAt(time) + periodsAhead;
        return Base64.getEncoder()
                .encodeToString(Mikey.write(ss.authority().identity(USER, period), to, key, time, period, Bytes.EMPTY)
                        .toArray());
    }

    static String part(String type, String headers, String content) {
        return "Content-Type: " + type + "\r\n" + headers + "\r\n" + content;
    }

    static String info(String content) {
        return "<mcpttinfo xmlns=\"urn:3gpp:ns:mcpttInfo:1.0\"><mcptt-Params>" + content
                + "</mcptt-Params></mcpttinfo>";
    }

    static String lists(String content) {
        return "<resource-lists xmlns=\"urn:ietf:params:xml:ns:resource-lists\">" + content + "</resource-lists>";
    }

    String hidden(String name, String uri) {
        return "<" + name + " type=\"Encrypted\">" + cipher.encrypt(Bytes.utf8("<mcpttURI>" + uri + "</mcpttURI>"))
                + "</" + name + ">";
    }

    static String signatures(String content) {
        return part(
                "application/vnd.3gpp.mcptt-signed+xml",
                "",
                "<signatures xmlns=\"urn:3gpp:ns:mcpttSignedDoc:1.0\">" + content + "</signatures>");
    }

    /** The part, and one with its signature. */
    String[] signed(String type, String xml) {
        String id = "p" + type.length();
        return new String[] {
            part(type, "Content-ID: <" + id + ">\r\n", xml), signatures(signer.sign("cid:" + id, Bytes.utf8(xml)))
        };
    }

    Bytes request(String method, String... parts) {
        String body =
                Stream.of(parts).map(part -> "--b\r\n" + part + "\r\n").collect(Collectors.joining()) + "--b--\r\n";
        return message(
                method + " " + profile.ss().psi() + " SIP/2.0", method, ++calls, "multipart/mixed;boundary=b", body);
    }

    private static Bytes message(String line, String method, int call, String type, String body) {
        return Bytes.utf8(line + "\r\nCall-ID: " + call + "\r\nCSeq: 1 " + method + "\r\nContent-Type: " + type
                + "\r\nContent-Length: " + Bytes.utf8(body).length() + "\r\n\r\n" + body);
    }

    Packet send(String method, String... parts) {
        return send("sip", 5060, request(method, parts));
    }

    Packet send(String protocol, int port, Bytes bytes) {
        return ss.open(
                new Packet(protocol, "udp", new Endpoint("127.0.0.1", 9), new Endpoint("127.0.0.1", port), bytes),
                false,
                now);
    }

    /** Lets the SS send a message, and returns it as the trace has it. */
    Packet hear(String line, String method, String type, String body) {
        return ss.open(
                new Packet(
                        "sip",
                        "udp",
                        new Endpoint("127.0.0.1", 5060),
                        new Endpoint("127.0.0.1", 9),
                        ss.sealSip(message(line, method, calls, type, body))),
                true,
                now);
    }

    /** Sets a call up, and returns its INVITE. */
    Packet call(String type, String other, String keyLine) {
        String media = "m=audio " + SPEECH_PORT + " RTP/AVP 99\r\n" + keyLine + "m=application " + FLOOR_PORT
                + " udp MCPTT\r\n";
        Packet invite = send(
                "INVITE",
                Stream.of(
                                new String[] {part("application/sdp", "", "v=0\r\n" + media)},
                                signed(
                                        INFO,
                                        info("<session-type>" + type + "</session-type>"
                                                + hidden("mcptt-request-uri", other))),
                                signed(LISTS, lists("<list><entry uri=\"" + cipher.encryptUri(other) + "\"/></list>")))
                        .flatMap(Stream::of)
                        .toArray(String[]::new));
        hear(
                "SIP/2.0 200 OK",
                "INVITE",
                "application/sdp",
                "v=0\r\n" + media.replace(keyLine.isEmpty() ? "\0" : keyLine, ""));
        return invite;
    }

    static List<String> faults(Packet packet) {
        return flaws(packet, Level.MUST);
    }

    static List<String> flaws(Packet packet, Level level) {
        return packet.seal() == null
                ? List.of()
                : packet.seal().flaws().stream()
                        .filter(flaw -> flaw.level() == level)
                        .map(Seal.Flaw::field)
                        .toList();
    }
}
