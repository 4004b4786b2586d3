package org.mcpttss.input;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the name that a user probably meant. */
public final class Spelling {
    private static final int LONGEST = 200;

    private Spelling() {}

    public static Optional<String> nearest(String name, Collection<String> valid) {
        // A name with nothing left of it is no slip.
        return within(Math.min(name.length() - 1, Math.max(2, name.length() / 3)), name, valid);
    }

    public static Optional<String> within(int edits, String name, Collection<String> valid) {
        if (name.length() > LONGEST) {
            return Optional.empty();
        }
        return valid.stream()
                .sorted()
                .filter(candidate -> distance(name, candidate) <= edits)
                .min(Comparator.<String>comparingInt(candidate -> distance(name, candidate))
                        .thenComparing(candidate -> !sameLetters(name, candidate)));
    }

    /** Two swapped letters count as two edits, but are a likelier slip than two wrong ones. */
    private static boolean sameLetters(String first, String second) {
        return Arrays.equals(
                first.chars().sorted().toArray(), second.chars().sorted().toArray());
    }

    private static int distance(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
