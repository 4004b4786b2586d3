package org.mcpttss.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.net.ssl.SSLSocket;
import org.mcpttss.e2e.HandUe;
import org.mcpttss.port.ServedWire;
import org.mcpttss.profile.ProfileLoader;
import org.mcpttss.result.Bytes;
import org.mcpttss.security.ca.TestCa;

/** A network on free loopback ports, and a client for it whose messages are written out. */
public final class Phone implements AutoCloseable {
    public static final TestCa CA = TestCa.in(Path.of("target", "test-state"));
    static final String USER = "sip:user-a@ims.example.org";

    final ServedWire wire;
    final SipCore core;
    final DatagramSocket udp;

    /** Used in place of UDP once it is set. */
    Socket stream;

    private int sequence;

    Phone(String settings) throws IOException {
        wire = ServedWire.open(
                ProfileLoader.defaults(
                        "test", List.of(("ss.sip-port=0 ue.preamble=register " + settings).split(" ")), Map.of()),
                CA);
        core = wire.core().orElseThrow();
        udp = new DatagramSocket(0, InetAddress.getLoopbackAddress());
        udp.setSoTimeout(30_000);
    }

    /** RFC 7616 3.4.1, for a REGISTER with no body. */
    public static String authorization(String challenge, byte[] password, int count) {
        String hash = challenge.contains("SHA-256") ? "SHA-256" : "MD5";
        String nonce = parameter(challenge, "nonce");
        String qop = parameter(challenge, "qop");
        String nc = "%08x".formatted(count);
        String secret = hash(
                hash,
                "user-a@ims.example.org:ims.example.org:" + Bytes.of(password).latin1());
        String request =
                hash(hash, "REGISTER:sip:ims.example.org" + (qop.equals("auth-int") ? ":" + hash(hash, "") : ""));
        String response =
                hash(hash, secret + ":" + nonce + ":" + (qop.isEmpty() ? "" : nc + ":c,1:" + qop + ":") + request);
        return "Authorization: Digest response=\"" + response + "\",uri=\"sip:ims.example.org\",nonce=\"" + nonce
                + "\",algorithm=" + parameter(challenge, "algorithm")
                + (qop.isEmpty() ? "" : ",cnonce=\"c,1\",qop=" + qop + ",nc=" + nc)
                + ",realm=\"ims.example.org\",username=\"user-a@ims.example.org\"";
    }

    private static String parameter(String challenge, String name) {
        return Pattern.compile(name + "=\"?([^\",\r]+)")
                .matcher(challenge)
                .results()
                .map(found -> found.group(1))
                .findFirst()
                .orElse("");
    }

    private static String hash(String algorithm, String latin1) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance(algorithm)
                            .digest(Bytes.ofLatin1(latin1).toArray()));
        } catch (GeneralSecurityException e) {
            throw new AssertionError(e);
        }
    }

    String contact() {
        return "Contact: <sip:a@127.0.0.1:" + udp.getLocalPort() + ">";
    }

    String register(String... headers) throws IOException {
        return ask("REGISTER", "sip:ims.example.org", "", headers);
    }

    /** Sends a request, and returns the next message that comes. */
    String ask(String method, String uri, String body, String... headers) throws IOException {
        send(request(method, uri, body, headers));
        return receive();
    }

    String request(String method, String uri, String body, String... headers) {
        String transport = stream == null ? "UDP" : stream instanceof SSLSocket ? "TLS" : "TCP";
        return method + " " + uri + " SIP/2.0\r\nVia: SIP/2.0/" + transport + " phone.invalid;branch=z9hG4bK"
                + ++sequence + ";rport\r\nFrom: <" + USER + ">;tag=1\r\nTo: <"
                + (method.equals("REGISTER") ? USER : uri) + ">\r\nCall-ID: "
                + (method.equals("REGISTER") ? "r" : sequence) + "\r\nCSeq: " + sequence + " " + method + "\r\n"
                + Stream.of(headers).map(header -> header + "\r\n").collect(Collectors.joining()) + "Content-Length: "
                + body.length() + "\r\n\r\n" + body;
    }

    void send(String message) throws IOException {
        byte[] bytes = Bytes.ofLatin1(message).toArray();
        if (stream == null) {
            udp.send(new DatagramPacket(bytes, bytes.length, wire.local().socketAddress()));
        } else {
            stream.setSoTimeout(30_000);
            stream.getOutputStream().write(bytes);
        }
    }

    String receive() throws IOException {
        if (stream != null) {
            return HandUe.read(stream);
        }
        DatagramPacket packet = new DatagramPacket(new byte[0xFFFF], 0xFFFF);
        udp.receive(packet);
        return Bytes.of(packet.getData(), 0, packet.getLength()).latin1();
    }

    /** Takes a NOTIFY and accepts it. */
    String notified() throws IOException {
        String notify = receive();
        assertThat(notify).startsWith("NOTIFY ");
        send(HandUe.ok(notify));
        return notify;
    }

    String act(String action, String... args) throws Exception {
        return core.act(action, args.length == 0 ? Map.of() : Map.of(args[0], args[1]))
                .get(1, TimeUnit.MINUTES);
    }

    @Override
    public void close() throws IOException {
        udp.close();
        if (stream != null) {
            stream.close();
        }
        wire.close();
    }
}
