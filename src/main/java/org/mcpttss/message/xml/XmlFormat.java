package org.mcpttss.message.xml;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A kind of XML body.
 *
 * @param trunk elements that every document has under its root, and that paths therefore leave out
 * @param hoisted elements that a path can name right under the part, however deep they lie; each with the
 *     parent that a writer gives it
 * @param schemaFile the project's schema for it; null if it is only checked to be well-formed
 * @param extensions the namespace of each element of another namespace that paths call by its local name
 */
public record XmlFormat(
        String namespace,
        String root,
        List<String> trunk,
        Map<String, String> hoisted,
        @Nullable String schemaFile,
        String clause,
        Map<String, String> extensions) {

    public XmlFormat(
            String namespace,
            String root,
            List<String> trunk,
            Map<String, String> hoisted,
            @Nullable String schemaFile,
            String clause) {
        this(namespace, root, trunk, hoisted, schemaFile, clause, Map.of());
    }

    public String namespaceOf(String element) {
        return extensions.getOrDefault(element, namespace);
    }
}
