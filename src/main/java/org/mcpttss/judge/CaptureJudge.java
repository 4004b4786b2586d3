package org.mcpttss.judge;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcpttss.engine.Engine;
import org.mcpttss.engine.Notes;
import org.mcpttss.engine.Observer;
import org.mcpttss.engine.Setup;
import org.mcpttss.input.Position;
import org.mcpttss.message.Text;
import org.mcpttss.message.sip.SipDecoder;
import org.mcpttss.port.capture.CaptureReader;
import org.mcpttss.port.capture.CaptureSummary;
import org.mcpttss.profile.OffNetwork;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.ProfileLoader;
import org.mcpttss.protection.Protection;
import org.mcpttss.replay.Recording;
import org.mcpttss.result.CaseResult;
import org.mcpttss.result.Endpoint;
import org.mcpttss.result.RunInfo;
import org.mcpttss.result.RunResult;
import org.mcpttss.result.TraceEntry;
import org.mcpttss.result.Verdict;
import org.mcpttss.suite.Suite;
import org.mcpttss.suite.Version;
import org.mcpttss.testcase.CaseFile;
import org.mcpttss.testcase.Catalogue;
import org.mcpttss.testcase.TestCase;

/** Judges one capture file. */
public final class CaptureJudge {
    private static final Set<String> PROFILE_VALUES =
            Set.of("ss.psi", "ss.emergency-priority", "ss.peril-priority", "ue.mcptt-id", "ue.public-id");
    private static final Pattern ADDRESS_SETTING = Pattern.compile("(ss\\.host|ss\\.sip-port|ue\\.address)=(.*)");

    private static final Pattern LINK_SETTING = Pattern.compile("off-network\\.(interface|ue|group-address)=.*");

    private final Path file;
    private final Options options;
    private final Instant started = Instant.now();
    private final List<String> notChecked = new ArrayList<>();
    private final Set<String> problems = new LinkedHashSet<>();
    private final List<Frame> frames;
    private final CaptureSummary summary;
    private Profile profile;
    private boolean strict;
    private double timeScale;

    /**
     * What the user has given.
     *
     * @param profiles makes the user's profile, or the default one, with these settings under the user's own
     * @param hasProfile false if identities must come from the traffic
     * @param cases none to judge call by call
     */
    public record Options(
            Catalogue catalogue,
            Function<List<String>, Profile> profiles,
            boolean hasProfile,
            List<CaseFile> cases,
            boolean strict,
            double timeScale) {}

    /** Reads the file; throws {@link InputException} if it is no capture. */
    public CaptureJudge(Path file, Options options) {
        this.file = file;
        this.options = options;
        profile = options.profiles().apply(List.of());
        strict = options.strict();
        timeScale = options.timeScale();
        Sifter.Kept forCalls = profile.supports("security") ? Sifter.Kept.RTCP : Sifter.Kept.NONE;
        Sifter sifter = new Sifter(
                options.cases().isEmpty() ? forCalls : Sifter.Kept.ALL,
                OffNetwork.of(profile).port());
        try {
            summary = CaptureReader.read(file, sifter);
        } catch (NoSuchFileException e) {
            throw Position.of(file.toString()).error("no such file");
        } catch (IOException e) {
            throw Position.of(file.toString())
                    .error(String.valueOf(e.getMessage()).replace(file + ": ", ""));
        }
        frames = sifter.finish();
        if (summary.cutOff()) {
            problems.add("The capture file is cut off; it was judged as far as it goes.");
        }
        if (sifter.isFull()) {
            problems.add("Only the first " + Sifter.MOST_FRAMES + " messages or " + (Sifter.MOST_BYTES >> 20)
                    + " MiB were judged; split the capture with editcap.");
        }
    }

    /** Throws {@link InputException} if the client or its identities are ambiguous and there is no profile. */
    public RunResult judge() {
        List<CaseResult> results = new ArrayList<>();
        List<CaseFile> foreign = new ArrayList<>();
        for (CaseFile testCase : options.cases()) {
            List<CaseResult> own = ownRecordings(testCase);
            results.addAll(own);
            if (own.isEmpty()) {
                foreign.add(testCase);
            }
        }
        List<CaseFile> offNetwork =
                foreign.stream().filter(CaseFile::isOffNetwork).toList();
        foreign.removeAll(offNetwork);
        boolean monpCalls =
                options.cases().isEmpty() && frames.stream().anyMatch(frame -> frame.kind() == Frame.Kind.MONP);
        if (monpCalls || !offNetwork.isEmpty()) {
            results.addAll(offNetwork(offNetwork));
        }
        if (monpCalls ? !Client.candidates(frames).isEmpty() : options.cases().isEmpty() || !foreign.isEmpty()) {
            client().ifPresent(client ->
                    results.addAll(options.cases().isEmpty() ? calls(client) : follow(foreign, client)));
        }
        if (!results.isEmpty() && results.stream().allMatch(result -> result.verdict() == Verdict.SKIPPED)) {
            problems.add("Nothing was judged: "
                    + (options.cases().isEmpty()
                            ? "no call in the capture has a default table yet."
                            : "the profile rules out every case."));
        }
        RunInfo info = new RunInfo(
                Version.get(),
                profile.name(),
                "the capture " + file.getFileName(),
                profile.settings(),
                started,
                Duration.between(started, Instant.now()).toMillis(),
                strict,
                timeScale,
                Stream.concat(Suite.NEVER_CHECKED.stream(), notChecked.stream()).toList(),
                List.copyOf(problems));
        return new RunResult(info, results);
    }

    private String ending() {
        return summary.cutOff()
                ? "The capture file is cut off before the case ends."
                : "The capture ends before the case does.";
    }

    /** Each run of this case that the harness itself recorded in the file, with the user's actions. */
    private List<CaseResult> ownRecordings(CaseFile testCase) {
        List<Integer> starts = IntStream.range(0, frames.size())
                .filter(i -> start(frames.get(i)).isPresent())
                .boxed()
                .toList();
        List<CaseResult> results = new ArrayList<>();
        for (int i = 0; i < starts.size(); i++) {
            Notes.Start start = start(frames.get(starts.get(i))).orElseThrow();
            if (start.caseId().equals(testCase.id())) {
                List<Frame> own =
                        frames.subList(starts.get(i), i + 1 < starts.size() ? starts.get(i + 1) : frames.size());
                Profile recorded = ProfileLoader.defaults("capture", settings(start), Map.of());
                profile = options.hasProfile()
                        ? options.profiles().apply(List.of())
                        : options.profiles().apply(settings(start));
                // A run may have cases of both kinds, and one key file.
                profile = recorded.supports("security") ? profile : profile.unprotected();
                Endpoint address = recorded.ue().address();
                Profile linked = profile.with(settings(start).stream()
                        .filter(LINK_SETTING.asMatchPredicate())
                        .toList());
                Profile used = address == null ? linked : linked.reaching(address, recorded.tester());
                strict |= start.strict();
                timeScale = Math.min(timeScale, start.timeScale());
                Setup setup = new Setup(used, options.strict() || start.strict(), start.timeScale(), start.leftovers());
                results.add(Keys.opened(Events.own(own, recorded, testCase.isOffNetwork(), ending()), used)
                        .play(plan(testCase), setup, SipDecoder::decode, Observer.NONE));
            }
        }
        return results;
    }

    private static Optional<Notes.Start> start(Frame frame) {
        return frame.kind() == Frame.Kind.NOTE ? Notes.readStart(Sifter.noteText(frame)) : Optional.empty();
    }

    /** A capture comes from elsewhere, so it may not have a name looked up. */
    private static List<String> settings(Notes.Start start) {
        return start.settings().stream()
                .filter(setting -> {
                    var address = ADDRESS_SETTING.matcher(setting);
                    return !address.matches()
                            || address.group(2)
                                    .matches(
                                            "\\d+|\\d+(\\.\\d+){3}(:\\d+)?|\\[?[0-9a-f]*:[0-9a-f]*:[0-9a-f:]*(]:\\d+)?");
                })
                .toList();
    }

    private TestCase plan(CaseFile testCase) {
        return options.catalogue().plan(List.of(testCase), profile).get(0);
    }

    private Optional<Client> client() {
        return new ClientChoice(file, frames, summary).choose(profile, options.hasProfile(), problems);
    }

    /** Sets the profile from a note of this harness, unless the user has given one. */
    private boolean knowsProfile() {
        if (options.hasProfile()) {
            return true;
        }
        Optional<Notes.Start> start =
                frames.stream().flatMap(frame -> start(frame).stream()).findFirst();
        start.ifPresent(note -> profile = options.profiles().apply(settings(note)));
        return start.isPresent();
    }

    /** All clients there are alike, so only a profile can say which is meant. With no cases, call by call. */
    private List<CaseResult> offNetwork(List<CaseFile> cases) {
        if (!knowsProfile() || !profile.supports(OffNetwork.KEY)) {
            problems.add("Off-network traffic was not judged: that needs a profile with an off-network section.");
            return List.of();
        }
        OffNetwork link = OffNetwork.of(profile);
        Setup setup = new Setup(profile, strict, timeScale, Set.of());
        if (frames.stream()
                .noneMatch(frame -> frame.kind() == Frame.Kind.MONP
                        && frame.packet().from().host().equals(link.ue()))) {
            problems.add("Off-network traffic was not judged: the capture has no MONP from " + link.ue() + " to port "
                    + link.port() + ".");
            return List.of();
        } else if (cases.isEmpty()) {
            notChecked.add(
                    "Off-network, with no case named: order, timing, and whether a message fits those before it.");
            return new OffNetworkTraffic(link).calls(frames, options.catalogue().defaults(profile, Set.of()), setup);
        }
        return follow(cases, setup, rest -> Events.amongClients(rest, link, summary.lastMicros(), ending()));
    }

    /** Sets the profile, and returns the values of it that are only defaults. */
    private Set<String> identify(Client client) {
        if (knowsProfile()) {
            return Set.of();
        }
        Identities identities = new Identities(frames, client);
        // A key that the user has set is not overridden by a made-up value.
        Set<String> given = PROFILE_VALUES.stream()
                .filter(key -> !options.profiles()
                        .apply(List.of(key + "=sip:probe"))
                        .values()
                        .getOrDefault(key, "")
                        .equals("sip:probe"))
                .collect(Collectors.toSet());
        if (!identities.rivalServices().isEmpty() && !given.contains("ss.psi")) {
            throw Position.of(file.toString())
                    .error("the client calls both "
                            + Text.excerpt(identities.rivalServices().get(0)) + " and "
                            + Text.excerpt(identities.rivalServices().get(1))
                            + "; say which is the server with --profile or --set ss.psi=...");
        }
        Map<String, String> learnt = identities.settings();
        learnt.keySet()
                .removeIf(key -> given.contains(key) || (options.cases().isEmpty() && !PROFILE_VALUES.contains(key)));
        profile = options.profiles()
                .apply(learnt.entrySet().stream().map(Object::toString).toList());
        if (!learnt.isEmpty()) {
            notChecked.add("Whether these are the right ones, since they come from the traffic and not from a profile: "
                    + learnt.toString().replaceAll("^.|.$", "") + ".");
        }
        return PROFILE_VALUES.stream()
                .filter(key -> !learnt.containsKey(key) && !given.contains(key))
                .collect(Collectors.toSet());
    }

    private List<CaseResult> follow(List<CaseFile> cases, Client client) {
        identify(client);
        Keys.demandFor(frames, client, profile, file);
        Optional<Protection> keys = Protection.recorded(profile);
        Setup setup = new Setup(profile.reaching(client.address(), profile.tester()), strict, timeScale, Set.of());
        return follow(cases, setup, rest -> {
            List<Frame> before = frames.subList(0, frames.size() - rest.size());
            Recording wire = Events.foreign(rest, client, summary.lastMicros(), ending());
            return keys.map(known -> Keys.opened(wire, Keys.after(before, client, known)))
                    .orElse(wire);
        });
    }

    /** Each case starts where the one before it ended. */
    private List<CaseResult> follow(List<CaseFile> cases, Setup setup, Function<List<Frame>, Recording> recording) {
        List<CaseResult> results = new ArrayList<>();
        long from = 0;
        for (CaseFile testCase : cases) {
            long after = from;
            List<Frame> rest =
                    frames.stream().filter(frame -> frame.micros() >= after).toList();
            TestCase plan = plan(testCase);
            Optional<CaseResult> skipped = Engine.skipped(plan, profile);
            if (skipped.isPresent() || rest.isEmpty()) {
                results.add(skipped.orElseGet(
                        () -> Engine.notRun(plan, Verdict.INCONC, "The capture ends before the case begins.")));
                continue;
            }
            CaseResult result = recording.apply(rest).play(plan, setup, SipDecoder::decode, Observer.NONE);
            results.add(result);
            from = rest.get(0).micros()
                    + result.trace().stream()
                            .mapToLong(TraceEntry::micros)
                            .max()
                            .orElse(0)
                    + 1;
        }
        return results;
    }

    private List<CaseResult> calls(Client client) {
        Set<String> unknown = identify(client);
        Keys.demandFor(frames, client, profile, file);
        notChecked.add(
                "Order, timing, missing messages, speech and the user's side: with no case named, each SIP and floor message is judged alone.");
        return new Calls(
                        client, options.catalogue().defaults(profile, unknown), new Setup(profile, strict, 1, Set.of()))
                .judge(Keys.opened(frames, client, profile));
    }
}
