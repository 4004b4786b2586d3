package org.mcpttss.referenceue.net;

import gov.nist.core.HostPort;
import gov.nist.javax.sip.header.Via;
import gov.nist.javax.sip.message.SIPMessage;
import gov.nist.javax.sip.message.SIPRequest;
import gov.nist.javax.sip.message.SIPResponse;
import gov.nist.javax.sip.parser.StringMsgParser;
import gov.nist.javax.sip.stack.MessageChannel;
import gov.nist.javax.sip.stack.MessageProcessor;
import gov.nist.javax.sip.stack.RawMessageChannel;
import gov.nist.javax.sip.stack.SIPTransaction;
import gov.nist.javax.sip.stack.SIPTransactionStack;
import gov.nist.javax.sip.stack.ServerRequestInterface;
import gov.nist.javax.sip.stack.ServerResponseInterface;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.text.ParseException;
import java.util.Optional;

/** One protocol of our {@link Transport}, in the shape that JAIN-SIP wants. It opens nothing. */
final class StackTransport extends MessageProcessor {
    private final Transport sockets;
    private final InetSocketAddress server;

    StackTransport(
            SIPTransactionStack stack, InetAddress host, String protocol, Transport sockets, InetSocketAddress server) {
        super(host, sockets.port(), protocol, stack);
        this.sockets = sockets;
        this.server = server;
    }

    /** Parses a message and hands it to the transaction layer. */
    void receive(byte[] bytes, Transport.Link link) {
        try {
            SIPMessage message = new StringMsgParser()
                    .parseSIPMessage(bytes, true, false, (error, partial, type, header, text) -> {
                        // One bad header spoils nothing: if it is a vital one, checkHeaders misses it.
                        if (header.regionMatches(true, 0, "Expires:", 0, 8)) {
                            // JAIN-SIP reads no expiry above 2^31 - 1, and MCPTT uses 2^32 - 1.
                            Sip.add(partial, "Expires", header.substring(8).strip());
                        }
                    });
            if (message != null) {
                message.setRemoteAddress(link.peer().getAddress());
                message.setRemotePort(link.peer().getPort());
                new Channel(link).processMessage(message);
            }
        } catch (ParseException | RuntimeException e) {
            // Not SIP that can be answered. JAIN-SIP says so with unchecked exceptions too.
        }
    }

    @Override
    public MessageChannel createMessageChannel(HostPort target) {
        return createMessageChannel(
                Sockets.literal(target.getHost().getHostname()).orElse(server.getAddress()), target.getPort());
    }

    @Override
    public MessageChannel createMessageChannel(InetAddress host, int port) {
        return new Channel(new Transport.Link(!transport.equals("UDP"), new InetSocketAddress(host, port), null));
    }

    @Override
    public SIPTransactionStack getSIPStack() {
        return sipStack;
    }

    @Override
    public void start() {}

    @Override
    public void stop() {}

    @Override
    public int getDefaultTargetPort() {
        return 5060;
    }

    @Override
    public boolean isSecure() {
        return false;
    }

    @Override
    public int getMaximumMessageSize() {
        return Transport.MAX_MESSAGE;
    }

    @Override
    public boolean inUse() {
        return false;
    }

    private final class Channel extends MessageChannel implements RawMessageChannel {
        private final Transport.Link link;

        Channel(Transport.Link link) {
            this.link = link;
            this.messageProcessor = StackTransport.this;
        }

        @Override
        public void processMessage(SIPMessage message) throws ParseException {
            if (message instanceof SIPRequest request) {
                processRequest(request);
            } else if (message instanceof SIPResponse response) {
                processResponse(response);
            }
        }

        private void processRequest(SIPRequest request) throws ParseException {
            request.checkHeaders();
            // RFC 3261 18.2.1 and RFC 3581: responses over UDP follow these two parameters.
            Via via = request.getTopmostVia();
            if (via.hasParameter(Via.RPORT)) {
                via.setParameter(Via.RPORT, Integer.toString(getPeerPort()));
            }
            if (via.hasParameter(Via.RPORT)
                    || !Sockets.literal(via.getHost()).equals(Optional.of(getPeerInetAddress()))) {
                via.setParameter(Via.RECEIVED, getPeerAddress());
            }
            ServerRequestInterface handler = sipStack.newSIPServerRequest(request, this);
            if (handler != null) {
                try {
                    handler.processRequest(request, this);
                } finally {
                    release(handler);
                }
            }
        }

        private void processResponse(SIPResponse response) throws ParseException {
            response.checkHeaders();
            ServerResponseInterface handler = sipStack.newSIPServerResponse(response, this);
            if (handler != null) {
                try {
                    handler.processResponse(response, this);
                } finally {
                    release(handler);
                }
            }
        }

        private void release(Object handler) {
            if (handler instanceof SIPTransaction transaction && !transaction.passToListener()) {
                transaction.releaseSem();
            }
        }

        @Override
        public void sendMessage(SIPMessage message) {
            sockets.send(message.encodeAsBytes(transport), link);
        }

        @Override
        protected void sendMessage(byte[] message, InetAddress host, int port, boolean reconnect) {
            sockets.send(message, link);
        }

        @Override
        public void close() {}

        @Override
        public SIPTransactionStack getSIPStack() {
            return sipStack;
        }

        @Override
        public String getTransport() {
            return transport;
        }

        @Override
        public boolean isReliable() {
            return link.tcp();
        }

        @Override
        public boolean isSecure() {
            return false;
        }

        @Override
        public String getPeerAddress() {
            return Sockets.text(getPeerInetAddress());
        }

        @Override
        protected InetAddress getPeerInetAddress() {
            return link.peer().getAddress();
        }

        @Override
        protected String getPeerProtocol() {
            return transport;
        }

        @Override
        public int getPeerPort() {
            return link.peer().getPort();
        }

        @Override
        public int getPeerPacketSourcePort() {
            return getPeerPort();
        }

        @Override
        public InetAddress getPeerPacketSourceAddress() {
            return getPeerInetAddress();
        }

        @Override
        public String getKey() {
            return getKey(getPeerInetAddress(), getPeerPort(), transport);
        }

        @Override
        public String getViaHost() {
            return getHost();
        }

        @Override
        public int getViaPort() {
            return getPort();
        }
    }
}
