package org.mcpttss.message.sip;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.mcpttss.message.Defect;
import org.mcpttss.message.Field;
import org.mcpttss.message.HeaderBlock;
import org.mcpttss.message.Parameters;
import org.mcpttss.message.Text;
import org.mcpttss.result.Span;

/** Turns the value of one header line into a field for each value in it. */
final class HeaderDecoder {
    private static final Pattern VIA = Pattern.compile(
            "SIP\\s*/\\s*2\\.0\\s*/\\s*([\\w-]+)\\s+(\\[[0-9a-f:.]+]|[\\w.-]+)(?:\\s*:\\s*(\\d{1,5}))?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern CSEQ = Pattern.compile("0*(\\d{1,10})\\s+(\\S+)");
    private static final Pattern WARNING =
            Pattern.compile("(\\d{3})\\s+\\S+\\s+\"((\\d{3}(?!\\d))?.*)\"", Pattern.DOTALL);

    /** Without these a message cannot be routed or answered, so their syntax is checked whatever the table says. */
    private static final Map<String, String> VITAL =
            Map.of("From", "20.20", "To", "20.39", "Contact", "20.10", "Route", "20.34", "Record-Route", "20.30");

    private final String text;
    private final List<Defect> defects;
    private int nextComma = -1;

    HeaderDecoder(String text, List<Defect> defects) {
        this.text = text;
        this.defects = defects;
    }

    void decode(String name, Span value, List<Field> into) {
        HeaderNames.Grammar grammar = HeaderNames.grammar(name);
        for (Span one : grammar.list && hasComma(value) ? Parameters.split(text, value, ',') : List.of(value)) {
            if (grammar.list && one.start() == one.end()) {
                continue;
            }
            into.add(
                    switch (grammar) {
                        case ADDRESS, ADDRESSES -> address(name, one);
                        case TOKEN, TOKENS -> Parameters.token(name, text, one);
                        case WORD -> Parameters.withParameters(name, text, one, false);
                        case VIA -> via(one);
                        case CSEQ -> sequence(one);
                        case WARNING -> warning(one);
                        case TEXT -> Field.text(name, Text.decode(text, one), one);
                    });
        }
    }

    /** Most lists have one value, and the JDK's search is far quicker than splitting. */
    private boolean hasComma(Span value) {
        if (nextComma < value.start()) {
            int found = text.indexOf(',', value.start());
            nextComma = found < 0 ? text.length() : found;
        }
        return nextComma < value.end();
    }

    /** The value is the URI alone. */
    private Field address(String name, Span span) {
        List<Span> pieces = Parameters.split(text, span, ';');
        String address = Text.decode(text, pieces.get(0));
        int open = address.lastIndexOf('<');
        boolean bracketed = open >= 0 && address.endsWith(">");
        String uri = bracketed ? address.substring(open + 1, address.length() - 1) : address;
        String clause = VITAL.get(name);
        if (clause != null && !(name.equals("Contact") && address.equals("*"))) {
            if (!SipUri.isUri(uri)
                    || (bracketed && !isDisplayName(address.substring(0, open).strip()))) {
                malformed(name, "a URI, or a display name and a URI in <>", span, clause);
            } else if (!bracketed && (name.endsWith("Route") || uri.contains("?") || uri.contains(","))) {
                malformed(name, "this URI in <>", span, clause);
            } else {
                checkParameters(name, span, pieces, clause);
            }
        }
        return new Field(name, uri, span, false, Parameters.fields(text, pieces.subList(1, pieces.size())));
    }

    private static boolean isDisplayName(String name) {
        return name.isEmpty()
                || Parameters.isQuoted(name)
                || HeaderBlock.isToken(name.replace(" ", "").replace("\t", ""));
    }

    private void checkParameters(String name, Span span, List<Span> pieces, String clause) {
        for (Span piece : pieces.subList(1, pieces.size())) {
            if (!Parameters.isWellFormed(text, piece)) {
                malformed(
                        name,
                        "parameters of the form ;name or ;name=value",
                        piece.start() < piece.end() ? piece : span,
                        clause);
                return;
            }
        }
    }

    private Field via(Span span) {
        List<Span> pieces = Parameters.split(text, span, ';');
        var via = VIA.matcher(text).region(pieces.get(0).start(), pieces.get(0).end());
        if (!via.matches() || (via.group(3) != null && Integer.parseInt(via.group(3)) > 0xFFFF)) {
            return malformed("Via", "SIP/2.0/transport host:port", span, "20.42");
        }
        checkParameters("Via", span, pieces, "20.42");
        List<Field> children = new ArrayList<>(Parameters.fields(text, pieces.subList(1, pieces.size())));
        children.add(piece("transport", via, 1, true));
        children.add(piece("host", via, 2, true));
        String sentBy = via.group(2);
        if (via.group(3) != null) {
            children.add(piece("port", via, 3, true));
            sentBy += ":" + via.group(3);
        }
        return new Field("Via", "SIP/2.0/" + via.group(1) + " " + sentBy, span, true, children);
    }

    private Field sequence(Span span) {
        var cseq = CSEQ.matcher(text).region(span.start(), span.end());
        if (!cseq.matches() || Long.parseLong(cseq.group(1)) > 0xFFFF_FFFFL) {
            return malformed("CSeq", "a 32-bit number and a method", span, "20.16");
        }
        List<Field> children = List.of(piece("number", cseq, 1, false), piece("method", cseq, 2, false));
        return new Field("CSeq", cseq.group(1) + " " + children.get(1).value(), span, false, children);
    }

    private Field warning(Span span) {
        var warning = WARNING.matcher(text).region(span.start(), span.end());
        List<Field> children = new ArrayList<>();
        if (warning.matches()) {
            children.add(piece("code", warning, 1, false));
            children.add(piece("text", warning, 2, false));
            if (warning.group(3) != null) {
                children.add(piece("mcptt-code", warning, 3, false));
            }
        }
        return new Field("Warning", Text.decode(text, span), span, false, children);
    }

    private Field piece(String name, MatchResult match, int group, boolean caseless) {
        Span span = new Span(match.start(group), match.end(group));
        return new Field(name, Text.decode(text, span), span, caseless, List.of());
    }

    private Field malformed(String name, String expected, Span span, String clause) {
        String value = Text.decode(text, span);
        defects.add(new Defect(name, expected, Text.excerpt(value), "RFC 3261 " + clause, span));
        return Field.text(name, value, span);
    }
}
