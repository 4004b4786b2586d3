package org.mcpttss.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.mcpttss.input.Json;
import org.mcpttss.result.Endpoint;

/**
 * The events that are not packets, as lines of JSON. They go into the trace and so into the run's pcap, which can
 * then be judged again with the user's actions in it.
 */
public final class Notes {
    private static final String EVENT = "event";
    private static final String SETTING = "set:";

    /** The harness writes none, but a capture comes from elsewhere and must not read the environment. */
    private static final Pattern UNESCAPED_VARIABLE = Pattern.compile("(?<!\\$)\\$\\{");

    private Notes() {}

    /**
     * What the first note of a case says.
     *
     * @param settings as {@code --set} takes them
     */
    public record Start(
            String caseId, List<String> settings, boolean strict, double timeScale, Set<String> leftovers) {}

    static String start(String caseId, Setup setup, Optional<Endpoint> local) {
        Map<String, Object> note = note("start");
        note.put("case", caseId);
        note.put("strict", setup.strict());
        note.put("time-scale", setup.timeScale());
        note.put("leftovers", String.join(" ", new TreeSet<>(setup.leftovers())));
        setup.profile()
                .reproduction(local.orElse(setup.profile().ss().sip()))
                .forEach((key, value) -> note.put(SETTING + key, value));
        return Json.write(note);
    }

    static String asked(UserRequest request) {
        Map<String, Object> note = note("asked");
        note.putAll(request.json());
        if (request.toNetwork()) {
            note.put("network", true);
        }
        return Json.write(note);
    }

    static String of(Event event) {
        Map<String, Object> note;
        if (event instanceof Event.Answered answered) {
            note = note("answered");
            note.put("step", answered.step());
            note.put("result", answered.result());
        } else if (event instanceof Event.Stalled stalled) {
            note = note("stalled");
            note.put("step", stalled.step());
            note.put("micros", String.valueOf(stalled.micros()));
        } else if (event instanceof Event.Broken broken) {
            note = note("broken");
            note.put("step", Objects.requireNonNullElse(broken.step(), ""));
            note.put("reason", broken.reason());
        } else {
            note = note("stopped");
            note.put("reason", ((Event.Stopped) event).reason());
        }
        return Json.write(note);
    }

    static String end() {
        return Json.write(note("end"));
    }

    private static Map<String, Object> note(String event) {
        Map<String, Object> note = new LinkedHashMap<>();
        note.put(EVENT, event);
        return note;
    }

    public static Optional<Start> readStart(String json) {
        Map<String, String> note = members(json);
        String scale = note.getOrDefault("time-scale", "");
        if (!"start".equals(note.get(EVENT)) || !scale.matches("1\\.0|0\\.\\d{1,20}|\\d\\.\\d{1,20}E-\\d")) {
            return Optional.empty();
        }
        List<String> settings = note.entrySet().stream()
                .filter(member -> member.getKey().startsWith(SETTING))
                .map(member -> member.getKey().substring(SETTING.length()) + "="
                        + UNESCAPED_VARIABLE.matcher(member.getValue()).replaceAll("\\$$0"))
                .toList();
        return Optional.of(new Start(
                note.getOrDefault("case", ""),
                settings,
                "true".equals(note.get("strict")),
                Double.parseDouble(scale),
                Set.copyOf(List.of(note.getOrDefault("leftovers", "").split(" ", -1)))));
    }

    /** The event that a note stands for; nothing for the first and the last note of a case. */
    public static Optional<Event> readEvent(String json) {
        Map<String, String> note = members(json);
        String step = note.getOrDefault("step", "");
        String reason = note.getOrDefault("reason", "");
        return Optional.ofNullable(
                switch (note.getOrDefault(EVENT, "")) {
                    case "asked" -> new Event.Asked(step);
                    case "answered" -> new Event.Answered(step, note.getOrDefault("result", ""));
                    case "broken" -> new Event.Broken(step.isEmpty() ? null : step, reason);
                    case "stalled" ->
                        note.getOrDefault("micros", "").matches("\\d{1,12}")
                                ? new Event.Stalled(step, Long.parseLong(note.getOrDefault("micros", "")))
                                : null;
                    case "stopped" -> new Event.Stopped(reason);
                    default -> null;
                });
    }

    private static Map<String, String> members(String json) {
        return Json.members(json.getBytes(UTF_8)).orElse(Map.of());
    }
}
