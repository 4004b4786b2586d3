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

    private record Outcome(Optional<XmlSchema.Violation> violation, List<String> misplaced) {}

    @Override
    public boolean accepts(List<Field> found, Values values) {
        return found.size() == 1 && outcome(found).violation().isEmpty();
    }

    @Override
    public String expectation(Values values) {
        return "one such part, valid against its schema";
    }

    @Override
    public String actual(List<Field> found, Message message) {
        Outcome outcome = outcome(found);
        String names = String.join(", ", outcome.misplaced());
        return switch (outcome.misplaced().size()) {
            case 0 -> outcome.violation().map(XmlSchema.Violation::cause).orElse(found.size() + " such parts");
            case 1 -> "the element " + names + " where the schema has no place for it";
            default -> "the elements " + names + " where the schema has no place for them";
        };
    }

    @Override
    public Span culprit(List<Field> found, Message message, Values values) {
        return outcome(found)
                .violation()
                .map(one -> XmlDecoder.spanOf(message, found.get(0), one.element()))
                .orElse(found.get(found.size() - 1).span());
    }

    private Outcome outcome(List<Field> found) {
        Document document = found.get(0).xml();
        if (document == null) {
            return new Outcome(Optional.empty(), List.of());
        }
        // A finding asks three times, and the same document comes again and again.
        if (!(document.getUserData(OUTCOME) instanceof Outcome)) {
            Optional<XmlSchema.Violation> first = schema.violation(document);
            List<String> misplaced =
                    first.map(one -> schema.misplaced(document, one)).orElse(List.of());
            document.setUserData(OUTCOME, new Outcome(first, misplaced), null);
        }
        return (Outcome) document.getUserData(OUTCOME);
    }
}
