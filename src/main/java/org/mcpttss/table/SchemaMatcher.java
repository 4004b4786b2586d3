package org.mcpttss.table;

import java.util.List;
import java.util.Optional;
import org.mcpttss.message.Field;
import org.mcpttss.message.Message;
import org.mcpttss.message.xml.XmlDecoder;
import org.mcpttss.message.xml.XmlSchema;
import org.mcpttss.result.Span;
import org.w3c.dom.Document;

/**
 * One XML part, valid against the project's schema. What lies inside anyExt is left to the table's own rows, since
 * a client may put anything there.
 */
public record SchemaMatcher(XmlSchema schema) implements Matcher {
    private static final String OUTCOME = "validation";

    private record Outcome(Optional<XmlSchema.Violation> violation) {}

    @Override
    public boolean accepts(List<Field> found, Values values) {
        return found.size() == 1 && violation(found).isEmpty();
    }

    @Override
    public String expectation(Values values) {
        return "one such part, valid against its schema";
    }

    @Override
    public String actual(List<Field> found, Message message) {
        return violation(found)
                .map(violation -> violation
                        .cause()
                        .replaceFirst(
                                "^Invalid content was found starting with element '(.*?)'.*",
                                "the element $1 where the schema has no place for it"))
                .orElse(found.size() + " such parts");
    }

    @Override
    public Span culprit(List<Field> found, Message message, Values values) {
        return violation(found)
                .map(one -> XmlDecoder.spanOf(message, found.get(0), one.element()))
                .orElse(found.get(found.size() - 1).span());
    }

    private Optional<XmlSchema.Violation> violation(List<Field> found) {
        Document document = found.get(0).xml();
        if (document == null) {
            return Optional.empty();
        }
        // A finding asks three times, and the same document comes again and again.
        if (!(document.getUserData(OUTCOME) instanceof Outcome)) {
            document.setUserData(OUTCOME, new Outcome(schema.violation(document)), null);
        }
        return ((Outcome) document.getUserData(OUTCOME)).violation();
    }
}
