package org.mcpttss.referenceue.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sip.message.Message;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.net.Sip;

/** A body part with its header lines, which protection must keep. */
record Piece(List<String> headers, String text) {

    static Piece of(String type, String text) {
        return new Piece(List.of("Content-Type: " + type), text);
    }

    static List<Piece> of(Message message) {
        byte[] content = message.getRawContent();
        List<String> own = new ArrayList<>();
        for (String name : List.of("Content-Type", "Content-ID", "Content-Disposition")) {
            Sip.header(message, name).ifPresent(value -> own.add(name + ": " + value));
        }
        return content == null || content.length == 0 ? List.of() : new Piece(own, new String(content, UTF_8)).split();
    }

    /** Itself, unless it is a multipart. */
    List<Piece> split() {
        Optional<String> boundary = Sip.parameter(header("Content-Type"), "boundary");
        if (boundary.isEmpty()) {
            return List.of(this);
        }
        List<Piece> pieces = new ArrayList<>();
        String[] chunks = ("\r\n" + text).split("\r\n--" + Pattern.quote(boundary.get()), -1);
        for (int i = 1; i < chunks.length && !chunks[i].startsWith("--"); i++) {
            String[] headAndText = chunks[i].split("\r\n\r\n", 2);
            pieces.add(
                    new Piece(headAndText[0].strip().lines().toList(), headAndText.length == 2 ? headAndText[1] : ""));
        }
        return pieces;
    }

    static Part join(List<Piece> pieces) {
        String boundary = "part-" + Sip.token();
        return new Part(
                "multipart/mixed;boundary=" + boundary,
                pieces.stream()
                                .map(piece -> "--" + boundary + "\r\n" + String.join("\r\n", piece.headers) + "\r\n\r\n"
                                        + piece.text + "\r\n")
                                .collect(Collectors.joining())
                        + "--" + boundary + "--\r\n");
    }

    /** A lone part stays alone. */
    static void putIn(Message message, List<Piece> pieces) {
        boolean wasMultipart = Sip.header(message, "Content-Type")
                .orElse("")
                .toLowerCase(Locale.ROOT)
                .startsWith("multipart/");
        if (pieces.size() == 1 && !wasMultipart) {
            new Part(pieces.get(0).header("Content-Type"), pieces.get(0).text).putIn(message);
        } else {
            message.removeHeader("Content-ID");
            message.removeHeader("Content-Disposition");
            join(pieces).putIn(message);
        }
    }

    /** Empty text if it is absent. */
    String header(String name) {
        return headers.stream()
                .map(line -> line.split(":", 2))
                .filter(line -> line.length == 2 && line[0].strip().equalsIgnoreCase(name))
                .map(line -> line[1].strip())
                .findFirst()
                .orElse("");
    }

    String type() {
        return Sip.bare(header("Content-Type")).toLowerCase(Locale.ROOT);
    }

    String id() {
        return header("Content-ID").replaceAll("[<>]", "");
    }

    Piece identified() {
        return id().isEmpty()
                ? new Piece(
                        Stream.concat(headers.stream(), Stream.of("Content-ID: <" + Sip.token() + "@reference-ue>"))
                                .toList(),
                        text)
                : this;
    }

    Piece with(String other) {
        return new Piece(headers, other);
    }
}
