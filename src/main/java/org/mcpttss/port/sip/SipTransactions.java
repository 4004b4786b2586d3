package org.mcpttss.port.sip;

import static java.util.Objects.requireNonNull;

import gov.nist.javax.sip.message.SIPRequest;
import gov.nist.javax.sip.message.SIPResponse;
import gov.nist.javax.sip.stack.SIPTransaction;
import gov.nist.javax.sip.stack.ServerRequestInterface;
import gov.nist.javax.sip.stack.ServerResponseInterface;
import java.text.ParseException;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.function.BiConsumer;
import javax.sip.DialogTerminatedEvent;
import javax.sip.IOExceptionEvent;
import javax.sip.InvalidArgumentException;
import javax.sip.RequestEvent;
import javax.sip.ResponseEvent;
import javax.sip.ServerTransaction;
import javax.sip.SipException;
import javax.sip.SipListener;
import javax.sip.SipProvider;
import javax.sip.TimeoutEvent;
import javax.sip.TransactionTerminatedEvent;
import org.mcpttss.engine.Network;
import org.mcpttss.engine.Timeline;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.result.Bytes;
import org.mcpttss.sipstack.QuietStack;

/** The SIP transactions of one case. Everything here runs on the engine's thread. */
public final class SipTransactions {
    private final QuietStack stack;
    private final SipProvider provider;
    private final Processor processor;
    private final BiConsumer<Bytes, Network.Link> wire;
    private final Map<Integer, Channel> channels = new HashMap<>();
    private final Map<String, Channel> clients = new HashMap<>();
    private final Map<Long, Channel> serverChannels = new HashMap<>();
    private final Map<Integer, ServerTransaction> servers = new HashMap<>();

    public SipTransactions(Timeline timeline, BiConsumer<Bytes, Network.Link> wire) {
        this.wire = wire;
        try {
            stack = new QuietStack(properties(), new TimelineTimer(timeline));
            Processor only = new Processor(stack, channels);
            processor = only;
            stack.setMessageProcessorFactory((owner, address, port, transport) -> only);
            provider = stack.createSipProvider(stack.createListeningPoint(Skeleton.HOST, Processor.PORT, "udp"));
            provider.addSipListener(new Listener());
        } catch (SipException | InvalidArgumentException | java.util.TooManyListenersException e) {
            throw new IllegalStateException("the SIP stack did not start: " + e.getMessage(), e);
        }
    }

    private Channel channel(SipMessage request, Network.Link link) {
        int slot = Processor.PORT + 1 + channels.size();
        Channel channel = new Channel(processor, Skeleton.of(slot, request), link, wire);
        channels.put(slot, channel);
        return channel;
    }

    /** See {@link Network#request}. */
    public void request(SipMessage request, Network.Link link) {
        Channel channel = channel(request, link);
        clients.put(key(request), channel);
        Bytes bytes = request.message().bytes();
        channel.send(
                bytes,
                () -> provider.getNewClientTransaction(channel.skeleton.request(channel.skeleton.method(), bytes))
                        .sendRequest());
    }

    /** The body has no part in it: protection makes the one that was seen differ from the one that was written. */
    private static String key(SipMessage request) {
        return request.method() + " " + request.branch();
    }

    /** See {@link Network#responded}. */
    public void responded(SipMessage request, int status) {
        Channel channel = clients.get(key(request));
        if (channel == null) {
            return;
        }
        try {
            SIPResponse response = channel.skeleton.response(status, Bytes.EMPTY);
            response.setRemoteAddress(channel.getPeerInetAddress());
            ServerResponseInterface transaction = stack.newSIPServerResponse(response, channel);
            if (transaction != null) {
                handIn(transaction, () -> transaction.processResponse(response, channel));
            }
        } catch (ParseException e) {
            throw new IllegalStateException("a skeleton is malformed", e);
        }
    }

    /** See {@link Network#requested}. */
    public void requested(long number, SipMessage request, Network.Link link) {
        boolean ack = request.is("ACK");
        Channel channel = ack
                ? serverChannels.get(number)
                : serverChannels.computeIfAbsent(number, key -> channel(request, link));
        if (channel == null) {
            return;
        }
        if (!ack) {
            channel.moveTo(link);
        }
        try {
            SIPRequest skeleton = channel.skeleton.request(ack ? "ACK" : channel.skeleton.method(), Bytes.EMPTY);
            skeleton.setRemoteAddress(channel.getPeerInetAddress());
            ServerRequestInterface transaction = stack.newSIPServerRequest(skeleton, channel);
            if (transaction != null) {
                handIn(transaction, () -> transaction.processRequest(skeleton, channel));
            }
        } catch (ParseException e) {
            throw new IllegalStateException("a skeleton is malformed", e);
        }
    }

    /** The stack holds a transaction's lock for a listener that it may never call. */
    private static void handIn(Object transaction, Runnable processing) {
        try {
            processing.run();
        } finally {
            if (transaction instanceof SIPTransaction own && !own.passToListener()) {
                own.releaseSem();
            }
        }
    }

    /** See {@link Network#respond}. */
    public void respond(long number, SipMessage response) {
        Channel channel = requireNonNull(serverChannels.get(number));
        Bytes bytes = response.message().bytes();
        ServerTransaction transaction = servers.get(channel.skeleton.slot());
        channel.send(bytes, () -> {
            try {
                requireNonNull(transaction).sendResponse(channel.skeleton.response(response.status(), bytes));
            } catch (InvalidArgumentException e) {
                throw new SipException("a skeleton is malformed", e);
            }
        });
    }

    /** Gives each new request its transaction. The engine has seen everything else already. */
    private final class Listener implements SipListener {
        @Override
        public void processRequest(RequestEvent event) {
            SIPRequest request = (SIPRequest) event.getRequest();
            int slot = request.getTopmostVia().getPort();
            if (!request.getMethod().equals("ACK") && !servers.containsKey(slot)) {
                try {
                    ServerTransaction given = event.getServerTransaction();
                    servers.put(slot, given != null ? given : provider.getNewServerTransaction(request));
                } catch (SipException e) {
                    throw new IllegalStateException("the SIP stack refused a transaction", e);
                }
            }
        }

        @Override
        public void processResponse(ResponseEvent event) {}

        @Override
        public void processTimeout(TimeoutEvent event) {}

        @Override
        public void processIOException(IOExceptionEvent event) {}

        @Override
        public void processTransactionTerminated(TransactionTerminatedEvent event) {}

        @Override
        public void processDialogTerminated(DialogTerminatedEvent event) {}
    }

    /** The stack makes no dialogs and answers nothing by itself. */
    private static Properties properties() {
        Properties properties = new Properties();
        properties.setProperty("javax.sip.STACK_NAME", "ss");
        properties.setProperty("javax.sip.AUTOMATIC_DIALOG_SUPPORT", "off");
        properties.setProperty("gov.nist.javax.sip.AUTOMATIC_DIALOG_ERROR_HANDLING", "false");
        return properties;
    }
}
