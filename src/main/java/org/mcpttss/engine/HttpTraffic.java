package org.mcpttss.engine;

import java.util.regex.Pattern;
import org.mcpttss.message.Text;
import org.mcpttss.result.Packet;

/** What the engine reads from the first line of an HTTP message. */
final class HttpTraffic {
    private static final Pattern STATUS = Pattern.compile("HTTP/\\d\\.\\d ([1-5]\\d\\d)");

    private HttpTraffic() {}

    /** 0 for a request. */
    static int status(Packet packet) {
        var line = STATUS.matcher(firstLine(packet));
        return line.lookingAt() ? Integer.parseInt(line.group(1)) : 0;
    }

    /** Such as "HTTP GET /idms/auth" or "HTTP 200 OK". */
    static String summary(Packet packet) {
        return Text.excerpt("HTTP " + firstLine(packet).replaceAll("^HTTP/\\S+ |[?].*| HTTP/\\S+$", ""));
    }

    private static String firstLine(Packet packet) {
        String text = packet.bytes().latin1();
        return text.substring(0, Text.find(text, '\n', 0, Math.min(text.length(), 2000)))
                .strip();
    }
}
