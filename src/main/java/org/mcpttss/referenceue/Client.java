package org.mcpttss.referenceue;

import java.nio.charset.StandardCharsets;
import java.util.UUID;
import javax.sip.message.Message;
import javax.sip.message.Request;
import org.mcpttss.referenceue.net.EventLoop;
import org.mcpttss.referenceue.net.Sip;
import org.mcpttss.referenceue.net.SipEndpoint;

/** What every service of one UE works with. */
public record Client(
        Settings settings,
        EventLoop loop,
        SipEndpoint sip,
        Display display,
        Hooks hooks,
        Configuration configuration,
        Device device) {
    public static final String ICSI = "urn:urn-7:3gpp-service.ims.icsi.mcptt";
    public static final String ICSI_TAG = "+g.3gpp.icsi-ref=\"urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt\"";
    public static final String MCPTT_TAG = "+g.3gpp.mcptt";
    public static final String ALLOW = "INVITE, ACK, CANCEL, BYE, UPDATE, PRACK, INFO, MESSAGE, NOTIFY, OPTIONS";

    /** Whom a faulty UE names in place of the right user. */
    public static final String STRANGER = "sip:somebody-else@mcptt.example.org";

    public boolean has(Fault fault) {
        return settings.faults().contains(fault);
    }

    public boolean has(Habit habit) {
        return settings.habits().contains(habit);
    }

    /** Derived from the user's ID, so that it is the same after a restart. */
    public String clientId() {
        return "urn:uuid:" + UUID.nameUUIDFromBytes(settings.mcpttId().getBytes(StandardCharsets.UTF_8));
    }

    public void setContact(Message message) {
        Sip.set(message, "Contact", "<" + sip.contactUri() + ">;" + MCPTT_TAG + ";" + ICSI_TAG + ";audio");
    }

    /** A request to the participating function, outside any dialog, that names the MCPTT service. */
    public Request request(String method) {
        return request(method, settings.psi());
    }

    public Request request(String method, String to) {
        Request request = sip.request(method, settings.publicId(), to);
        Sip.add(request, "P-Preferred-Service", ICSI);
        return request;
    }
}
