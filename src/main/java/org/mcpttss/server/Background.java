package org.mcpttss.server;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mcpttss.message.Assignment;
import org.mcpttss.message.FieldPath;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.message.sip.SipUri;

/** Recognises and answers the requests that a client makes whatever the case. */
public final class Background {
    private static final Pattern OTHER_SERVICE = Pattern.compile("(?i).*[.]icsi[.]mc(data|video).*");
    private static final Pattern OTHER_INFO =
            Pattern.compile("(?i)application/vnd[.]3gpp[.](mcdata|mcvideo)-info[+]xml");
    private static final Pattern MCPTT = Pattern.compile("(?i).*[.]icsi[.]mcptt.*");

    private static final FieldPath LOCATION_REPORT = FieldPath.parse("location-info/Report");
    private static final FieldPath ALERT = FieldPath.parse("mcptt-info/alert-ind");

    /** One client in the field refreshes at once when it is granted 4294967295 s. */
    private static final long LONGEST_EXPIRY = 3600;

    private Background() {}

    /** What kind of background traffic a request is, if it is any. */
    public static Optional<String> kind(SipMessage request) {
        if (isForOtherService(request)) {
            return Optional.of("for another service");
        }
        if (!request.serviceType().isEmpty() && !request.is("SUBSCRIBE")) {
            // A service request in the wrong method is a deviation, not background.
            return Optional.empty();
        }
        return Optional.ofNullable(
                switch (request.method()) {
                    case "OPTIONS" -> "keep-alive";
                    case "REGISTER" -> "registration";
                    case "PUBLISH" -> "publication";
                    case "SUBSCRIBE" -> "subscription";
                    default -> null;
                });
    }

    /** Whether a request ends a registration, or a publication or subscription that the client has. */
    public static boolean withdraws(SipMessage request) {
        return askedExpiry(request).matches("0+")
                && (request.is("REGISTER")
                        || (request.is("PUBLISH")
                                && !request.value("SIP-If-Match").isEmpty())
                        || (request.is("SUBSCRIBE") && !request.toTag().isEmpty()));
    }

    private static String askedExpiry(SipMessage request) {
        String ofContact = request.piece("Contact", ";expires");
        return ofContact.isEmpty() ? request.value("Expires") : ofContact;
    }

    /** A report that is only that: an emergency alert carries one too. */
    public static boolean isLocationReport(SipMessage request) {
        return request.is("MESSAGE")
                && request.serviceType().isEmpty()
                && !request.message().select(LOCATION_REPORT).isEmpty()
                && request.message().select(ALERT).isEmpty();
    }

    /** A wrong service identifier on an MCPTT request does not make it another service's. */
    public static boolean isForOtherService(SipMessage request) {
        if (request.root().first("mcptt-info").isPresent()) {
            return false;
        }
        String services = String.join(" ", request.written("P-Preferred-Service")) + " "
                + String.join(" ", request.written("Accept-Contact"));
        return OTHER_SERVICE.matcher(services).matches()
                && !MCPTT.matcher(services).matches();
    }

    /** The service that a request is for: mcptt, mcdata or mcvideo. */
    static String service(SipMessage request) {
        var info = OTHER_INFO.matcher(request.message().bytes().latin1());
        if (request.root().first("mcptt-info").isEmpty() && info.find()) {
            return info.group(1).toLowerCase(Locale.ROOT);
        } else if (!isForOtherService(request)) {
            return "mcptt";
        }
        return request.value("P-Preferred-Service").contains("mcvideo") ? "mcvideo" : "mcdata";
    }

    public static int status(SipMessage request) {
        return switch (request.method()) {
            case "INVITE" -> 480;
            case "SUBSCRIBE" -> 489;
            default -> 200;
        };
    }

    /** The headers that the answer needs. */
    public static List<Assignment> headers(SipMessage request, String token) {
        String asked = askedExpiry(request);
        long expiry = asked.matches("\\d{1,18}") ? Math.min(LONGEST_EXPIRY, Long.parseLong(asked)) : LONGEST_EXPIRY;
        if (request.is("REGISTER") && expiry > 0 && SipUri.isUri(request.value("Contact"))) {
            return List.of(header("Contact", "<" + request.value("Contact") + ">;expires=" + expiry));
        } else if (request.is("PUBLISH")) {
            return List.of(header("Expires", String.valueOf(expiry)), header("SIP-ETag", token));
        }
        return List.of();
    }

    private static Assignment header(String name, String value) {
        return new Assignment(FieldPath.parse(name), value);
    }
}
