package org.mcpttss.selfcheck;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.net.URLEncoder;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcpttss.message.FieldPath;
import org.mcpttss.message.Message;
import org.mcpttss.message.Text;
import org.mcpttss.message.sip.Referral;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.result.Bytes;

/** Changes the request that the URI of a REFER's entry describes, and puts it back into that URI. */
final class ReferralEdits implements Edits {
    private final SipEdits outer;
    private final FieldPath uriPath;
    private final String uri;
    private final Message request;

    private ReferralEdits(Editor editor, FieldPath uriPath, String uri) {
        this.outer = new SipEdits(editor);
        this.uriPath = uriPath;
        this.uri = uri;
        this.request = SipDecoder.decode(Referral.embedded(uri)).message();
    }

    /** Nothing for a field that lies in no such request. */
    static Optional<Edits> of(Editor editor, FieldPath path) {
        int length =
                path.segments().stream().map(FieldPath.Segment::name).toList().indexOf(Referral.URI) + 1;
        return length == 0 || length == path.length()
                ? Optional.empty()
                : editor.sip.message().select(path.prefix(length)).stream()
                        .findFirst()
                        .map(found -> new ReferralEdits(editor, path.prefix(length), found.value()));
    }

    @Override
    public Optional<Bytes> remove(FieldPath path) {
        return isTarget(path) ? Optional.empty() : edit(path, (edits, inner) -> edits.remove(inner));
    }

    @Override
    public Optional<Bytes> change(FieldPath path, UnaryOperator<String> newValue) {
        if (isTarget(path)) {
            return outer.change(
                    uriPath,
                    old -> escaped(newValue.apply(target(old))
                            + old.substring(target(old).length())));
        }
        return edit(path, (edits, inner) -> edits.change(inner, newValue));
    }

    @Override
    public Optional<Bytes> add(FieldPath path, String value) {
        return edit(path, (edits, inner) -> edits.add(inner, value));
    }

    @Override
    public Optional<Bytes> repeat(FieldPath path, int times) {
        return edit(path, (edits, inner) -> edits.repeat(inner, times));
    }

    private boolean isTarget(FieldPath path) {
        return path.length() == uriPath.length() + 1 && path.last().name().equals(Referral.TARGET);
    }

    private static String target(String uri) {
        return uri.substring(0, Text.find(uri, '?', 0, uri.length()));
    }

    private Optional<Bytes> edit(FieldPath path, BiFunction<Edits, FieldPath, Optional<Bytes>> edit) {
        FieldPath inner = new FieldPath(path.segments().subList(uriPath.length(), path.length()));
        return edit.apply(Edits.of(request, inner), inner)
                .flatMap(changed ->
                        outer.change(uriPath, old -> escaped(target(uri) + "?" + headers(changed.latin1()))));
    }

    private static String headers(String request) {
        String[] halves = request.split("\r\n\r\n", 2);
        return Stream.concat(
                        halves[0].lines().skip(1),
                        Stream.of("body: " + halves[1]).filter(body -> !halves[1].isEmpty()))
                .map(line -> line.split(": ?", 2))
                .map(pair ->
                        pair[0] + "=" + URLEncoder.encode(pair[1], ISO_8859_1).replace("+", "%20"))
                .collect(Collectors.joining("&"));
    }

    private static String escaped(String attribute) {
        return attribute.replace("&", "&amp;");
    }
}
