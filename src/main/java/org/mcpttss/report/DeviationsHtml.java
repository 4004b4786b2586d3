package org.mcpttss.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Finding;

/** The findings that several cases share, each once with its count. */
final class DeviationsHtml {
    private static final int KINDS_SHOWN = 30;
    private static final int VALUES_SHOWN = 3;
    private static final int CASES_LINKED = 40;

    private enum Effect {
        FAULT,
        WAIVED,
        WARNING;

        static Effect of(Finding finding) {
            return finding.fails() ? FAULT : finding.waiver() != null ? WAIVED : WARNING;
        }
    }

    private record Sighting(Attempt attempt, Finding finding) {
        List<Object> key(String what) {
            return List.of(Effect.of(finding), finding.field(), what);
        }
    }

    private record Kind(Effect effect, int cases, List<Sighting> sightings) {}

    private final List<Attempt> ranked;
    private final Map<Set<List<String>>, Attempt> firstWithFaults = new HashMap<>();

    DeviationsHtml(List<Attempt> ranked) {
        this.ranked = ranked;
    }

    /** A case that was asked about earlier and has the very same faults, so that this one can stay folded. */
    @Nullable
    Attempt failsLike(Attempt attempt) {
        CaseResult result = attempt.result();
        Set<List<String>> faults = result.faults().stream()
                .map(fault -> List.of(fault.field(), fault.expected(), fault.actual()))
                .collect(Collectors.toSet());
        return result.decidedByItsFaults() ? firstWithFaults.putIfAbsent(faults, attempt) : null;
    }

    /** With {@code all}, also those of a single case, which may be out of sight in a large run. */
    void draw(Html html, boolean all) {
        Map<Boolean, List<Kind>> kinds = kinds().filter(kind -> all || kind.cases() > 1)
                .sorted(Comparator.comparing(Kind::effect).thenComparing(kind -> -kind.cases()))
                .collect(Collectors.partitioningBy(kind -> kind.effect() == Effect.FAULT));
        String where = all ? " of all cases" : " that several cases share";
        table(html, true, "Faults" + where, kinds.getOrDefault(true, List.of()));
        table(html, false, "Warnings and waived faults" + where, kinds.getOrDefault(false, List.of()));
    }

    /** By field and expectation; where that differs from case to case, as a Call-ID does, by field and clause. */
    private Stream<Kind> kinds() {
        Stream<Sighting> sightings = ranked.stream()
                .flatMap(attempt -> attempt.result().findings().stream().map(one -> new Sighting(attempt, one)));
        List<Kind> alike = grouped(sightings, Finding::expected);
        Stream<Sighting> lone =
                alike.stream().filter(kind -> kind.cases() == 1).flatMap(kind -> kind.sightings().stream());
        return Stream.concat(alike.stream().filter(kind -> kind.cases() > 1), grouped(lone, Words::ground).stream());
    }

    private static List<Kind> grouped(Stream<Sighting> sightings, Function<Finding, String> by) {
        Map<List<Object>, List<Sighting>> groups = sightings.collect(Collectors.groupingBy(
                one -> one.key(by.apply(one.finding())), LinkedHashMap::new, Collectors.toList()));
        return groups.values().stream()
                .map(group -> new Kind(
                        Effect.of(group.get(0).finding()), oneForEachCase(group).size(), group))
                .toList();
    }

    private static List<Sighting> oneForEachCase(List<Sighting> sightings) {
        Map<String, Sighting> first = new LinkedHashMap<>();
        sightings.forEach(one -> first.putIfAbsent(one.attempt().result().id(), one));
        return List.copyOf(first.values());
    }

    private static void table(Html html, boolean open, String title, List<Kind> kinds) {
        if (kinds.isEmpty()) {
            return;
        }
        String shown = kinds.size() > KINDS_SHOWN ? "the first " + KINDS_SHOWN + " of " : "";
        html.fold(open, "tally", title, shown + Words.count(kinds.size(), "kind"));
        html.open("table", "").headings("Cases", "Field and clause", "Expected", "Actual");
        kinds.stream().limit(KINDS_SHOWN).forEach(kind -> row(html, kind));
        html.close("table").close("details");
    }

    private static void row(Html html, Kind kind) {
        html.open("tr", kind.effect() == Effect.FAULT ? "fault" : "warning");
        html.element("th", "", Words.number(kind.cases())).open("td", "");
        html.element("b", "mono", kind.sightings().get(0).finding().field());
        if (kind.effect() == Effect.WAIVED) {
            html.text(" ").element("span", "warned", "waived");
        }
        values(html, "aside", kind, Words::ground);
        html.close("td").open("td", "");
        values(html, "mono", kind, Finding::expected);
        html.close("td").open("td", "");
        values(html, "mono actual", kind, Finding::actual);
        html.close("td").close("tr").open("tr", "").element("td", "", "").open("td", "places", "colspan", "3");
        oneForEachCase(kind.sightings()).stream()
                .limit(CASES_LINKED)
                .forEach(one -> html.link(
                                Attempt.fragment(
                                        one.attempt().anchor(one.finding().step())),
                                one.attempt().name())
                        .text(" "));
        if (kind.cases() > CASES_LINKED) {
            html.text("and " + Words.number(kind.cases() - CASES_LINKED) + " more");
        }
        html.close("td").close("tr");
    }

    private static void values(Html html, String classes, Kind kind, Function<Finding, String> value) {
        List<String> all = kind.sightings().stream()
                .map(Sighting::finding)
                .map(value)
                .distinct()
                .toList();
        all.stream().limit(VALUES_SHOWN).forEach(text -> html.element("div", classes, Visible.clipped(text, 200)));
        if (all.size() > VALUES_SHOWN) {
            html.element("div", "aside", "and " + Words.count(all.size() - VALUES_SHOWN, "other"));
        }
    }
}
