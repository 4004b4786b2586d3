package org.mcpttss.message.sip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.mcpttss.message.Defect;
import org.mcpttss.message.Field;
import org.mcpttss.message.Message;
import org.mcpttss.message.Text;
import org.mcpttss.message.mime.PartType;
import org.mcpttss.result.Bytes;

/**
 * Reads what a REFER asks for. An entry of its list is a URI whose headers hold a whole request (RFC 5368); that
 * request's fields go under the entry's {@code @uri}.
 */
public final class Referral {
    /** A URI without its headers and its method. */
    public static final String TARGET = "target";

    public static final String URI = "@uri";
    public static final String REFER_TO = "Refer-To";

    /** Those of Refer-To; "part" is the body part that a cid URL names. */
    public static final List<String> PIECES = List.of(TARGET, "method", "part");

    private static final String START = "INVITE sip:embedded SIP/2.0\r\n";
    private static final Pattern METHOD = Pattern.compile("(?i);method=([^;?]*)");

    private Referral() {}

    /** Adds to the fields of a REFER. */
    static void expand(String text, List<Field> fields, List<Defect> defects) {
        fields.replaceAll(field -> field.name().equals(REFER_TO)
                ? referTo(field, text, fields)
                : field.name().equals(PartType.RESOURCE_LISTS.field()) ? list(field, defects) : field);
    }

    private static Field referTo(Field header, String text, List<Field> fields) {
        List<Field> children = new ArrayList<>(header.children());
        String uri = header.value();
        if (uri.regionMatches(true, 0, "cid:", 0, 4)) {
            var id = Pattern.compile("(?m)^(?i:Content-ID)[ \\t]*:\\s*<?"
                            + Pattern.quote(Text.percentDecode(uri.substring(4), "")) + ">?[ \\t]*$")
                    .matcher(text);
            int at = id.find() ? id.end() : text.length();
            fields.stream()
                    .filter(part -> PartType.named(part.name()).isPresent()
                            && part.span().start() > at)
                    .findFirst()
                    .ifPresent(part -> children.add(Field.text("part", part.name(), header.span())));
        } else {
            children.add(Field.text(TARGET, target(uri), header.span()));
            METHOD.matcher(uri)
                    .results()
                    .forEach(method -> children.add(Field.text("method", method.group(1), header.span())));
        }
        return with(header, children);
    }

    private static String target(String uri) {
        return METHOD.matcher(uri.substring(0, Text.find(uri, '?', 0, uri.length())))
                .replaceAll("");
    }

    private static Field list(Field part, List<Defect> defects) {
        return with(
                part,
                part.children().stream()
                        .map(child -> !child.name().equals("entry")
                                ? child
                                : with(
                                        child,
                                        child.children().stream()
                                                .map(one -> one.name().equals(URI) ? uri(one, defects) : one)
                                                .toList()))
                        .toList());
    }

    private static Field uri(Field uri, List<Defect> defects) {
        Message request = SipDecoder.decode(embedded(uri.value())).message();
        List<Field> children = new ArrayList<>(List.of(Field.text(TARGET, target(uri.value()), uri.span())));
        request.root().children().stream()
                .filter(field -> !SipMessage.START_LINE.contains(field.name()))
                .forEach(field -> children.add(field.at(uri.span())));
        request.defects()
                .forEach(defect -> defects.add(new Defect(
                        "resource-lists/entry/" + URI + "/" + defect.field(),
                        defect.expected(),
                        defect.actual(),
                        defect.clause(),
                        uri.span(),
                        defect.beyondLimit())));
        return with(uri, children);
    }

    /** The request that a URI's headers describe. */
    public static Bytes embedded(String uri) {
        StringBuilder head = new StringBuilder(START);
        String body = "";
        int query = uri.indexOf('?');
        for (String header :
                query < 0 ? new String[0] : uri.substring(query + 1).split("&", -1)) {
            String[] pieces = header.split("=", 2);
            String name = Text.percentDecode(pieces[0], "");
            String value = pieces.length > 1 ? Text.percentDecode(pieces[1], "") : "";
            if (name.equalsIgnoreCase("body")) {
                body = value;
            } else if (!name.isEmpty() && !name.equalsIgnoreCase("Content-Length")) {
                head.append(Text.oneLine(name + ": " + value)).append("\r\n");
            }
        }
        return Bytes.of((head + "\r\n" + body).getBytes(ISO_8859_1));
    }

    private static Field with(Field field, List<Field> children) {
        return new Field(field.name(), field.value(), field.span(), field.caseless(), children, field.xml());
    }
}
