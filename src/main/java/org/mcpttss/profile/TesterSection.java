package org.mcpttss.profile;

import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import org.mcpttss.input.InputException;
import org.mcpttss.input.Mapping;
import org.mcpttss.input.Node;
import org.mcpttss.result.Endpoint;

/** Reads {@code upper-tester}, and other commands.
 *
 * @param folder the profile's
 */
record TesterSection(Path folder) {
    private static final Endpoint LAB = new Endpoint("127.0.0.1", 8700);

    Tester tester(Mapping tester) {
        String implied =
                tester.has("url") ? "http" : tester.has("command") ? "exec" : tester.has("listen") ? "web" : "console";
        String kind = tester.find("kind")
                .map(node -> node.oneOf("kind", List.of("http", "exec", "console", "web")))
                .orElse(implied);
        return switch (kind) {
            case "http" -> new Tester.Http(url(tester.require("url")));
            case "exec" -> new Tester.Exec(command(tester.require("command")));
            case "web" ->
                new Tester.Web(tester.find("listen")
                        .map(node -> Addresses.endpoint(node, LAB.port(), 0))
                        .orElse(LAB));
            default -> new Tester.Console();
        };
    }

    private static URI url(Node node) {
        InputException wrong = node.position().error("expected a URL such as http://127.0.0.1:8081/");
        try {
            URI url = new URI(node.text());
            if (url.getHost() == null
                    || url.getPort() > 0xFFFF
                    || !String.valueOf(url.getScheme()).matches("https?")) {
                throw wrong;
            }
            return url;
        } catch (URISyntaxException e) {
            throw wrong;
        }
    }

    /** A word that is a relative path is looked for in the caller's folder, then beside the profile. */
    List<String> command(Node node) {
        List<String> words = node.list().stream().map(Node::text).toList();
        if (node instanceof Node.Scalar && !new File(located(node.text())).exists()) {
            words = List.of(node.text().strip().split("\\s+", -1));
        }
        if (words.isEmpty() || words.get(0).isEmpty()) {
            throw node.position().error("expected a program and its arguments, such as [python3, ./adapter.py]");
        }
        return words.stream().map(this::located).toList();
    }

    private String located(String word) {
        File beside = new File(folder.toAbsolutePath().toFile(), word);
        return !word.startsWith("/") && !new File(word).exists() && beside.isFile() ? beside.getPath() : word;
    }
}
