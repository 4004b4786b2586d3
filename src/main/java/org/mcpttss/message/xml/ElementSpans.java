package org.mcpttss.message.xml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mcpttss.message.Text;
import org.mcpttss.result.Span;

/** Finds the bytes of each element, which a DOM forgets. The text must be well-formed. */
public final class ElementSpans {
    private ElementSpans() {}

    /** In document order; empty if the encoding is not a superset of ASCII. */
    public static List<Span> scan(String text, Span part) {
        List<Span> spans = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>();
        int end = part.end();
        if (Text.find(text, '\0', part.start(), end) < end) {
            return spans;
        }
        int at = Text.find(text, '<', part.start(), end);
        while (at < end) {
            int after;
            if (text.startsWith("<!--", at)) {
                after = past(text, "-->", at + 4, end);
            } else if (text.startsWith("<![CDATA[", at)) {
                after = past(text, "]]>", at, end);
            } else if (text.startsWith("<?", at)) {
                after = past(text, "?>", at, end);
            } else if (text.startsWith("</", at)) {
                after = past(text, ">", at, end);
                Integer index = open.poll();
                if (index != null) {
                    spans.set(index, new Span(spans.get(index).start(), after));
                }
            } else {
                after = pastStartTag(text, at, end);
                if (!text.startsWith("/>", after - 2)) {
                    open.push(spans.size());
                }
                spans.add(new Span(at, after));
            }
            at = Text.find(text, '<', after, end);
        }
        return spans;
    }

    /** The bytes of each {@code name="value"} in an element's start tag, by name. */
    public static Map<String, Span> attributes(String text, Span element) {
        Map<String, Span> spans = new HashMap<>();
        int end = pastStartTag(text, element.start(), element.end());
        int at = element.start();
        while (at < end && !Text.isBlank(text.charAt(at))) {
            at++;
        }
        while (at < end) {
            int equals = Text.find(text, '=', at, end);
            int open = Text.trim(text, Math.min(end, equals + 1), end).start();
            if (open >= end) {
                break;
            }
            Span name = Text.trim(text, at, equals);
            at = Math.min(end, Text.find(text, text.charAt(open), open + 1, end) + 1);
            spans.put(Text.decode(text, name), new Span(name.start(), at));
        }
        return spans;
    }

    private static int past(String text, String marker, int from, int end) {
        int at = text.indexOf(marker, from);
        return at < 0 ? end : Math.min(end, at + marker.length());
    }

    private static int pastStartTag(String text, int from, int end) {
        int at = from;
        while (at < end && text.charAt(at) != '>') {
            char c = text.charAt(at);
            at = (c == '"' || c == '\'' ? Text.find(text, c, at + 1, end) : at) + 1;
        }
        return Math.min(end, at + 1);
    }
}
