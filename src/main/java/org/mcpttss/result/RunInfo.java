package org.mcpttss.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The circumstances of a run: what a reader needs to know how far to trust it.
 *
 * @param harness the version of mcptt-ss
 * @param profile the profile's name
 * @param source what was judged, such as "the built-in reference UE" or "the capture field.pcap"
 * @param settings the profile's values that are worth showing; never a secret
 * @param timeScale below 1 if the tables' waits were shortened
 * @param notChecked what no case of this run judged, a sentence each
 * @param problems why the run is not whole (an interruption, a cut-off capture), a sentence each
 * @param capabilities whether the client has each one that a case asked for or the profile names
 * @param repeats how often each case was to run
 * @param shards those that it holds; empty if its selection was not split
 * @param baseline null if it was held against none
 */
public record RunInfo(
        String harness,
        String profile,
        String source,
        Map<String, String> settings,
        Instant started,
        long durationMillis,
        boolean strict,
        double timeScale,
        List<String> notChecked,
        List<String> problems,
        @JsonSetter(nulls = Nulls.AS_EMPTY) Map<String, Boolean> capabilities,
        @JsonSetter(nulls = Nulls.AS_EMPTY) Integer repeats,

        @JsonSetter(nulls = Nulls.AS_EMPTY) @JsonInclude(JsonInclude.Include.NON_EMPTY)
        List<Shard> shards,

        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<KnownFailure> baseline) {

    public RunInfo {
        repeats = Math.max(1, repeats);
    }

    /** A run that is neither repeated, split nor held against a baseline. */
    public RunInfo(
            String harness,
            String profile,
            String source,
            Map<String, String> settings,
            Instant started,
            long durationMillis,
            boolean strict,
            double timeScale,
            List<String> notChecked,
            List<String> problems) {
        this(
                harness,
                profile,
                source,
                settings,
                started,
                durationMillis,
                strict,
                timeScale,
                notChecked,
                problems,
                Map.of(),
                1,
                List.of(),
                null);
    }

    /** This run once it has ended. */
    public RunInfo ended(long millis, List<String> allProblems) {
        return new RunInfo(
                harness,
                profile,
                source,
                settings,
                started,
                millis,
                strict,
                timeScale,
                notChecked,
                allProblems,
                capabilities,
                repeats,
                shards,
                baseline);
    }

    public RunInfo declaring(Map<String, Boolean> declared) {
        return copy(declared, repeats, shards, baseline);
    }

    public RunInfo repeated(int times) {
        return copy(capabilities, times, shards, baseline);
    }

    public RunInfo holding(List<Shard> held) {
        return copy(capabilities, repeats, held, baseline);
    }

    public RunInfo against(List<KnownFailure> known) {
        return copy(capabilities, repeats, shards, known);
    }

    private RunInfo copy(
            Map<String, Boolean> declared, int times, List<Shard> held, @Nullable List<KnownFailure> known) {
        return new RunInfo(
                harness,
                profile,
                source,
                settings,
                started,
                durationMillis,
                strict,
                timeScale,
                notChecked,
                problems,
                declared,
                times,
                held,
                known);
    }
}
