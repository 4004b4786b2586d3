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

    private record Outcome(String words, int element) {}

    private record Kept(Optional<Outcome> outcome) {}

    @Override
    public boolean accepts(List<Field> found, Values values) {
        return found.size() == 1 && outcome(found).isEmpty();
    }

    @Override
    public String expectation(Values values) {
        return "one such part, valid against its schema";
    }

    @Override
    public String actual(List<Field> found, Message message) {
        return outcome(found).map(Outcome::words).orElse(found.size() + " such parts");
    }

    @Override
    public Span culprit(List<Field> found, Message message, Values values) {
        return outcome(found)
                .map(one -> XmlDecoder.spanOf(message, found.get(0), one.element()))
                .orElse(found.get(found.size() - 1).span());
    }

    private Optional<Outcome> outcome(List<Field> found) {
        Document document = found.get(0).xml();
        if (document == null) {
            return Optional.empty();
        }
        // A finding asks three times, and the same document comes again and again.
        if (!(document.getUserData(OUTCOME) instanceof Kept)) {
            Optional<Outcome> outcome =
                    schema.violation(document).map(first -> new Outcome(words(first, document), first.element()));
            document.setUserData(OUTCOME, new Kept(outcome), null);
        }
        return ((Kept) document.getUserData(OUTCOME)).outcome();
    }

    private String words(XmlSchema.Violation first, Document document) {
        List<String> names = schema.misplaced(document);
        if (names.size() > 1) {
            return "the elements " + String.join(", ", names) + " where the schema has no place for them";
        }
        return names.isEmpty()
                ? first.cause()
                : "the element " + names.get(0) + " where the schema has no place for it";
    }
}
