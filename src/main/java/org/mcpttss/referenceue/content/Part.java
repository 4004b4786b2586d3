package org.mcpttss.referenceue.content;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sip.header.ContentTypeHeader;
import javax.sip.message.Message;
import org.mcpttss.body.lists.Entry;
import org.mcpttss.body.lists.ResourceList;
import org.mcpttss.body.lists.ResourceLists;
import org.mcpttss.referenceue.net.Sip;

/** One body of a SIP message, alone or inside {@code multipart/mixed}. */
public record Part(String type, String text) {
    public static final String SDP = "application/sdp";
    public static final String INFO = "application/vnd.3gpp.mcptt-info+xml";
    public static final String RESOURCE_LISTS = "application/resource-lists+xml";

    private static final Pattern PART_TYPE = Pattern.compile("(?im)^content-type[ \\t]*:\\s*([^;\\s]+)");

    /** A resource list that names one user (RFC 5366). */
    public static Part recipient(String user) {
        return resources(List.of(user));
    }

    public static Part resources(List<String> uris) {
        ResourceList list = new ResourceList();
        for (String uri : uris) {
            Entry entry = new Entry();
            entry.setUri(uri);
            list.getEntryOrListOrEntryRef().add(entry);
        }
        ResourceLists lists = new ResourceLists();
        lists.getList().add(list);
        return new Part(
                RESOURCE_LISTS, Xml.write(new org.mcpttss.body.lists.ObjectFactory().createResourceLists(lists)));
    }

    public static Part xml(String type, String root) {
        return new Part(type, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\r\n" + root + "\r\n");
    }

    /** Makes this part the message's whole body. */
    public void putIn(Message message) {
        Sip.set(message, "Content-Type", type);
        ContentTypeHeader header = (ContentTypeHeader) message.getHeader(ContentTypeHeader.NAME);
        Sip.run(() -> message.setContent(text.getBytes(StandardCharsets.UTF_8), header));
    }

    public static Part multipart(List<Part> parts) {
        String boundary = "part-" + Sip.token();
        StringBuilder body = new StringBuilder();
        for (Part part : parts) {
            body.append("--").append(boundary).append("\r\nContent-Type: ").append(part.type);
            if (part.type.equals(RESOURCE_LISTS)) {
                body.append("\r\nContent-Disposition: recipient-list");
            }
            body.append("\r\n\r\n").append(part.text).append("\r\n");
        }
        return new Part("multipart/mixed;boundary=" + boundary, body + "--" + boundary + "--\r\n");
    }

    /** The text of the message's first body of this type. */
    public static Optional<String> find(Message message, String type) {
        String declared = Sip.header(message, "Content-Type").orElse("");
        byte[] content = message.getRawContent();
        if (content == null) {
            return Optional.empty();
        }
        String body = new String(content, StandardCharsets.UTF_8);
        if (Sip.bare(declared).equalsIgnoreCase(type)) {
            return Optional.of(body);
        }
        return Sip.parameter(declared, "boundary").flatMap(boundary -> find(body, boundary, type));
    }

    private static Optional<String> find(String body, String boundary, String type) {
        String[] parts = ("\r\n" + body).split("\r\n--" + Pattern.quote(boundary), -1);
        for (int i = 1; i < parts.length && !parts[i].startsWith("--"); i++) {
            String[] headAndText = parts[i].split("\r\n\r\n", 2);
            Matcher declared = PART_TYPE.matcher(headAndText[0]);
            if (headAndText.length == 2 && declared.find() && declared.group(1).equalsIgnoreCase(type)) {
                return Optional.of(headAndText[1]);
            }
        }
        return Optional.empty();
    }
}
