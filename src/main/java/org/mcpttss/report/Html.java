package org.mcpttss.report;

import org.mcpttss.result.Verdict;

/** Builds markup. Tags and classes are literals of ours; every text and attribute value is escaped here. */
final class Html {
    private static final int LONGEST_TEXT = 2000;

    private final StringBuilder out = new StringBuilder();

    /** Opens a tag; {@code attributes} are names and values in turn. */
    Html open(String tag, String classes, String... attributes) {
        out.append('<').append(tag);
        if (!classes.isEmpty()) {
            out.append(" class=\"").append(classes).append('"');
        }
        for (int i = 0; i < attributes.length; i += 2) {
            out.append(' ').append(attributes[i]).append("=\"");
            escape(Visible.text(attributes[i + 1]));
            out.append('"');
        }
        out.append('>');
        return this;
    }

    Html close(String tag) {
        out.append("</").append(tag).append('>');
        return this;
    }

    Html text(String text) {
        escape(Visible.clipped(text, LONGEST_TEXT));
        return this;
    }

    Html element(String tag, String classes, String text) {
        return open(tag, classes).text(text).close(tag);
    }

    Html link(String href, String text) {
        return open("a", "", "href", href).text(text).close("a");
    }

    Html badge(Verdict verdict) {
        return badge(verdict.name());
    }

    /** Of a verdict's name, or of another {@link Remarks#label}. */
    Html badge(String label) {
        return element("span", "badge " + label, label);
    }

    /** Says where the rest is, if there is any. */
    void leftOut(int count, String noun) {
        if (count > 0) {
            element("p", "capped", "results.json has " + Words.count(count, "more " + noun) + ".");
        }
    }

    /** Text of many lines inside a {@code pre}. */
    Html lines(String text) {
        text.lines().forEach(line -> text(line.replace("\t", "    ")).out.append('\n'));
        return this;
    }

    Html headings(String... names) {
        open("thead", "").open("tr", "");
        for (String name : names) {
            element("th", "", name);
        }
        return close("tr").close("thead");
    }

    /** Opens a folded part; the caller closes its {@code details}. */
    Html fold(String classes, String title, String aside) {
        return fold(false, classes, title, aside);
    }

    Html fold(boolean open, String classes, String title, String aside) {
        open("details", "fold " + classes, open ? new String[] {"open", ""} : new String[0]);
        open("summary", "").text(title + " ");
        return element("span", "aside", aside).close("summary");
    }

    /** Draws a message's bytes inside a {@code pre}. */
    Wire.Pen pen() {
        return (text, ink, mark) -> {
            if (mark != Wire.Mark.NONE) {
                open("mark", mark == Wire.Mark.WARNING ? "warning" : "");
            }
            switch (ink) {
                case TEXT -> escape(text);
                case ESCAPE -> open("i", "").escape(text).close("i");
                case ASIDE -> open("span", "aside").escape(text).close("span");
            }
            if (mark != Wire.Mark.NONE) {
                close("mark");
            }
        };
    }

    private Html escape(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '"' -> out.append("&quot;");
                default -> out.append(c);
            }
        }
        return this;
    }

    int length() {
        return out.length();
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
