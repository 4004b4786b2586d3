package org.mcpttss.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcpttss.result.Span;
import org.w3c.dom.Document;

/**
 * One occurrence of a header value, a parameter, a body part, an XML element or an SDP line.
 *
 * @param name a parameter's name starts with a semicolon, an XML attribute's with an at sign
 * @param caseless whether the protocol ignores letter case in the value
 * @param xml the parsed document, on the field of a well-formed XML part
 */
public record Field(
        String name,
        String value,
        Span span,
        boolean caseless,
        List<Field> children,
        @Nullable Document xml) {

    public Field {
        children = Children.of(children);
    }

    public Field(String name, String value, Span span, boolean caseless, List<Field> children) {
        this(name, value, span, caseless, children, null);
    }

    public static Field text(String name, String value, Span span) {
        return new Field(name, value, span, false, List.of());
    }

    public static Field token(String name, String value, Span span) {
        return new Field(name, value, span, true, List.of());
    }

    /** This field with every span in it replaced, for bytes that came under a transfer encoding. */
    public Field at(Span other) {
        return new Field(
                name,
                value,
                other,
                caseless,
                children.stream().map(child -> child.at(other)).toList(),
                xml);
    }

    public List<Field> all(String childName) {
        int at = next(childName, 0);
        if (at < 0) {
            return List.of();
        }
        if (next(childName, at + 1) < 0) {
            return List.of(children.get(at));
        }
        List<Field> found = new ArrayList<>();
        for (; at >= 0; at = next(childName, at + 1)) {
            found.add(children.get(at));
        }
        return found;
    }

    public Optional<Field> first(String childName) {
        int at = next(childName, 0);
        return at < 0 ? Optional.empty() : Optional.of(children.get(at));
    }

    /** The value of the first child of this name, or empty. */
    public String valueOf(String childName) {
        int at = next(childName, 0);
        return at < 0 ? "" : children.get(at).value;
    }

    private int next(String childName, int from) {
        return ((Children) children).next(childName, from);
    }
}
