package org.mcpttss.referenceue;

import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.sip.Dialog;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.mbms.Bearers;
import org.mcpttss.referenceue.net.Incoming;
import org.mcpttss.referenceue.net.Sip;
import org.mcpttss.referenceue.net.SipEndpoint;
import org.mcpttss.referenceue.offnetwork.OffNetworkService;
import org.mcpttss.referenceue.security.Security;
import org.mcpttss.referenceue.service.UserServices;
import org.mcpttss.referenceue.signin.Attachment;

/** The services of one UE. Hands each SIP request to the one that it is for. */
final class Services implements SipEndpoint.Receiver {
    private static final Set<String> EXTENSIONS = Set.of("timer", "100rel", "replaces", "tdialog", "norefersub");

    private final Client client;
    private final @Nullable Attachment attachment;

    Services(Client client) {
        this.client = client;
        client.hooks().onRequest(Request.MESSAGE, this::onMessage);
        client.hooks().onRequest(Request.OPTIONS, incoming -> {
            incoming.respond(Response.OK, "Allow", Client.ALLOW);
            return true;
        });
        client.hooks().action("reset", command -> {
            reset();
            return true;
        });
        new CallServices(client);
        UserServices.start(client);
        // First, so that later filters hear clear packets.
        Optional.ofNullable(client.settings().account().security()).ifPresent(keys -> Security.install(client, keys));
        new Bearers(client);
        Optional.ofNullable(client.settings().directMode()).ifPresent(mode -> new OffNetworkService(client, mode));
        Permissions.guard(client);
        attachment = client.settings().account().preamble() == Account.Preamble.NONE
                ? null
                : new Attachment(client, this::reset);
    }

    void close() {
        reset();
        if (attachment != null) {
            attachment.close();
        }
    }

    /** Back to the state after sign-in, without a word to the server or the user. */
    void reset() {
        client.sip().abandonAll();
        client.hooks().resets.forEach(Runnable::run);
        client.device().reset();
        client.display().clear();
    }

    @Override
    public void request(Incoming incoming) {
        List<String> unsupported = Sip.options(incoming.request(), "Require").stream()
                .filter(option -> !EXTENSIONS.contains(option))
                .toList();
        Deque<Predicate<Incoming>> handlers = client.hooks().requests.get(incoming.method());
        if (!unsupported.isEmpty() && !incoming.method().equals(Request.CANCEL)) {
            incoming.respond(Response.BAD_EXTENSION, "Unsupported", String.join(", ", unsupported));
        } else if (handlers == null && !incoming.method().equals(Request.NOTIFY)) {
            incoming.respond(Response.METHOD_NOT_ALLOWED, "Allow", Client.ALLOW);
        } else if (handlers == null || List.copyOf(handlers).stream().noneMatch(handler -> handler.test(incoming))) {
            incoming.respond(Response.CALL_OR_TRANSACTION_DOES_NOT_EXIST);
        }
    }

    @Override
    public void ack(Request ack, Dialog dialog) {
        client.hooks().acks.forEach(listener -> listener.accept(ack, dialog));
    }

    private boolean onMessage(Incoming message) {
        if (client.has(CallFault.IGNORE_MESSAGE)) {
            return true;
        }
        Optional<Info> info = Info.of(message.request());
        if (client.has(CallFault.REFUSE_MESSAGE)) {
            message.respond(Response.TEMPORARILY_UNAVAILABLE);
        } else if (info.isPresent()) {
            message.respond(Response.OK);
            client.hooks().infos.forEach(listener -> listener.accept(info.get(), message.request()));
        } else if (Part.find(message.request(), Part.INFO).isPresent()) {
            message.respond(Response.BAD_REQUEST);
        } else {
            message.respond(Response.UNSUPPORTED_MEDIA_TYPE, "Accept", "multipart/mixed, " + Part.INFO);
        }
        return true;
    }
}
