package org.mcpttss.message.xml;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mcpttss.message.Assignment;
import org.mcpttss.message.FieldPath;

/** Writes an XML part from a table's rows, with the elements in the schema's order. */
public final class XmlWriter {
    private final Optional<XmlSchema> schema;
    private final List<String> order;
    private final StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\r\n");

    private static final class Element {
        final Map<String, String> attributes = new LinkedHashMap<>();
        final Map<FieldPath.Segment, Element> children = new LinkedHashMap<>();
        String value = "";

        Element child(String name, int index) {
            return children.computeIfAbsent(new FieldPath.Segment(name, Math.max(1, index)), key -> new Element());
        }
    }

    private XmlWriter(XmlFormat format) {
        schema = XmlSchema.of(format);
        order = schema.map(XmlSchema::names).orElse(List.of());
    }

    /** The first segment of each path names the part itself. */
    public static String write(XmlFormat format, List<Assignment> rows) {
        Element root = new Element();
        root.attributes.put("xmlns", format.namespace());
        Element trunk = root;
        for (String name : format.trunk()) {
            trunk = trunk.child(name, 1);
        }
        Map<FieldPath, Integer> occurrences = new HashMap<>();
        for (Assignment row : rows) {
            boolean attribute = row.path().last().name().startsWith("@");
            List<FieldPath.Segment> path =
                    row.path().segments().subList(1, row.path().length() - (attribute ? 1 : 0));
            String parent =
                    path.isEmpty() ? null : format.hoisted().get(path.get(0).name());
            Element at = parent == null ? trunk : trunk.child(parent, 1);
            // Each value in a row's list gets an element of its own.
            int occurrence = row.value().isEmpty() ? 1 : occurrences.merge(row.path(), 1, Integer::sum);
            for (int i = 0; i < path.size(); i++) {
                FieldPath.Segment segment = path.get(i);
                at = at.child(
                        segment.name(), i == path.size() - 1 && segment.index() == 0 ? occurrence : segment.index());
                if (format.extensions().containsKey(segment.name())) {
                    at.attributes.putIfAbsent("xmlns", format.namespaceOf(segment.name()));
                }
            }
            if (attribute) {
                at.attributes.put(row.path().last().name().substring(1), row.value());
            } else {
                at.value = row.value();
            }
        }
        XmlWriter writer = new XmlWriter(format);
        writer.write(format.root(), root, "");
        return writer.out.toString();
    }

    private void write(String name, Element element, String indent) {
        Optional<String> wrapper = schema.flatMap(s -> s.wrapper(name)).filter(child -> element.children.isEmpty());
        if (wrapper.isPresent()) {
            element.attributes.putIfAbsent("type", "Normal");
        }
        Map<String, String> declared = new LinkedHashMap<>();
        String tag = qualified(name, declared);
        element.attributes.forEach((key, value) -> declared.put(qualified(key, declared), value));
        out.append(indent).append('<').append(tag);
        declared.forEach((key, value) ->
                out.append(' ').append(key).append("=\"").append(escape(value)).append('"'));
        out.append('>');
        if (element.children.isEmpty()) {
            String value = escape(element.value);
            out.append(wrapper.map(child -> "<" + child + ">" + value + "</" + child + ">")
                    .orElse(value));
        } else {
            out.append("\r\n");
            element.children.entrySet().stream()
                    .sorted(Map.Entry.comparingByKey(
                            Comparator.comparingInt((FieldPath.Segment child) -> rank(name, child.name()))
                                    .thenComparingInt(FieldPath.Segment::index)))
                    .forEach(child -> write(child.getKey().name(), child.getValue(), indent + "  "));
            out.append(indent);
        }
        out.append("</").append(tag).append(">\r\n");
    }

    /** A name of another namespace is written {namespace}name in a path, and gets a prefix here. */
    private static String qualified(String name, Map<String, String> declarations) {
        int end = name.indexOf('}');
        if (!name.startsWith("{") || end < 0) {
            return name;
        }
        String prefix = "n" + declarations.size();
        declarations.put("xmlns:" + prefix, name.substring(1, end));
        return prefix + ":" + name.substring(end + 1);
    }

    /** An extension's children keep the table's order. */
    private int rank(String parent, String child) {
        return parent.equals("anyExt") ? 0 : order.indexOf(child);
    }

    /** A value may come from a UE's header, and hold characters that XML cannot. */
    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.chars()
                .forEach(c -> escaped.append(
                        switch (c) {
                            case '&' -> "&amp;";
                            case '<' -> "&lt;";
                            case '>' -> "&gt;";
                            case '"' -> "&quot;";
                            case '\t', '\n', '\r' -> "&#" + c + ";";
                            default -> c < ' ' || c >= 0xFFFE ? "\uFFFD" : String.valueOf((char) c);
                        }));
        return escaped.toString();
    }
}
