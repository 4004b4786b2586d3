package org.mcpttss.referenceue.service;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.content.Tag;
import org.mcpttss.referenceue.net.Sip;

/**
 * What a location configuration asks for, in an emergency or outside one.
 *
 * @param items the element that lists what a report holds; null if there is none
 */
record ReportingRules(@Nullable Tag items, List<Trigger> triggers) {
    static final ReportingRules NONE = new ReportingRules(null, List.of());

    static ReportingRules of(Tag configuration, boolean emergency) {
        return new ReportingRules(
                configuration
                        .first(emergency ? "EmergencyLocationInformation" : "NonEmergencyLocationInformation")
                        .orElse(null),
                configuration
                        .first(emergency ? "EmergencyTriggeringCriteria" : "TriggeringCriteria")
                        .map(Trigger::under)
                        .orElse(List.of()));
    }

    ReportingRules updatedBy(ReportingRules update) {
        Map<String, Trigger> byId = new LinkedHashMap<>();
        Stream.concat(triggers.stream(), update.triggers.stream()).forEach(trigger -> byId.put(trigger.id(), trigger));
        return new ReportingRules(update.items == null ? items : update.items, List.copyOf(byId.values()));
    }

    /** With no list, a report holds all that the UE knows. */
    boolean asksFor(String item) {
        return items == null || items.first(item).isPresent();
    }

    Duration minimumInterval() {
        return Duration.ofSeconds(Optional.ofNullable(items)
                .flatMap(list -> list.text("minimumIntervalLength"))
                .flatMap(Sip::seconds)
                .orElse(0L));
    }
}
