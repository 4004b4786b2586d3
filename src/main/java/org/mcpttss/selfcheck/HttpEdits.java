package org.mcpttss.selfcheck;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mcpttss.message.Field;
import org.mcpttss.message.FieldPath;
import org.mcpttss.message.Message;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Span;

/** Changes the request line, a header or a parameter of an HTTP request. */
final class HttpEdits implements Edits {
    private static final Pattern LENGTH = Pattern.compile("(?im)^(Content-Length: *)\\d+");
    private static final String SCOPE = "scope";
    private static final String PARAM = "param";

    private final Message message;
    private final String text;

    HttpEdits(Message message) {
        this.message = message;
        this.text = message.bytes().latin1();
    }

    private static String kind(FieldPath path) {
        return path.length() < 2 ? "" : path.segments().get(1).name();
    }

    private static boolean isHeader(FieldPath path) {
        return kind(path).matches("[A-Z].*");
    }

    @Override
    public Optional<Bytes> remove(FieldPath path) {
        Optional<Span> found = message.select(path).stream().findFirst().map(Field::span);
        if (isHeader(path)) {
            return found.map(span ->
                    cut(new Span(text.lastIndexOf('\n', span.start()) + 1, text.indexOf('\n', span.end()) + 1), ""));
        }
        return found.filter(span -> kind(path).equals(PARAM) || kind(path).equals(SCOPE))
                .map(span -> cut(span, ""));
    }

    @Override
    public Optional<Bytes> change(FieldPath path, UnaryOperator<String> newValue) {
        List<Field> found = message.select(path);
        String value =
                found.stream().map(field -> newValue.apply(field.value())).collect(Collectors.joining(" "));
        return found.stream().findFirst().map(field -> switch (kind(path)) {
            case SCOPE -> cut(field.span(), parameter(SCOPE, value));
            case PARAM ->
                cut(
                        field.span(),
                        parameter(path.length() > 2 ? path.segments().get(2).name() : PARAM, value));
            case "resource", "path" -> cut(field.span(), "/selfcheck");
            default ->
                cut(
                        new Span(
                                field.span().start(),
                                Math.min(
                                        field.span().end(),
                                        field.span().start() + field.value().length())),
                        value);
        });
    }

    @Override
    public Optional<Bytes> add(FieldPath path, String value) {
        int lineEnd = text.indexOf('\n') + 1;
        if (isHeader(path)) {
            return Optional.of(cut(new Span(lineEnd, lineEnd), kind(path) + ": " + value + "\r\n"));
        }
        int at = text.lastIndexOf(' ', lineEnd - 1);
        String separator = text.lastIndexOf('?', at) < 0 ? "?" : "&";
        return Optional.of(
                        cut(new Span(at, at), separator + parameter(path.last().name(), value)))
                .filter(bytes -> kind(path).equals(PARAM) || kind(path).equals(SCOPE));
    }

    private static String parameter(String name, String value) {
        return name + "=" + URLEncoder.encode(value, UTF_8);
    }

    private Bytes cut(Span span, String replacement) {
        String changed = text.substring(0, span.start()) + replacement + text.substring(span.end());
        return Bytes.ofLatin1(
                LENGTH.matcher(changed).replaceFirst("$1" + (changed.length() - changed.indexOf("\r\n\r\n") - 4)));
    }
}
