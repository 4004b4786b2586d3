package org.mcpttss.message.http;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcpttss.message.Text;

/**
 * A request target. {@link java.net.URI} would refuse the brackets and quotes that clients leave in XCAP selectors.
 *
 * @param scheme empty but in the absolute form, which a client sends to a proxy
 * @param authority likewise
 * @param path with its escapes undone
 * @param query as it was written
 */
public record Target(String scheme, String authority, String path, String query) {
    private static final Pattern PARTS =
            Pattern.compile("(?:([A-Za-z]+)://([^/?]*))?([^?]*)(?:\\?(.*))?", Pattern.DOTALL);

    public static Target parse(String latin1) {
        Matcher parts = PARTS.matcher(latin1);
        if (!parts.matches()) {
            throw new IllegalStateException("the pattern takes any text");
        }
        return new Target(
                group(parts, 1).toLowerCase(Locale.ROOT),
                group(parts, 2),
                Text.decode(Text.percentDecode(group(parts, 3), "")),
                group(parts, 4));
    }

    private static String group(Matcher parts, int number) {
        return parts.group(number) == null ? "" : parts.group(number);
    }
}
