package org.mcpttss.selfcheck;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.mcpttss.message.Assignment;
import org.mcpttss.message.Field;
import org.mcpttss.message.FieldPath;
import org.mcpttss.message.HeaderBlock;
import org.mcpttss.message.Message;
import org.mcpttss.message.Text;
import org.mcpttss.message.mime.PartType;
import org.mcpttss.message.sdp.SdpWriter;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.message.xml.XmlFormat;
import org.mcpttss.message.xml.XmlWriter;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Span;

/** Changes the bytes of single fields of a SIP message. */
final class SipEdits implements Edits {
    private final Editor editor;
    private final Message message;

    SipEdits(Editor editor) {
        this.editor = editor;
        this.message = editor.sip.message();
    }

    private static Optional<XmlFormat> xml(FieldPath path) {
        return PartType.named(path.head()).flatMap(PartType::xml);
    }

    private static boolean isSdp(FieldPath path) {
        return path.head().equals(PartType.SDP.field());
    }

    private static boolean isParameter(FieldPath path) {
        return path.last().name().startsWith(";");
    }

    private static boolean isPart(FieldPath path) {
        return path.length() == 1
                && (PartType.named(path.head()).isPresent() || path.head().equals(PartType.OTHER));
    }

    @Override
    public Optional<Bytes> remove(FieldPath path) {
        List<Field> found = message.select(path);
        if (found.isEmpty() || SipMessage.START_LINE.contains(path.head())) {
            return Optional.empty();
        } else if (isPart(path)) {
            return Optional.of(editor.withParts(editor.partFields().stream()
                    .filter(part -> !part.name().equals(path.head()))
                    .map(editor::part)
                    .toList()));
        } else if (isParameter(path)) {
            return Optional.of(
                    editor.apply(found.stream().map(this::removeParameter).toList()));
        } else if (isSdp(path)) {
            return removeFromSdp(path, found);
        } else if (xml(path).isPresent()) {
            return Optional.of(editor.apply(found.stream()
                    .map(field -> new Editor.Cut(field.span(), ""))
                    .toList()));
        }
        // A piece of a header cannot go alone and leave the header readable.
        return path.length() == 1 ? Optional.of(editor.apply(editor.removeHeader(path.head()))) : Optional.empty();
    }

    Editor.Cut removeParameter(Field parameter) {
        int start = parameter.span().start();
        int separator = editor.text.substring(0, start).stripTrailing().length() - 1;
        return new Editor.Cut(
                new Span(
                        editor.text.charAt(separator) == ';' ? separator : start,
                        parameter.span().end()),
                "");
    }

    private Optional<Bytes> removeFromSdp(FieldPath path, List<Field> found) {
        String name = path.last().name();
        if (List.of("port", "protocol", "formats", "direction", "clock-rate", "channels")
                .contains(name)) {
            return Optional.empty();
        }
        // An address is inherited, so every c= line must go.
        List<Field> lines = name.equals("address")
                ? Stream.of("sdp/c", path.prefix(2) + "/c")
                        .flatMap(c -> message.select(FieldPath.parse(c)).stream())
                        .toList()
                : name.matches("[A-Z].*") ? message.select(FieldPath.parse(path.prefix(2) + "/a=rtpmap")) : found;
        return Optional.of(editor.apply(lines.stream()
                .map(line -> new Editor.Cut(
                        new Span(line.span().start(), lineEnd(line.span().end())), ""))
                .toList()));
    }

    private int lineEnd(int at) {
        int partEnd = editor.sip.sdp().orElseThrow().span().end();
        return Math.min(partEnd, Text.find(editor.text, '\n', at, partEnd) + 1);
    }

    @Override
    public Optional<Bytes> change(FieldPath path, UnaryOperator<String> newValue) {
        List<Field> found = message.select(path);
        if (found.isEmpty() || isPart(path)) {
            return Optional.empty();
        }
        if (isSdp(path) && path.last().name().equals("media")) {
            return add(FieldPath.parse("sdp/video"), "");
        }
        return Optional.of(editor.apply(found.stream()
                .map(field -> set(path, field, newValue.apply(field.value())))
                .toList()));
    }

    Editor.Cut set(FieldPath path, Field field, String value) {
        Span span = field.span();
        String written = editor.of(span);
        if (field.name().startsWith(";")) {
            boolean quoted = !value.isEmpty() && !HeaderBlock.isToken(value);
            return new Editor.Cut(
                    span,
                    field.name().substring(1) + (value.isEmpty() ? "" : "=" + (quoted ? "\"" + value + "\"" : value)));
        } else if (field.name().startsWith("@")) {
            return new Editor.Cut(span, field.name().substring(1) + "=\"" + value + "\"");
        } else if (xml(path).isPresent()) {
            Field holder = field.children().stream()
                    .filter(child -> child.name().matches("mcptt(URI|String|Boolean)"))
                    .findFirst()
                    .orElse(field);
            return editor.content(holder.span())
                    .map(content -> new Editor.Cut(content, value))
                    .orElseGet(() ->
                            new Editor.Cut(holder.span(), element(xml(path).orElseThrow(), holder.name(), value)));
        } else if (field.name().equals("direction") && !written.startsWith("a=")) {
            return Editor.Cut.insert(lineEnd(span.end()), "a=" + value + "\r\n");
        } else if (field.name().equals("channels") && written.startsWith("a=")) {
            return Editor.Cut.insert(span.end(), "/" + value);
        }
        int at = isSdp(path) ? written.lastIndexOf(field.value()) : written.indexOf(field.value());
        if (at >= 0) {
            return new Editor.Cut(
                    new Span(
                            span.start() + at, span.start() + at + field.value().length()),
                    value);
        }
        // The value was written with other white space; its parameters stay.
        return new Editor.Cut(new Span(span.start(), Text.find(editor.text, ';', span.start(), span.end())), value);
    }

    @Override
    public Optional<Bytes> add(FieldPath path, String value) {
        if (PartType.named(path.head()).isPresent()
                && editor.sip.root().first(path.head()).isEmpty()) {
            return addPart(path, value);
        } else if (isPart(path)) {
            return addPart(path.prefix(1), value);
        } else if (isParameter(path)) {
            String parameter = path.last().name() + (value.isEmpty() ? "" : "=" + value);
            return holder(path)
                    .map(parent -> editor.apply(Editor.Cut.insert(parent.span().end(), parameter)));
        } else if (isSdp(path)) {
            return addToSdp(path, value);
        } else if (xml(path).isPresent()) {
            return addToXml(path, xml(path).orElseThrow(), value);
        }
        return path.length() == 1 ? Optional.of(editor.apply(editor.addHeader(path.head(), value))) : Optional.empty();
    }

    /** The parameters of a codec stand on its fmtp line. */
    private Optional<Field> holder(FieldPath parameter) {
        boolean ofCodec = isSdp(parameter)
                && parameter.length() == 4
                && !parameter.segments().get(2).name().startsWith("a=");
        FieldPath parent =
                ofCodec ? FieldPath.parse(parameter.prefix(2) + "/a=fmtp") : parameter.prefix(parameter.length() - 1);
        return message.select(parent).stream().findFirst();
    }

    private Optional<Bytes> addPart(FieldPath path, String value) {
        Optional<PartType> type = PartType.named(path.head());
        List<Assignment> rows = path.length() == 1 ? List.of() : List.of(new Assignment(path, value));
        Editor.Part part = editor.sip
                .root()
                .first(path.head())
                .map(editor::part)
                .orElseGet(() -> new Editor.Part(
                        type.map(PartType::mediaType).orElse("text/plain"),
                        xml(path).map(format -> XmlWriter.write(format, rows)).orElse("v=0\r\n")));
        return Optional.of(editor.withParts(
                Stream.concat(editor.parts().stream(), Stream.of(part)).toList()));
    }

    private Optional<Bytes> addToSdp(FieldPath path, String value) {
        Field sdp = editor.sip.sdp().orElseThrow();
        String first = path.segments().get(1).name();
        String name = path.last().name();
        String line = SdpWriter.isLine(name) ? name + (name.startsWith("a=") ? ":" : "=") + value + "\r\n" : "";
        if (SdpWriter.isLine(first)) {
            return Optional.of(editor.apply(Editor.Cut.insert(lineEnd(sdp.span().start()), line)));
        }
        Optional<Field> section = sdp.first(first);
        if (section.isPresent() && path.length() > 2) {
            return line.isEmpty()
                    ? Optional.empty()
                    : Optional.of(editor.apply(
                            Editor.Cut.insert(lineEnd(section.get().span().start()), line)));
        }
        String protocol = name.equals("protocol") ? value : first.equals("application") ? "udp" : "RTP/AVP";
        String formats = name.equals("formats") ? value : first.equals("application") ? "MCPTT" : "96";
        String lead = editor.text.charAt(sdp.span().end() - 1) == '\n' ? "" : "\r\n";
        return Optional.of(editor.apply(Editor.Cut.insert(
                sdp.span().end(), lead + "m=" + first + " 9 " + protocol + " " + formats + "\r\n" + line)));
    }

    private Optional<Bytes> addToXml(FieldPath path, XmlFormat format, String value) {
        int depth = path.length() - 1;
        while (depth > 1 && message.select(path.prefix(depth)).isEmpty()) {
            depth--;
        }
        Field parent = message.select(path.prefix(depth)).get(0);
        String name = path.last().name();
        if (name.startsWith("@") && depth == path.length() - 1 && depth > 1) {
            int nameEnd = parent.span().start()
                    + editor.of(parent.span()).split("[\\s/>]", 2)[0].length();
            return Optional.of(
                    editor.apply(Editor.Cut.insert(nameEnd, " " + name.substring(1) + "=\"" + value + "\"")));
        } else if (name.startsWith("@")) {
            return Optional.empty();
        }
        String added = value;
        for (int i = path.length() - 1; i >= depth; i--) {
            added = element(format, path.segments().get(i).name(), added);
        }
        Optional<Field> sibling = parent.children().stream()
                .filter(child -> !child.name().startsWith("@"))
                .findFirst();
        if (sibling.isPresent() || depth == 1) {
            String xml = added;
            return sibling.map(
                    first -> editor.apply(Editor.Cut.insert(first.span().start(), xml)));
        }
        return Optional.of(editor.apply(fill(parent, added)));
    }

    private Editor.Cut fill(Field empty, String children) {
        String tag = editor.of(empty.span());
        return editor.content(empty.span())
                .map(content -> Editor.Cut.insert(content.start(), children))
                .orElseGet(() -> new Editor.Cut(
                        empty.span(),
                        tag.replaceFirst("/>$", ">") + children + "</"
                                + tag.substring(1).split("[\\s/>]", 2)[0] + ">"));
    }

    /** It declares its namespace itself, so it fits whatever prefixes the document uses. */
    static String element(XmlFormat format, String name, String content) {
        return "<" + name + " xmlns=\"" + format.namespaceOf(name) + "\">" + content + "</" + name + ">";
    }

    @Override
    public Optional<Bytes> repeat(FieldPath path, int times) {
        Optional<Field> first = message.select(path).stream().findFirst();
        if (first.isEmpty()
                || isParameter(path)
                || isPart(path)
                || path.last().name().startsWith("@")) {
            return times == 1 ? add(path, "x") : Optional.empty();
        }
        Span span = first.get().span();
        String separator = isSdp(path) ? "\r\n" : xml(path).isPresent() ? "" : ", ";
        return Optional.of(editor.apply(Editor.Cut.insert(span.end(), (separator + editor.of(span)).repeat(times))));
    }
}
