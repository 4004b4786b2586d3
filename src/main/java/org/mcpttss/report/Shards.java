package org.mcpttss.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mcpttss.result.Shard;

/** Finds the gaps in a set of shards. */
public final class Shards {
    private Shards() {}

    /** A sentence for each split of which some shard is not here. */
    public static List<String> missing(List<Shard> held) {
        Map<String, List<Shard>> splits = held.stream()
                .collect(Collectors.groupingBy(
                        shard -> shard.of() + " " + shard.split(), LinkedHashMap::new, Collectors.toList()));
        List<String> sentences = new ArrayList<>();
        for (List<Shard> split : splits.values()) {
            int of = split.get(0).of();
            Set<Integer> here = split.stream().map(Shard::number).collect(Collectors.toSet());
            List<String> absent = IntStream.rangeClosed(1, Math.min(of, Shard.MOST))
                    .filter(number -> !here.contains(number))
                    .mapToObj(Integer::toString)
                    .toList();
            if (!absent.isEmpty()) {
                sentences.add((absent.size() == 1 ? "Shard " : "Shards ") + String.join(", ", absent) + " of " + of
                        + (absent.size() == 1 ? " is" : " are") + " missing.");
            }
        }
        if (!sentences.isEmpty() && splits.size() > 1) {
            sentences.add("The shards were not split alike: they need the same cases, options and number of shards.");
        }
        return sentences;
    }
}
