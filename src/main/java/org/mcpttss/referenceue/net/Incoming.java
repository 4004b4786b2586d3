package org.mcpttss.referenceue.net;

import gov.nist.javax.sip.message.SIPRequest;
import gov.nist.javax.sip.message.SIPResponse;
import javax.sip.ServerTransaction;
import javax.sip.header.Header;
import javax.sip.message.Request;
import javax.sip.message.Response;

/** A request that the UE has to answer. All its responses carry one To tag. */
public record Incoming(Request request, ServerTransaction transaction, String tag, MessageFilter filter) {

    public Incoming withTag(String other) {
        return new Incoming(request, transaction, other, filter);
    }

    public String method() {
        return request.getMethod();
    }

    public boolean isInDialog() {
        return ((SIPRequest) request).hasToTag();
    }

    public Response response(int status) {
        SIPResponse response = ((SIPRequest) request).createResponse(status);
        if (!isInDialog()) {
            // The response shares its headers with the request, which must stay without a tag.
            response.setHeader((Header) response.getTo().clone());
            response.setToTag(tag);
        }
        return response;
    }

    public void send(Response response) {
        filter.outgoing(response);
        Sip.run(() -> transaction.sendResponse(response));
    }

    public void respond(int status, String header, String value) {
        Response response = response(status);
        Sip.add(response, header, value);
        send(response);
    }

    public void respond(int status) {
        send(response(status));
    }
}
