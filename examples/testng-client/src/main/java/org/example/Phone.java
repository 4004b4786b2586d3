package org.example;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;

/** Stands for your client. It can ask for a call-back, and remembers those that the server took. */
public final class Phone implements AutoCloseable {
    private static final String HEAD = """
            MESSAGE sip:participating@mcptt.example.org SIP/2.0
            Via: SIP/2.0/UDP 127.0.0.1:%d;branch=z9hG4bK%s
            Max-Forwards: 70
            From: <sip:user-a@ims.example.org>;tag=1
            To: <sip:participating@mcptt.example.org>
            Call-ID: %2$s
            CSeq: 1 MESSAGE
            P-Preferred-Service: urn:urn-7:3gpp-service.ims.icsi.mcptt
            Accept-Contact: *;+g.3gpp.icsi-ref="urn%%3Aurn-7%%3A3gpp-service.ims.icsi.mcptt";require;explicit
            Content-Type: multipart/mixed;boundary=part
            Content-Length: %d

            """.replace("\n", "\r\n");

    private static final String BODY = """
            --part
            Content-Type: application/vnd.3gpp.mcptt-info+xml

            <mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0"><mcptt-Params><anyExt>
              <request-type>private-call-call-back-request</request-type>
              <urgency-ind>%s</urgency-ind>
              <time-of-request>%s</time-of-request>
            </anyExt></mcptt-Params></mcpttinfo>
            --part
            Content-Type: application/resource-lists+xml

            <resource-lists xmlns="urn:ietf:params:xml:ns:resource-lists"><list><entry uri="%s"/></list></resource-lists>
            --part--
            """.replace("\n", "\r\n");

    private final DatagramSocket socket = new DatagramSocket(new InetSocketAddress("127.0.0.1", 0));
    private final Set<String> pending = new HashSet<>();
    private boolean refused;

    public Phone() throws IOException {
        socket.setSoTimeout(30_000);
    }

    public int port() {
        return socket.getLocalPort();
    }

    public synchronized void requestCallBack(InetSocketAddress server, String user, String urgency) throws IOException {
        String now = LocalDateTime.now().withNano(0).format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
        String body = BODY.formatted(urgency, now, user);
        byte[] request = (HEAD.formatted(port(), UUID.randomUUID(), body.getBytes(UTF_8).length) + body).getBytes(UTF_8);
        socket.send(new DatagramPacket(request, request.length, server));

        String response;
        do {
            DatagramPacket packet = new DatagramPacket(new byte[65_535], 65_535);
            socket.receive(packet);
            response = new String(packet.getData(), 0, packet.getLength(), UTF_8);
        } while (response.startsWith("SIP/2.0 1"));
        refused = !response.startsWith("SIP/2.0 2");
        if (!refused) {
            pending.add(user);
        }
    }

    public synchronized boolean showsRefusal() {
        return refused;
    }

    public synchronized boolean offersToCancel(String user) {
        return pending.contains(user);
    }

    public synchronized void reset() {
        pending.clear();
        refused = false;
    }

    @Override
    public void close() {
        socket.close();
    }
}
