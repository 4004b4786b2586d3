package org.mcpttss.referenceue.net;

import gov.nist.javax.sip.DialogTimeoutEvent;
import gov.nist.javax.sip.SipListenerExt;
import gov.nist.javax.sip.address.AddressFactoryImpl;
import gov.nist.javax.sip.message.SIPRequest;
import gov.nist.javax.sip.stack.HopImpl;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TooManyListenersException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import javax.sip.ClientTransaction;
import javax.sip.Dialog;
import javax.sip.DialogTerminatedEvent;
import javax.sip.IOExceptionEvent;
import javax.sip.InvalidArgumentException;
import javax.sip.RequestEvent;
import javax.sip.ResponseEvent;
import javax.sip.ServerTransaction;
import javax.sip.SipException;
import javax.sip.SipProvider;
import javax.sip.TimeoutEvent;
import javax.sip.TransactionTerminatedEvent;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;

/** The UE's SIP user agent: makes and sends requests, and passes on those that arrive. */
public final class SipEndpoint {

    /** Takes the requests that the stack did not absorb or refuse by itself. */
    public interface Receiver {
        void request(Incoming incoming);

        void ack(Request ack, Dialog dialog);
    }

    private final EventLoop loop;
    private final InetAddress address;
    private final String protocol;
    private final Transport sockets;
    private final Map<String, StackTransport> transports = new HashMap<>();
    private final SipProvider provider;
    private final MessageFilter filter;
    private final String proxy;
    private final Set<String> lastingCalls = new HashSet<>();
    private List<String> serviceRoute = List.of();
    private final Map<ClientTransaction, Consumer<Response>> pending = new HashMap<>();

    /** The protocol is the one to send over, UDP, TCP or TLS. It listens on UDP and TCP; TLS uses its own connection. */
    public SipEndpoint(
            EventLoop loop,
            InetSocketAddress local,
            InetSocketAddress server,
            String protocol,
            @Nullable Supplier<SSLContext> tls,
            MessageFilter filter)
            throws IOException {
        this.filter = filter;
        this.loop = loop;
        this.address = Sockets.facing(local.getAddress(), server);
        this.protocol = protocol.toUpperCase(Locale.ROOT);
        if (this.protocol.equals("TLS") && tls == null) {
            throw new IllegalArgumentException("SIP over TLS needs a certificate to trust");
        }
        this.proxy =
                "<sip:" + Sockets.uriHost(server.getAddress()) + ":" + server.getPort() + transportParameter() + ";lr>";
        this.sockets = new Transport(loop, local, server, this.protocol.equals("TLS") ? tls : null, this::receive);
        this.provider = Sip.get(() -> provider(server));
    }

    private SipProvider provider(InetSocketAddress server) throws SipException, InvalidArgumentException {
        ThreadlessStack stack =
                new ThreadlessStack(loop, new HopImpl(Sockets.text(server.getAddress()), server.getPort(), protocol));
        for (String name : List.of("UDP", "TCP", "TLS")) {
            transports.put(name, new StackTransport(stack, address, name, sockets, server));
        }
        stack.setMessageProcessorFactory((owner, host, port, name) -> transports.get(name));
        SipProvider created = stack.createSipProvider(stack.createListeningPoint(Sockets.text(address), port(), "UDP"));
        created.addListeningPoint(stack.createListeningPoint(Sockets.text(address), port(), "TCP"));
        if (protocol.equals("TLS")) {
            created.addListeningPoint(stack.createListeningPoint(Sockets.text(address), port(), "TLS"));
        }
        return created;
    }

    private void receive(byte[] message, Transport.Link link) {
        Connection connection = link.connection();
        String name = connection == null ? "UDP" : connection.isSecure() ? "TLS" : "TCP";
        Objects.requireNonNull(transports.get(name)).receive(message, link);
    }

    public void listen(Receiver receiver) {
        try {
            provider.addSipListener(new Listener(receiver));
        } catch (TooManyListenersException e) {
            throw new IllegalStateException(e);
        }
    }

    public InetAddress address() {
        return address;
    }

    public int port() {
        return sockets.port();
    }

    public String contactUri() {
        return "sip:" + sentBy() + transportParameter();
    }

    private String transportParameter() {
        return protocol.equals("UDP") ? "" : ";transport=" + protocol.toLowerCase(Locale.ROOT);
    }

    /** Later requests outside a dialog go by the proxy and then these hops (RFC 3608). */
    public void preloadRoute(List<String> hops) {
        serviceRoute = List.copyOf(hops);
    }

    /** Spares the request, and any dialog that it starts, from {@link #abandonAll}. */
    public Request lasting(Request request) {
        lastingCalls.add(Sip.callId(request));
        return request;
    }

    private String sentBy() {
        return Sockets.uriHost(address) + ":" + port();
    }

    /** A request outside any dialog. */
    public Request request(String method, String from, String to) {
        SIPRequest request = new SIPRequest();
        request.setMethod(method);
        request.setRequestURI(Sip.get(() -> new AddressFactoryImpl().createURI(to)));
        setVia(request);
        Sip.set(request, "Max-Forwards", "70");
        Sip.set(request, "From", "<" + from + ">;tag=" + Sip.token());
        Sip.set(request, "To", "<" + to + ">");
        Sip.set(request, "Call-ID", Sip.token() + Sip.token());
        Sip.set(request, "CSeq", "1 " + method);
        if (!serviceRoute.isEmpty() && !method.equals(Request.REGISTER)) {
            Sip.set(request, "Route", proxy);
            serviceRoute.forEach(hop -> request.addHeader(Sip.parsed("Route", hop)));
        }
        return request;
    }

    public Request request(String method, Dialog dialog) {
        return setVia(Sip.get(() -> dialog.createRequest(method)));
    }

    /** A dialog would pick the transport of its last response, and not the configured one. */
    private Request setVia(Request request) {
        Sip.set(request, "Via", "SIP/2.0/" + protocol + " " + sentBy() + ";branch=z9hG4bK" + Sip.token());
        return request;
    }

    /** Sends a request outside a dialog. The handler gets every response, and a 408 if the final one never comes. */
    public ClientTransaction send(Request request, Consumer<Response> handler) {
        ClientTransaction transaction = transaction(request, handler);
        Sip.run(transaction::sendRequest);
        return transaction;
    }

    public void send(Request request, Dialog dialog, Consumer<Response> handler) {
        Sip.run(() -> dialog.sendRequest(transaction(request, handler)));
    }

    public void ack(Response success, Dialog dialog) {
        Sip.run(() -> dialog.sendAck(setVia(dialog.createAck(Sip.sequenceNumber(success)))));
    }

    public void prack(Response provisional, Dialog dialog) {
        send(setVia(Sip.get(() -> dialog.createPrack(provisional))), dialog, response -> {});
    }

    private ClientTransaction transaction(Request request, Consumer<Response> handler) {
        filter.outgoing(request);
        ClientTransaction transaction = Sip.get(() -> provider.getNewClientTransaction(request));
        pending.put(transaction, handler);
        return transaction;
    }

    /** Gives up every dialog and unanswered request: nothing is repeated, and no handler hears of it again. */
    public void abandonAll() {
        for (Dialog dialog : ((ThreadlessStack) provider.getSipStack()).getDialogs()) {
            if (!lastingCalls.contains(dialog.getCallId().getCallId())) {
                dialog.setApplicationData(null);
                dialog.delete();
            }
        }
        for (ClientTransaction transaction : List.copyOf(pending.keySet())) {
            if (!lastingCalls.contains(Sip.callId(transaction.getRequest()))) {
                pending.remove(transaction);
                Sip.run(transaction::terminate);
            }
        }
    }

    /** The stack would swallow our exceptions, hence the guards. */
    private final class Listener implements SipListenerExt {
        private final Receiver receiver;

        Listener(Receiver receiver) {
            this.receiver = receiver;
        }

        @Override
        public void processRequest(RequestEvent event) {
            loop.guard(() -> {
                Request request = event.getRequest();
                if (!request.getMethod().equals(Request.ACK)) {
                    ServerTransaction known = event.getServerTransaction();
                    ServerTransaction transaction =
                            known != null ? known : Sip.get(() -> provider.getNewServerTransaction(request));
                    Dialog dialog = transaction.getDialog();
                    String tag = dialog == null || dialog.getLocalTag() == null ? Sip.token() : dialog.getLocalTag();
                    Incoming incoming = new Incoming(request, transaction, tag, filter);
                    if (filter.admits(incoming)) {
                        receiver.request(incoming);
                    }
                } else if (event.getDialog() != null) {
                    receiver.ack(request, event.getDialog());
                }
            });
        }

        @Override
        public void processResponse(ResponseEvent event) {
            deliver(event.getClientTransaction(), event.getResponse());
        }

        @Override
        public void processTimeout(TimeoutEvent event) {
            if (!event.isServerTransaction()) {
                ClientTransaction transaction = event.getClientTransaction();
                deliver(transaction, ((SIPRequest) transaction.getRequest()).createResponse(Response.REQUEST_TIMEOUT));
            }
        }

        private void deliver(@Nullable ClientTransaction transaction, Response response) {
            Consumer<Response> handler =
                    response.getStatusCode() < Response.OK ? pending.get(transaction) : pending.remove(transaction);
            if (handler != null) {
                loop.guard(() -> {
                    filter.incoming(response);
                    handler.accept(response);
                });
            }
        }

        /** An INVITE whose CANCEL went unanswered ends without a time-out of its own. */
        @Override
        public void processTransactionTerminated(TransactionTerminatedEvent event) {
            if (!event.isServerTransaction()) {
                pending.remove(event.getClientTransaction());
            }
        }

        @Override
        public void processIOException(IOExceptionEvent event) {}

        @Override
        public void processDialogTerminated(DialogTerminatedEvent event) {}

        @Override
        public void processDialogTimeout(DialogTimeoutEvent event) {}
    }
}
