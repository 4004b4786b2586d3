package org.mcpttss.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import org.mcpttss.result.Finding;
import org.mcpttss.result.Packet;
import org.mcpttss.result.Span;

/** A packet's bytes for the eye: SIP as text with escapes, media as a hex dump. */
final class Wire {
    /** Of a longer message only this much and the marked places are shown. */
    private static final int SHOWN_BYTES = 16_384;

    /** A flood must not swell the page: once a case has drawn so many characters, messages show only their start. */
    private static final int CASE_BUDGET = 1_000_000;

    private static final int SHOWN_BYTES_PAST_BUDGET = 256;
    private static final int CONTEXT = 160;
    private static final int SHOWN_OF_SPAN = 400;
    private static final int HEX_ROW = 16;

    /** What a stretch of the display stands for. */
    enum Ink {
        /** The bytes themselves; a line feed here stands for CR LF. */
        TEXT,
        ESCAPE,
        /** Not on the wire: offsets, and notes of what is left out. */
        ASIDE
    }

    /** Which kind of finding points at a stretch. */
    enum Mark {
        NONE,
        WARNING,
        FAULT
    }

    /** Takes the display piece by piece. */
    interface Pen {
        void write(String text, Ink ink, Mark mark);
    }

    private final byte[] bytes;
    private final boolean binary;

    Wire(Packet packet) {
        bytes = packet.bytes().toArray();
        binary = !packet.protocol().equals("sip") && !packet.protocol().equals("http");
    }

    String decoded(Span span) {
        Span inside = inside(span);
        return new String(bytes, inside.start(), inside.end() - inside.start(), UTF_8);
    }

    /** The message, with the spans of these findings marked; {@code drawn} characters of its case came before it. */
    void whole(List<Finding> findings, int drawn, Pen pen) {
        BitSet shown = new BitSet();
        shown.set(0, Math.min(bytes.length, drawn < CASE_BUDGET ? SHOWN_BYTES : SHOWN_BYTES_PAST_BUDGET));
        Marks marked = new Marks();
        for (Finding finding : findings) {
            if (finding.span() != null) {
                Span mark = mark(finding.span());
                Span around = around(mark);
                marked.add(mark, finding.fails());
                shown.set(around.start(), around.end());
            }
        }
        int done = 0;
        for (int start = shown.nextSetBit(0); start >= 0; start = shown.nextSetBit(done)) {
            leftOut(start - done, pen);
            done = shown.nextClearBit(start);
            draw(start, done, marked, pen);
        }
        leftOut(bytes.length - done, pen);
    }

    /** Only the lines that hold the span. */
    void excerpt(Span span, boolean fault, Pen pen) {
        Span mark = mark(span);
        Span around = around(mark);
        Marks marked = new Marks();
        marked.add(mark, fault);
        if (!binary && around.start() > 0 && bytes[around.start() - 1] != '\n') {
            pen.write("...", Ink.ASIDE, Mark.NONE);
        }
        draw(around.start(), around.end(), marked, pen);
        if (!binary && around.end() < bytes.length && (around.end() < mark.end() || !lineBreak(around.end()))) {
            pen.write("...", Ink.ASIDE, Mark.NONE);
        }
    }

    private static void leftOut(int count, Pen pen) {
        if (count > 0) {
            pen.write(
                    "\n[" + Words.count(count, "byte") + " left out here; results.json has them]\n",
                    Ink.ASIDE,
                    Mark.NONE);
        }
    }

    private Span inside(Span span) {
        int start = Math.max(0, Math.min(span.start(), bytes.length));
        return new Span(start, Math.max(start, Math.min(span.end(), bytes.length)));
    }

    /** An empty span, as of an empty value, marks the byte beside it. */
    private Span mark(Span span) {
        Span inside = inside(span);
        if (inside.start() < inside.end()) {
            return inside;
        }
        int start = Math.min(inside.start(), bytes.length - 1);
        return inside(new Span(start, start + 1));
    }

    private Span around(Span mark) {
        int start = mark.start();
        int end = Math.min(mark.end(), start + SHOWN_OF_SPAN);
        if (binary) {
            return inside(new Span(start - start % HEX_ROW, (end + HEX_ROW - 1) / HEX_ROW * HEX_ROW));
        }
        while (start > 0 && start > mark.start() - CONTEXT && bytes[start - 1] != '\n') {
            start--;
        }
        int furthest = Math.min(bytes.length, end + CONTEXT);
        while (end < furthest && !lineBreak(end) && (end == 0 || bytes[end - 1] != '\n')) {
            end++;
        }
        // A cut inside a character would show as bytes that are not UTF-8.
        for (int i = 0; i < 3 && start > 0 && continuation(start); i++) {
            start--;
        }
        for (int i = 0; i < 3 && continuation(end); i++) {
            end++;
        }
        return new Span(start, end);
    }

    private boolean lineBreak(int at) {
        return bytes[at] == '\r' || bytes[at] == '\n';
    }

    private boolean continuation(int at) {
        return at < bytes.length && (bytes[at] & 0xC0) == 0x80;
    }

    private void draw(int start, int end, Marks marked, Pen pen) {
        Runs runs = new Runs(pen);
        if (binary) {
            hex(start, end, marked, runs);
        } else {
            for (int at = start; at < end; ) {
                at += character(at, marked, runs);
            }
        }
        runs.flush();
    }

    /** Draws what begins at this offset and returns its length in bytes. */
    private int character(int at, Marks marked, Runs runs) {
        byte first = bytes[at];
        if (first == '\r' && at + 1 < bytes.length && bytes[at + 1] == '\n') {
            if (marked.of(at, 2) != Mark.NONE) {
                runs.in(Ink.ESCAPE, marked.of(at, 2)).append("\\r\\n");
            }
            runs.in(Ink.TEXT, Mark.NONE).append('\n');
            return 2;
        }
        int length = first >= 0 ? 1 : utf8Length(at);
        if (length == 0) {
            runs.in(Ink.ESCAPE, marked.of(at, 1)).append(Visible.escapeByte(first));
            return 1;
        }
        int character = first >= 0 ? first : new String(bytes, at, length, UTF_8).codePointAt(0);
        Mark mark = marked.of(at, length);
        if (Visible.hidden(character)) {
            runs.in(Ink.ESCAPE, mark).append(Visible.escape(character)).append(first == '\n' ? "\n" : "");
        } else {
            runs.in(Ink.TEXT, mark).appendCodePoint(character);
        }
        return length;
    }

    /** Of the multi-byte character here, or 0 if there is none. */
    private int utf8Length(int at) {
        int length = Integer.numberOfLeadingZeros(~bytes[at] << 24);
        if (length < 2 || length > 4 || at + length > bytes.length) {
            return 0;
        }
        byte[] again = new String(bytes, at, length, UTF_8).getBytes(UTF_8);
        return Arrays.equals(again, 0, again.length, bytes, at, at + length) ? length : 0;
    }

    private void hex(int start, int end, Marks marked, Runs runs) {
        HexFormat hex = HexFormat.of();
        for (int row = start; row < end; row += HEX_ROW) {
            runs.in(Ink.ASIDE, Mark.NONE).append(row == start ? "" : "\n").append(hex.toHexDigits((short) row));
            int rowEnd = Math.min(end, row + HEX_ROW);
            for (int at = row; at < rowEnd; at++) {
                Mark mark = marked.of(at, 1);
                Mark between = at > row && marked.of(at - 1, 1) == mark ? mark : Mark.NONE;
                runs.in(Ink.TEXT, between).append(at == row ? "  " : " ");
                runs.in(Ink.TEXT, mark).append(hex.toHexDigits(bytes[at]));
            }
            runs.in(Ink.ASIDE, Mark.NONE)
                    .append("   ".repeat(row + HEX_ROW - rowEnd))
                    .append("  ");
            for (int at = row; at < rowEnd; at++) {
                runs.in(Ink.ASIDE, Mark.NONE).append(bytes[at] >= ' ' && bytes[at] <= '~' ? (char) bytes[at] : '.');
            }
        }
    }

    private static final class Marks {
        private final BitSet faults = new BitSet();
        private final BitSet warnings = new BitSet();

        void add(Span span, boolean fault) {
            (fault ? faults : warnings).set(span.start(), span.end());
        }

        /** Of the character that these bytes make. */
        Mark of(int at, int length) {
            if (faults.get(at) || faults.get(at + length - 1)) {
                return Mark.FAULT;
            }
            return warnings.get(at) || warnings.get(at + length - 1) ? Mark.WARNING : Mark.NONE;
        }
    }

    /** Joins neighbours that look alike, so that a pen gets few pieces. */
    private static final class Runs {
        private final Pen pen;
        private final StringBuilder text = new StringBuilder();
        private Ink ink = Ink.TEXT;
        private Mark mark = Mark.NONE;

        Runs(Pen pen) {
            this.pen = pen;
        }

        StringBuilder in(Ink nextInk, Mark nextMark) {
            if (nextInk != ink || nextMark != mark) {
                flush();
                ink = nextInk;
                mark = nextMark;
            }
            return text;
        }

        void flush() {
            if (!text.isEmpty()) {
                pen.write(text.toString(), ink, mark);
                text.setLength(0);
            }
        }
    }
}
