package org.mcpttss.message.sip;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcpttss.message.Field;
import org.mcpttss.message.Message;
import org.mcpttss.message.Text;

/** A decoded SIP message, with the fields that identify it at hand. A field that is missing reads as empty. */
public final class SipMessage {
    public static final String METHOD = "Method";
    public static final String REQUEST_URI = "Request-URI";
    public static final String STATUS_CODE = "Status-Code";
    public static final String REASON_PHRASE = "Reason-Phrase";
    public static final List<String> START_LINE = List.of(METHOD, REQUEST_URI, STATUS_CODE, REASON_PHRASE);

    /** The fields in which a request asks for an expiry. */
    public static final Set<String> EXPIRY = Set.of("Expires", "Contact;expires");

    private final Message message;
    private final String method;
    private final int status;
    private final String callId;
    private final String toTag;
    private final String sequenceMethod;
    private @Nullable String identity;

    /** What the engine asks of every message many times is read once. */
    public SipMessage(Message message) {
        this.message = message;
        List<Field> fields = message.root().children();
        String first = fields.isEmpty() ? "" : fields.get(0).name();
        method = first.equals(METHOD) ? fields.get(0).value() : "";
        status = first.equals(STATUS_CODE) ? Integer.parseInt(fields.get(0).value()) : 0;
        callId = value("Call-ID");
        toTag = piece("To", ";tag");
        sequenceMethod = piece("CSeq", "method");
    }

    public Message message() {
        return message;
    }

    public Field root() {
        return message.root();
    }

    public boolean isRequest() {
        return !method().isEmpty();
    }

    public boolean isResponse() {
        return status() > 0;
    }

    /** False for bytes that have no SIP start line. */
    public boolean isReadable() {
        return isRequest() || isResponse();
    }

    /** The method of a request; empty for a response. */
    public String method() {
        return method;
    }

    public boolean is(String method) {
        return method().equals(method);
    }

    /** The status of a response; 0 for a request. */
    public int status() {
        return status;
    }

    public String callId() {
        return callId;
    }

    public String branch() {
        return piece("Via", ";branch");
    }

    public String fromTag() {
        return piece("From", ";tag");
    }

    public String toTag() {
        return toTag;
    }

    /** The CSeq number; -1 if it cannot be read. */
    public long sequence() {
        String number = piece("CSeq", "number");
        return number.isEmpty() ? -1 : Long.parseLong(number);
    }

    public String sequenceMethod() {
        return sequenceMethod;
    }

    /** The first value of a header, without its parameters. */
    public String value(String header) {
        return root().valueOf(header);
    }

    /** A parameter or piece of a header's first value. */
    public String piece(String header, String name) {
        return root().first(header).map(field -> field.valueOf(name)).orElse("");
    }

    /** Each value of a header as it was written. */
    public List<String> written(String header) {
        return root().all(header).stream().map(message::written).toList();
    }

    /** The same for every copy of one message, and different for any other. */
    public String identity() {
        if (identity == null) {
            identity = readIdentity();
        }
        return identity;
    }

    private String readIdentity() {
        String text = message.bytes().latin1();
        // A UE may make a new ACK for each copy of a response. A request with a new body is no copy.
        String own = is("ACK") ? "" : branch();
        int body = isResponse()
                ? 0
                : text.substring(Math.max(0, text.indexOf("\r\n\r\n"))).hashCode();
        return String.join(
                "\n",
                method,
                String.valueOf(status),
                own,
                callId(),
                value("CSeq"),
                fromTag(),
                toTag(),
                value("RSeq"),
                "" + body);
    }

    public Optional<Field> sdp() {
        return root().first("sdp");
    }

    /** What a service MESSAGE asks or answers, or empty. */
    public String serviceType() {
        return root().first("mcptt-info")
                .flatMap(info -> info.first("anyExt"))
                .map(ext -> ext.valueOf("request-type") + ext.valueOf("response-type"))
                .orElse("");
    }

    /** Such as "INVITE" or "200 OK". */
    public String kind() {
        if (isResponse()) {
            return Text.excerpt((status() + " " + value(REASON_PHRASE)).strip());
        }
        return isRequest() ? Text.excerpt(method()) : "bytes that are not SIP";
    }

    /** The kind, and what the message is about. */
    public String summary() {
        String about = isResponse() ? sequenceMethod() : serviceType();
        return about.isEmpty() ? kind() : kind() + " (" + Text.excerpt(about) + ")";
    }
}
