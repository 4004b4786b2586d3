package org.mcpttss.port.socket;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.nio.channels.DatagramChannel;
import java.nio.channels.ServerSocketChannel;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import org.jspecify.annotations.Nullable;
import org.mcpttss.result.Endpoint;

/**
 * Where the SS listens.
 *
 * @param sip port 0 picks one that is free on UDP and TCP
 * @param shownHost stands in the trace for a host that is the wildcard address
 * @param mediaPorts the even ports from which media takes a pair; empty for any
 */
public record Listening(
        Endpoint sip,
        String shownHost,
        List<Integer> mediaPorts,
        @Nullable Tls tls) {

    /**
     * SIP over TLS.
     *
     * @param clientCertificate none, optional or required
     */
    public record Tls(int port, SSLContext context, String clientCertificate) {
        SSLEngine engine() {
            SSLEngine engine = context.createSSLEngine();
            engine.setUseClientMode(false);
            if (clientCertificate.equals("required")) {
                engine.setNeedClientAuth(true);
            } else {
                engine.setWantClientAuth(clientCertificate.equals("optional"));
            }
            return engine;
        }
    }

    StandardProtocolFamily family() {
        return sip.ipv6() ? StandardProtocolFamily.INET6 : StandardProtocolFamily.INET;
    }

    /** Port 0 picks a free one. */
    DatagramChannel datagrams(int port) throws IOException {
        DatagramChannel channel = DatagramChannel.open(family());
        try {
            return channel.bind(new InetSocketAddress(sip.address(), port));
        } catch (IOException e) {
            Sockets.closeQuietly(channel);
            throw cannotListen("UDP", port, e);
        }
    }

    ServerSocketChannel streams(String protocol, int port) throws IOException {
        ServerSocketChannel channel = ServerSocketChannel.open(family());
        try {
            return channel.bind(new InetSocketAddress(sip.address(), port), 256);
        } catch (IOException e) {
            Sockets.closeQuietly(channel);
            throw cannotListen(protocol, port, e);
        }
    }

    private IOException cannotListen(String protocol, int port, IOException cause) {
        return new IOException(
                "The SS cannot listen on " + protocol + " " + new Endpoint(sip.host(), port) + ": " + cause.getMessage()
                        + ".",
                cause);
    }

    /** One of the SS's ports as the trace shows it. */
    Endpoint shown(int port) {
        return new Endpoint(sip.address().isAnyLocalAddress() ? shownHost : sip.host(), port);
    }
}
