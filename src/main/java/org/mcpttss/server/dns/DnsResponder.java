package org.mcpttss.server.dns;

import java.io.Closeable;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.util.Arrays;
import java.util.List;
import org.mcpttss.result.Endpoint;
import org.xbill.DNS.Flags;
import org.xbill.DNS.Message;
import org.xbill.DNS.Opcode;
import org.xbill.DNS.Rcode;
import org.xbill.DNS.Record;
import org.xbill.DNS.Section;
import org.xbill.DNS.Type;

/** Answers queries over UDP from a {@link Zone}, and refuses those for any other name. */
public final class DnsResponder implements Closeable {
    private static final int LARGEST_ANSWER = 512;

    private final DatagramSocket socket;
    private final Zone zone;

    private DnsResponder(DatagramSocket socket, Zone zone) {
        this.socket = socket;
        this.zone = zone;
    }

    public static DnsResponder start(Endpoint at, Zone zone) throws IOException {
        DnsResponder responder;
        try {
            responder = new DnsResponder(new DatagramSocket(at.socketAddress()), zone);
        } catch (IOException e) {
            throw new IOException("cannot listen on " + at + " (" + e.getMessage() + "); change web.dns-port", e);
        }
        Thread thread = new Thread(responder::serve, "dns-" + responder.port());
        thread.setDaemon(true);
        thread.start();
        return responder;
    }

    public int port() {
        return socket.getLocalPort();
    }

    private void serve() {
        byte[] buffer = new byte[4096];
        while (!socket.isClosed()) {
            try {
                DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
                socket.receive(packet);
                Message query = new Message(Arrays.copyOf(buffer, packet.getLength()));
                if (!query.getHeader().getFlag(Flags.QR)) {
                    packet.setData(answer(query).toWire(LARGEST_ANSWER));
                    socket.send(packet);
                }
            } catch (IOException | RuntimeException e) {
                // Closed, or the datagram was no query.
            }
        }
    }

    private Message answer(Message query) {
        Message response = new Message(query.getHeader().getID());
        var header = response.getHeader();
        header.setFlag(Flags.QR);
        header.setOpcode(query.getHeader().getOpcode());
        if (query.getHeader().getFlag(Flags.RD)) {
            header.setFlag(Flags.RD);
        }
        Record question = query.getQuestion();
        if (question == null || header.getOpcode() != Opcode.QUERY) {
            header.setRcode(question == null ? Rcode.FORMERR : Rcode.NOTIMP);
            return response;
        }
        response.addRecord(question, Section.QUESTION);
        if (!zone.covers(question.getName())) {
            header.setRcode(Rcode.REFUSED);
            return response;
        }
        List<Record> records = zone.at(question.getName());
        // A stub resolver may pass over an empty answer from a server that offers no recursion.
        header.setFlag(Flags.RA);
        header.setFlag(Flags.AA);
        header.setRcode(records.isEmpty() ? Rcode.NXDOMAIN : Rcode.NOERROR);
        records.stream()
                .filter(record -> question.getType() == Type.ANY || record.getType() == question.getType())
                .forEach(record -> response.addRecord(record, Section.ANSWER));
        return response;
    }

    @Override
    public void close() {
        socket.close();
    }
}
