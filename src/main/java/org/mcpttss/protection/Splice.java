package org.mcpttss.protection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.mcpttss.result.Span;

/** Replacements in a text, all by its first offsets. One that overlaps an earlier one is left out. */
final class Splice {
    private final String text;
    private final List<Map.Entry<Span, String>> cuts = new ArrayList<>();

    Splice(String text) {
        this.text = text;
    }

    void replace(Span span, String replacement) {
        cuts.add(Map.entry(span, replacement));
    }

    String result() {
        cuts.sort(Comparator.comparingInt(cut -> cut.getKey().start()));
        StringBuilder out = new StringBuilder();
        int at = 0;
        for (Map.Entry<Span, String> cut : cuts) {
            if (cut.getKey().start() >= at) {
                out.append(text, at, cut.getKey().start()).append(cut.getValue());
                at = cut.getKey().end();
            }
        }
        return out.append(text, at, text.length()).toString();
    }
}
