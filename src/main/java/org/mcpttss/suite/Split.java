package org.mcpttss.suite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mcpttss.result.Shard;
import org.mcpttss.testcase.TestCase;

/**
 * One shard's share of a selection. Every machine works out the whole split for itself, so it rests on nothing but the
 * cases' expected durations and their ids.
 *
 * @param cases in the selection's order
 */
public record Split(Shard shard, List<TestCase> cases) {
    private static final int DIGEST_BYTES = 6;

    /**
     * Gives each case, the longest first, to the shard that has the least to do so far.
     *
     * @param number from 1
     * @param cost zero for a case that will be skipped
     */
    public static Split of(List<TestCase> selection, Function<TestCase, Duration> cost, int number, int count) {
        Map<String, Duration> costs = selection.stream().collect(Collectors.toMap(TestCase::id, cost));
        List<String> longestFirst = costs.keySet().stream()
                .sorted(Comparator.<String, Duration>comparing(costs::get)
                        .reversed()
                        .thenComparing(id -> id))
                .toList();
        List<Duration> loads = new ArrayList<>(Collections.nCopies(count, Duration.ZERO));
        Map<String, Integer> homes = new TreeMap<>();
        for (String id : longestFirst) {
            int idlest = loads.indexOf(Collections.min(loads));
            loads.set(idlest, loads.get(idlest).plus(requireNonNull(costs.get(id))));
            homes.put(id, idlest + 1);
        }
        return new Split(
                new Shard(number, count, digest(homes.toString())),
                selection.stream()
                        .filter(one -> Objects.equals(homes.get(one.id()), number))
                        .toList());
    }

    private static String digest(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
            return HexFormat.of().formatHex(digest, 0, DIGEST_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
