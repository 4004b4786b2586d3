package org.mcpttss.message.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcpttss.input.Json;
import org.mcpttss.message.Defect;
import org.mcpttss.message.Field;
import org.mcpttss.message.HeaderBlock;
import org.mcpttss.message.Message;
import org.mcpttss.message.Parameters;
import org.mcpttss.message.Text;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Span;

/**
 * Decodes one whole request or response, and never throws.
 *
 * <p>Under {@code http} are {@code method}, {@code target}, {@code path} and {@code resource}, or {@code status}; the
 * headers; {@code param}, with the parameters of the query and of a form; a {@code scope} for each word of that
 * parameter; {@code json}, with the plain members of such a body; and {@code body}.
 */
public final class HttpDecoder {
    public static final String ROOT = "http";

    private static final Pattern REQUEST = Pattern.compile("([!-~]+) (\\S+) HTTP/\\d\\.\\d");
    private static final Pattern RESPONSE = Pattern.compile("HTTP/\\d\\.\\d (\\d{3})(?: .*)?", Pattern.DOTALL);
    private static final Pattern CHUNK = Pattern.compile("(?:\r?\n)?(\\p{XDigit}{1,7})[^\n]*\n");
    private static final Pattern WORD = Pattern.compile("[^ ]+");
    private static final Pattern INITIAL = Pattern.compile("(?<=^|-)[a-z]");
    private static final Map<String, String> IRREGULAR = Map.of(
            "etag", "ETag",
            "www-authenticate", "WWW-Authenticate",
            "x-3gpp-intended-identity", "X-3GPP-Intended-Identity");

    private final String text;
    private final List<Field> fields = new ArrayList<>();
    private final List<Field> parameters = new ArrayList<>();
    private final List<Defect> defects = new ArrayList<>();

    private HttpDecoder(String text) {
        this.text = text;
    }

    public static Message decode(Bytes bytes) {
        HttpDecoder decoder = new HttpDecoder(bytes.latin1());
        decoder.read();
        Span whole = new Span(0, bytes.length());
        Field http = new Field(ROOT, "", whole, false, List.copyOf(decoder.fields));
        return new Message(bytes, new Field("", "", whole, false, List.of(http)), List.copyOf(decoder.defects));
    }

    private void read() {
        int feed = Text.find(text, '\n', 0, text.length());
        startLine(Text.trim(text, 0, feed));
        HeaderBlock head = HeaderBlock.read(text, Math.min(feed + 1, text.length()), text.length());
        head.lines().forEach(line -> fields.add(header(line)));
        head.malformed().forEach(line -> defect("a header of the form Name: value", line, "RFC 9112 5"));
        if (head.bodyStart() >= 0 && head.bodyStart() < text.length()) {
            body(new Span(head.bodyStart(), text.length()));
        }
        if (!parameters.isEmpty()) {
            Span span = new Span(
                    parameters.get(0).span().start(),
                    parameters.get(parameters.size() - 1).span().end());
            fields.add(new Field(
                    "param",
                    "",
                    span,
                    false,
                    parameters.stream().map(HttpDecoder::withChallenge).toList()));
        }
        parameters.stream()
                .filter(parameter -> parameter.name().equals("scope"))
                .forEach(scope -> WORD.matcher(scope.value())
                        .results()
                        .forEach(word -> fields.add(Field.text("scope", word.group(), scope.span()))));
    }

    private void startLine(Span line) {
        Matcher response = RESPONSE.matcher(text).region(line.start(), line.end());
        Matcher request = REQUEST.matcher(text).region(line.start(), line.end());
        if (response.matches()) {
            fields.add(Field.text("status", response.group(1), new Span(response.start(1), response.end(1))));
        } else if (request.matches()) {
            Span span = new Span(request.start(2), request.end(2));
            Target target = Target.parse(request.group(2));
            Span query = new Span(span.end() - target.query().length(), span.end());
            fields.add(Field.text("method", request.group(1), new Span(request.start(1), request.end(1))));
            fields.add(Field.text("target", Text.decode(text, span), span));
            fields.add(Field.text("path", target.path(), span));
            fields.add(resource(target.path(), span));
            parameters.addAll(Form.fields(text, query));
        } else {
            defect("a request line or a status line", line, "RFC 9112 2.1");
        }
    }

    /** The document of a group has that group's URI below it. */
    private static Field resource(String path, Span span) {
        Resource resource = Resource.at(path);
        String document = path.split("/~~/", 2)[0];
        Field group = Field.text("group", document.substring(document.lastIndexOf('/') + 1), span);
        return new Field(
                "resource", resource.word(), span, false, resource == Resource.GROUP ? List.of(group) : List.of());
    }

    private Field header(HeaderBlock.Line line) {
        String lower = line.name().toLowerCase(Locale.ROOT);
        String name = IRREGULAR.getOrDefault(
                lower,
                INITIAL.matcher(lower).replaceAll(letter -> letter.group().toUpperCase(Locale.ROOT)));
        Span span = line.value();
        return switch (name) {
            case "Content-Type" -> Parameters.token(name, text, span);
            case "Authorization" -> {
                int blank = Text.find(text, ' ', span.start(), span.end());
                Span token = Text.trim(text, blank, span.end());
                List<Field> children = List.of(Field.text("token", Text.decode(text, token), token));
                yield new Field(name, text.substring(span.start(), blank), span, true, children);
            }
            case "Location" -> {
                int query = Math.min(span.end(), Text.find(text, '?', span.start(), span.end()) + 1);
                yield new Field(
                        name, Text.decode(text, span), span, false, Form.fields(text, new Span(query, span.end())));
            }
            default -> Field.text(name, Text.decode(text, span), span);
        };
    }

    private void body(Span span) {
        boolean chunked = valueOf("Transfer-Encoding").equalsIgnoreCase("chunked");
        String content = chunked ? joinedChunks(span) : text.substring(span.start());
        String type = valueOf("Content-Type");
        fields.add(Field.text("body", Text.decode(content), span));
        if (type.equalsIgnoreCase(Form.MEDIA_TYPE) && chunked) {
            Form.fields(content, new Span(0, content.length())).forEach(field -> parameters.add(field.at(span)));
        } else if (type.equalsIgnoreCase(Form.MEDIA_TYPE)) {
            parameters.addAll(Form.fields(text, span));
        } else if (type.equalsIgnoreCase("application/json")) {
            List<Field> members = new ArrayList<>();
            Json.members(content.getBytes(ISO_8859_1))
                    .orElse(Map.of())
                    .forEach((name, value) -> members.add(Field.text(name, value, span)));
            fields.add(new Field("json", "", span, false, members));
        }
    }

    private String joinedChunks(Span span) {
        StringBuilder content = new StringBuilder();
        Matcher chunk = CHUNK.matcher(text);
        int at = span.start();
        while (chunk.region(at, span.end()).lookingAt()) {
            int size = Integer.parseInt(chunk.group(1), 16);
            at = Math.min(span.end(), chunk.end() + size);
            content.append(text, chunk.end(), at);
            if (size == 0) {
                return content.toString();
            }
        }
        defect("chunks, the last of them empty", new Span(at, span.end()), "RFC 9112 7.1");
        return content.toString();
    }

    /** A table cannot compute, so a verifier comes with the challenge that it answers. */
    private static Field withChallenge(Field parameter) {
        if (!parameter.name().equals("code_verifier")) {
            return parameter;
        }
        Field challenge = Field.text("s256", Pkce.challenge(parameter.value()), parameter.span());
        return new Field(parameter.name(), parameter.value(), parameter.span(), false, List.of(challenge));
    }

    private String valueOf(String header) {
        return fields.stream()
                .filter(field -> field.name().equals(header))
                .map(Field::value)
                .findFirst()
                .orElse("");
    }

    private void defect(String expected, Span span, String clause) {
        defects.add(new Defect(ROOT, expected, Text.excerpt(Text.decode(text, span)), clause, span));
    }
}
