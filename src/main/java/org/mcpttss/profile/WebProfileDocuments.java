package org.mcpttss.profile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.mcpttss.input.Mapping;
import org.mcpttss.input.Node;
import org.mcpttss.input.Position;
import org.mcpttss.input.TextFiles;
import org.mcpttss.message.Text;
import org.mcpttss.message.xml.SafeXml;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Reads the XCAP documents that a user supplies in place of those made from the profile. */
final class WebProfileDocuments {
    private static final String GROUP = "group-";
    private static final Map<String, String> ROOTS = Map.of(
            "ue-init-config", "mcptt-UE-initial-configuration",
            "ue-config", "mcptt-UE-configuration",
            "user-profile", "mcptt-user-profile",
            "service-config", "service-configuration-info");

    private WebProfileDocuments() {}

    /** Each text is without its XML declaration, since it is served in UTF-8 however it was saved. */
    static Map<String, String> read(Mapping section, Path folder, Collection<String> identities) {
        List<String> keys = new ArrayList<>(new TreeSet<>(ROOTS.keySet()));
        identities.stream()
                .filter(key -> key.startsWith("groups."))
                .forEach(key -> keys.add(GROUP + key.substring("groups.".length())));
        Map<String, String> documents = new TreeMap<>();
        section.only(keys)
                .entries()
                .forEach((key, entry) ->
                        documents.put(key, read(entry.value(), folder, ROOTS.getOrDefault(key, "group"))));
        return documents;
    }

    private static String read(Node node, Path folder, String root) {
        File named = new File(node.text());
        File file = named.isAbsolute() || named.exists()
                ? named
                : new File(folder.toAbsolutePath().toFile(), node.text());
        if (!file.isFile()) {
            throw node.position()
                    .error("there is no file " + Text.quoted(node.text()) + ", here or beside the profile");
        }
        String name = file.getPath();
        String saved = TextFiles.read(file.toPath(), name);
        String text = saved.replaceFirst("^<\\?xml\\s[^>\\n]*\\?>", "");
        try {
            String found = SafeXml.parse(new ByteArrayInputStream(text.getBytes(UTF_8)))
                    .getDocumentElement()
                    .getLocalName();
            if (!found.equals(root)) {
                throw node.position().error("the root element of this file is " + found + ", not " + root);
            }
        } catch (SAXParseException e) {
            int line = Math.max(1, e.getLineNumber());
            int column = Math.max(1, e.getColumnNumber()) + (line == 1 ? saved.length() - text.length() : 0);
            String quoted = saved.lines().skip(line - 1L).findFirst().orElse("");
            throw new Position(name, line, column, 0, quoted).error("this is no well-formed XML: " + e.getMessage());
        } catch (SAXException | IOException e) {
            throw Position.of(name).error("this is no well-formed XML: " + e.getMessage());
        }
        return text.stripLeading();
    }
}
