package org.mcpttss.selfcheck;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcpttss.message.Field;
import org.mcpttss.message.FieldPath;
import org.mcpttss.message.HeaderBlock;
import org.mcpttss.message.Parameters;
import org.mcpttss.message.Text;
import org.mcpttss.message.sip.HeaderNames;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Span;

/** The other ways in which the RFCs let a client write the same message. Each must leave the verdict alone. */
final class Variety {
    private static final Map<String, String> COMPACT = Map.of(
            "Via",
            "v",
            "From",
            "f",
            "To",
            "t",
            "Call-ID",
            "i",
            "Contact",
            "m",
            "Content-Type",
            "c",
            "Content-Length",
            "l",
            "Supported",
            "k",
            "Accept-Contact",
            "a",
            "Session-Expires",
            "x");
    private static final Set<String> CASELESS = Set.of("Content-Type", "Answer-Mode", "Priv-Answer-Mode", "Accept");
    private static final Pattern TAG = Pattern.compile("<(/?)([A-Za-z][\\w.-]*)(?=[\\s/>])");

    private final Editor editor;
    private final Map<String, Bytes> forms = new LinkedHashMap<>();

    private Variety(SipMessage sip) {
        editor = new Editor(sip);
    }

    /** By what was done; a way that leaves this message as it is is not among them. */
    static Map<String, Bytes> of(SipMessage sip) {
        Variety variety = new Variety(sip);
        variety.headerNames();
        variety.headerValues();
        if (variety.editor.isMultipart()) {
            variety.multipart();
        }
        variety.xml();
        variety.forms.values().removeIf(sip.message().bytes()::equals);
        return variety.forms;
    }

    private void headerNames() {
        rename("compact header names", name -> COMPACT.getOrDefault(HeaderNames.canonical(name), name));
        rename("header names in capitals", name -> name.toUpperCase(Locale.ROOT));
        rename(
                "header names in lower case, with a blank before the colon",
                name -> name.toLowerCase(Locale.ROOT) + " ");
        List<HeaderBlock.Line> lines = editor.head.lines();
        Span all = new Span(lines.get(0).whole().start(), editor.head.bodyStart() - 2);
        forms.put(
                "headers in another order",
                editor.apply(new Editor.Cut(
                        all,
                        lines.stream()
                                .sorted(Comparator.comparing(
                                                (HeaderBlock.Line line) -> HeaderNames.canonical(line.name()))
                                        .reversed())
                                .map(line -> editor.of(line.whole()))
                                .collect(Collectors.joining()))));
        forms.put(
                "unknown headers",
                editor.apply(editor.addHeader("X-P-Preferred-Service", "urn:other\r\nX-Note: a, \"b\"; <c>")));
    }

    private void rename(String what, UnaryOperator<String> name) {
        eachLine(
                what,
                line -> Stream.of(new Editor.Cut(
                        new Span(
                                line.whole().start(),
                                line.whole().start() + line.name().length()),
                        name.apply(line.name()))));
    }

    private void headerValues() {
        eachLine(
                "folded lines",
                line -> Stream.concat(
                        Stream.of(Editor.Cut.insert(line.value().start(), "\r\n\t")),
                        HeaderNames.known().contains(HeaderNames.canonical(line.name()))
                                        && editor.of(line.value()).contains(";tag=")
                                ? Stream.of(Editor.Cut.insert(
                                        editor.text.indexOf(
                                                ";tag=", line.value().start()),
                                        "\r\n "))
                                : Stream.empty()));
        eachLine(
                "each value of a list on a line of its own",
                line -> !HeaderNames.isList(HeaderNames.canonical(line.name()))
                        ? Stream.empty()
                        : Stream.of(new Editor.Cut(
                                line.value(),
                                Parameters.split(editor.text, line.value(), ',').stream()
                                        .map(editor::of)
                                        .collect(Collectors.joining("\r\n" + line.name() + ": ")))));
        eachLine("the lines of a list joined", this::joined);
        eachField("display names", Set.of("From", "To", "Contact", "P-Preferred-Identity"), field -> {
            int open = Text.find(
                    editor.text, '<', field.span().start(), field.span().end());
            return open == field.span().end()
                    ? Stream.empty()
                    : Stream.of(new Editor.Cut(new Span(field.span().start(), open), "\"Unit 7, North; <1>\" "));
        });
        eachField(
                "unknown parameters",
                Set.of("Contact", "Accept-Contact", "Content-Type", "Answer-Mode", "Session-Expires"),
                field -> Stream.of(Editor.Cut.insert(field.span().end(), " ; x-new=\"a,b\"")));
        eachField(
                "tokens in another letter case",
                CASELESS,
                field -> Stream.of(
                        upper(Parameters.split(editor.text, field.span(), ';').get(0))));
        eachField(
                "parameter names in capitals",
                HeaderNames.known(),
                field -> field.children().stream()
                        .filter(child -> child.name().startsWith(";"))
                        .map(child -> upper(new Span(
                                child.span().start(),
                                child.span().start() + child.name().length() - 1))));
        eachField("a host in capitals", Set.of(SipMessage.REQUEST_URI), field -> {
            int at = Text.find(
                    editor.text, '@', field.span().start(), field.span().end());
            return Stream.of(upper(
                    new Span(at, Text.find(editor.text, ';', at, field.span().end()))));
        });
    }

    private Editor.Cut upper(Span span) {
        return new Editor.Cut(span, editor.of(span).toUpperCase(Locale.ROOT));
    }

    private Stream<Editor.Cut> joined(HeaderBlock.Line line) {
        String name = HeaderNames.canonical(line.name());
        List<HeaderBlock.Line> same = editor.lines(name);
        if (!HeaderNames.isList(name)) {
            return Stream.empty();
        }
        return Stream.of(
                same.get(0).equals(line)
                        ? new Editor.Cut(
                                line.value(),
                                same.stream().map(one -> editor.of(one.value())).collect(Collectors.joining(" , ")))
                        : new Editor.Cut(line.whole(), ""));
    }

    private void eachLine(String what, Function<HeaderBlock.Line, Stream<Editor.Cut>> cuts) {
        forms.put(what, editor.apply(editor.head.lines().stream().flatMap(cuts).toList()));
    }

    private void eachField(String what, Set<String> names, Function<Field, Stream<Editor.Cut>> cuts) {
        forms.put(
                what,
                editor.apply(editor.sip.root().children().stream()
                        .filter(field -> names.contains(field.name()))
                        .flatMap(cuts)
                        .toList()));
    }

    private void multipart() {
        List<Editor.Part> parts = editor.parts();
        List<Editor.Part> reversed = new ArrayList<>(parts);
        Collections.reverse(reversed);
        forms.put("parts in the opposite order", editor.withParts(reversed));
        forms.put(
                "a quoted boundary",
                editor.withBody("multipart/mixed; boundary=\"=_a:b c\"", Editor.multipart(parts, "=_a:b c", "")));
        forms.put(
                "a preamble and an epilogue",
                editor.withBody(
                        "multipart/mixed;boundary=b",
                        "A preamble.\r\n" + Editor.multipart(parts, "b", "") + "An epilogue.\r\n"));
        forms.put(
                "more headers in each part",
                editor.withBody(
                        "multipart/mixed;boundary=b",
                        Editor.multipart(parts, "b", "Content-Description: one\r\n two\r\nX-Part: 1\r\n")));
        String everyByte = IntStream.range(0, 256).mapToObj(Character::toString).collect(Collectors.joining());
        forms.put(
                "a binary part first",
                editor.withParts(
                        Stream.concat(Stream.of(new Editor.Part("application/octet-stream", everyByte)), parts.stream())
                                .toList()));
    }

    private void xml() {
        eachDocument(
                "a byte-order mark",
                xml -> xml.startsWith("<") ? new String("\uFEFF".getBytes(UTF_8), ISO_8859_1) + xml : xml);
        eachDocument("no XML declaration", xml -> xml.replaceFirst("^<\\?xml[^>]*>", ""));
        eachDocument("another namespace prefix", Variety::prefixed);
        eachValue(
                "comments inside values",
                value -> "<!-- <a> -->" + value.substring(0, 1) + "<!---->" + value.substring(1));
        eachValue("CDATA", value -> "<![CDATA[" + value + "]]>");
        eachValue("white space around values", value -> "\r\n  " + value + "\r\n\r\n");
        new SipEdits(editor)
                .add(FieldPath.parse("mcptt-info/anyExt/selfcheck-new"), "1")
                .filter(bytes -> !editor.sip
                        .message()
                        .select(FieldPath.parse("mcptt-info/anyExt"))
                        .isEmpty())
                .ifPresent(bytes -> forms.put("an unknown element in anyExt", bytes));
    }

    /** Only for a document with one default namespace, or with one prefix. */
    private static String prefixed(String xml) {
        if (xml.split("xmlns=", -1).length == 2 && !xml.contains("<![CDATA[")) {
            return TAG.matcher(xml).replaceAll("<$1sc:$2").replace("xmlns=", "xmlns:sc=");
        }
        var declared = Pattern.compile("xmlns:(\\w+)=").matcher(xml);
        return !declared.find()
                ? xml
                : xml.replaceAll("(</?|\\s)" + declared.group(1) + ":", "$1sc:").replace(declared.group(), "xmlns:sc=");
    }

    private Stream<Field> documents() {
        return editor.partFields().stream().filter(part -> part.xml() != null);
    }

    private void eachDocument(String what, UnaryOperator<String> change) {
        forms.put(
                what,
                editor.apply(documents()
                        .map(part -> new Editor.Cut(part.span(), change.apply(editor.of(part.span()))))
                        .toList()));
    }

    private void eachValue(String what, UnaryOperator<String> change) {
        forms.put(
                what,
                editor.apply(documents()
                        .flatMap(Variety::leaves)
                        .flatMap(leaf -> editor.content(leaf.span()).stream())
                        .filter(content -> editor.of(content).matches("[ -~&&[^<&]]+"))
                        .map(content -> new Editor.Cut(content, change.apply(editor.of(content))))
                        .toList()));
    }

    private static Stream<Field> leaves(Field parent) {
        List<Field> elements = parent.children().stream()
                .filter(child -> !child.name().startsWith("@"))
                .toList();
        return elements.isEmpty() && parent.xml() == null
                ? Stream.of(parent)
                : elements.stream().flatMap(Variety::leaves);
    }
}
