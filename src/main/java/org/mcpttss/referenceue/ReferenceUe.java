package org.mcpttss.referenceue;

import gov.nist.javax.sip.address.AddressFactoryImpl;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.text.ParseException;
import org.mcpttss.referenceue.net.EventLoop;
import org.mcpttss.referenceue.net.SipEndpoint;
import org.mcpttss.referenceue.net.Sockets;

/** A running MCPTT client: SIP on UDP, TCP and TLS, RTP, and an HTTP upper tester in place of its user. */
public final class ReferenceUe implements AutoCloseable {
    private final Client client;
    private final Services services;
    private final UpperTester upperTester;
    private boolean closed;

    private ReferenceUe(Settings settings, EventLoop loop) throws IOException {
        InetSocketAddress local = new InetSocketAddress(settings.host(), settings.sipPort());
        Hooks hooks = new Hooks();
        SipEndpoint sip = new SipEndpoint(
                loop,
                local,
                settings.server(),
                settings.transport(),
                settings.account().tls(),
                hooks.filter());
        client = new Client(
                settings, loop, sip, new Display(loop, settings.faults()), hooks, new Configuration(), new Device());
        services = new Services(client);
        sip.listen(services);
        UserInterface user = new UserInterface(client);
        upperTester = new UpperTester(settings.host(), settings.upperTesterPort(), loop, user);
    }

    /** Loads what would make the first message slow. It blocks, opens no socket, and any thread may call it. */
    public static void warmUp() {
        WarmUp.run();
    }

    /**
     * Returns once the UE listens on all its ports.
     *
     * @throws IOException if a port is in use; the message names the port and the protocol
     * @throws IllegalArgumentException if the PSI or the public identity is no URI
     */
    public static ReferenceUe start(Settings settings) throws IOException {
        requireUri("PSI", settings.psi());
        requireUri("public identity", settings.publicId());
        EventLoop loop = new EventLoop();
        try {
            ReferenceUe ue = new ReferenceUe(settings, loop);
            loop.start();
            return ue;
        } catch (IOException | RuntimeException e) {
            loop.close();
            throw e;
        }
    }

    private static void requireUri(String what, String uri) {
        try {
            new AddressFactoryImpl().createURI(uri);
        } catch (ParseException e) {
            throw new IllegalArgumentException("the " + what + " is no URI: " + uri, e);
        }
    }

    public int sipPort() {
        return client.sip().port();
    }

    public URI upperTester() {
        return URI.create("http://" + Sockets.uriHost(client.sip().address()) + ":" + upperTester.port() + "/");
    }

    /** Stops at once, without releasing any call. */
    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            upperTester.stop();
            client.loop().close();
            services.close();
        }
    }
}
