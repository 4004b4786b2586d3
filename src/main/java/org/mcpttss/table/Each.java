package org.mcpttss.table;

import java.util.Collection;
import java.util.function.Predicate;

/** Tests on the few items of a row. They run for every message, and a stream would cost more than the test. */
final class Each {
    private Each() {}

    static <T> boolean any(Collection<T> items, Predicate<T> test) {
        for (T item : items) {
            if (test.test(item)) {
                return true;
            }
        }
        return false;
    }

    static <T> boolean all(Collection<T> items, Predicate<T> test) {
        return !any(items, test.negate());
    }
}
