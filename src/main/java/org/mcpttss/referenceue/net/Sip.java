package org.mcpttss.referenceue.net;

import gov.nist.javax.sip.address.AddressFactoryImpl;
import gov.nist.javax.sip.header.ExtensionHeaderImpl;
import gov.nist.javax.sip.header.HeaderFactoryImpl;
import gov.nist.javax.sip.header.SIPHeader;
import java.text.ParseException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sip.InvalidArgumentException;
import javax.sip.SipException;
import javax.sip.header.CSeqHeader;
import javax.sip.header.Header;
import javax.sip.header.HeaderFactory;
import javax.sip.message.Message;
import javax.sip.message.Response;

/** Reads and writes parts of JAIN-SIP messages as text. */
public final class Sip {
    private static final HeaderFactory HEADERS = new HeaderFactoryImpl();

    /** A call into JAIN-SIP that only a defect of the UE can make fail. */
    public interface Step<T> {
        T run() throws SipException, ParseException, InvalidArgumentException;
    }

    /** A {@link Step} without a result. */
    public interface Action {
        void run() throws SipException, ParseException, InvalidArgumentException;
    }

    private Sip() {}

    public static <T> T get(Step<T> step) {
        try {
            return step.run();
        } catch (SipException | ParseException | InvalidArgumentException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }

    public static void run(Action action) {
        try {
            action.run();
        } catch (SipException | ParseException | InvalidArgumentException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }

    /** Sets a header that the stack itself reads. */
    public static void set(Message message, String name, String value) {
        message.setHeader(parsed(name, value));
    }

    static Header parsed(String name, String value) {
        return get(() -> HEADERS.createHeader(name, value));
    }

    public static String callId(Message message) {
        return header(message, "Call-ID").orElse("");
    }

    /** Adds a header as written, on one line. JAIN-SIP's parsers would rewrite some of the IMS headers. */
    public static void add(Message message, String name, String value) {
        ExtensionHeaderImpl header = new ExtensionHeaderImpl(name);
        header.setValue(value.replaceAll("\\p{Cntrl}", " "));
        message.addHeader(header);
    }

    public static Optional<String> header(Message message, String name) {
        return values(message, name).stream().findFirst();
    }

    /** The option tags in all headers of this name, in lower case. */
    public static List<String> options(Message message, String name) {
        return values(message, name).stream()
                .flatMap(value -> Arrays.stream(value.split(",")))
                .map(option -> option.strip().toLowerCase(Locale.ROOT))
                .filter(option -> !option.isEmpty())
                .toList();
    }

    public static List<String> values(Message message, String name) {
        List<String> values = new ArrayList<>();
        for (Iterator<?> headers = message.getHeaders(name); headers.hasNext(); ) {
            values.add(((SIPHeader) headers.next()).getHeaderValue().strip());
        }
        return values;
    }

    /** A header's value up to its parameters. */
    public static String bare(String value) {
        return value.split(";", 2)[0].strip();
    }

    public static Optional<String> parameter(String value, String name) {
        Matcher found = Pattern.compile("(?i);\\s*" + Pattern.quote(name) + "\\s*=\\s*(?:\"([^\"]*)\"|([^;\\s]+))")
                .matcher(value);
        return found.find() ? Optional.of(found.group(found.group(1) == null ? 2 : 1)) : Optional.empty();
    }

    /** JAIN-SIP's own Expires header holds no more than 2^31 - 1. */
    public static void setExpires(Message message, long seconds) {
        message.setHeader(new LongExpires(seconds));
    }

    public static Optional<Long> expires(Message message) {
        return header(message, "Expires").flatMap(Sip::seconds);
    }

    public static Optional<Long> seconds(String text) {
        return text.matches("\\d{1,10}") ? Optional.of(Math.min(Long.parseLong(text), 0xFFFF_FFFFL)) : Optional.empty();
    }

    /** When to refresh what was granted for so many seconds (TS 24.229 5.1.1.4.1). */
    public static Duration refreshTime(long granted) {
        return granted > 1200 ? Duration.ofSeconds(granted - 600) : Duration.ofMillis(granted * 500);
    }

    /** Whether text from the peer can stand as a Request-URI. */
    public static boolean isUri(String text) {
        try {
            new AddressFactoryImpl().createURI(text);
            return text.matches("[!-~&&[^<>\"]]+");
        } catch (ParseException e) {
            return false;
        }
    }

    public static long sequenceNumber(Message message) {
        return ((CSeqHeader) message.getHeader(CSeqHeader.NAME)).getSeqNumber();
    }

    public static boolean isSuccess(Response response) {
        return response.getStatusCode() / 100 == 2;
    }

    /** A random tag, branch or Call-ID. */
    public static String token() {
        return Long.toHexString(ThreadLocalRandom.current().nextLong() | Long.MIN_VALUE);
    }
}
