package org.mcpttss.result;

/**
 * One part of a selection that was split over several runs.
 *
 * @param number from 1
 * @param split the same in shards that belong together: a digest of which case went where
 */
public record Shard(int number, int of, String split) {
    public static final int MOST = 256;
}
