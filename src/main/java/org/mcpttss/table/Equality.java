package org.mcpttss.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.mcpttss.message.Field;
import org.mcpttss.message.Text;
import org.mcpttss.message.sip.SipUri;

/** When a field has the value that a table names. The protocol decides, so a case need not. */
final class Equality {
    private static final Pattern IPV6 = Pattern.compile("[\\p{XDigit}:.]+");

    private Equality() {}

    static boolean holds(String expected, Field field) {
        String actual = field.value();
        if (actual.equals(expected)) {
            return true;
        } else if (SipUri.hasSipScheme(expected)) {
            return SipUri.equivalent(expected, actual);
        } else if (expected.equals("true") || expected.equals("false")) {
            // XML Schema has two spellings of each.
            return actual.equals(expected.equals("true") ? "1" : "0")
                    || (field.caseless() && actual.equalsIgnoreCase(expected));
        } else if (expected.indexOf(':') != expected.lastIndexOf(':')
                && IPV6.matcher(expected).matches()) {
            return SipUri.equivalent("sip:[" + expected + "]", "sip:[" + actual + "]");
        } else if (isDigits(expected) && isDigits(actual) && !isIdentifier(field)) {
            return withoutLeadingZeros(expected).equals(withoutLeadingZeros(actual));
        }
        return field.caseless() && actual.equalsIgnoreCase(expected);
    }

    static boolean holdsForEach(List<String> expected, List<Field> found) {
        boolean all = expected.size() == found.size();
        for (int i = 0; all && i < expected.size(); i++) {
            all = holds(expected.get(i), found.get(i));
        }
        return all;
    }

    /** A feature tag holds a list, percent-encoded, and any one item may be the value (RFC 3840). */
    static boolean holdsInParameter(String expected, Field parameter) {
        if (!parameter.name().startsWith(";+")) {
            return holds(expected, parameter);
        }
        return Arrays.stream(parameter.value().split(","))
                .anyMatch(item -> Text.percentDecode(item.strip(), "").equalsIgnoreCase(expected));
    }

    static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }

    private static boolean isIdentifier(Field field) {
        return field.name().equals(";tag") || field.name().equals("Call-ID");
    }

    static String withoutLeadingZeros(String digits) {
        int first = 0;
        while (first < digits.length() - 1 && digits.charAt(first) == '0') {
            first++;
        }
        return digits.substring(first);
    }
}
