package org.mcpttss.profile;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.mcpttss.input.Mapping;
import org.mcpttss.input.Position;
import org.mcpttss.input.Yaml;

/** Reads a profile, with {@code --set} and the environment applied. */
public final class ProfileLoader {
    private static final Map<String, String> IDENTITIES = Map.of(
            "users.b",
            "sip:user-b@mcptt.example.org",
            "users.c",
            "sip:user-c@mcptt.example.org",
            "users.d",
            "sip:user-d@mcptt.example.org",
            "users.partner",
            "sip:user-p@partner.example.net",
            "users.partner-2",
            "sip:user-q@partner.example.net",
            "aliases.c",
            "sip:dispatcher@mcptt.example.org",
            "aliases.a",
            "sip:driver@mcptt.example.org",
            "groups.b",
            "sip:group-b@mcptt.example.org",
            "groups.t",
            "sip:group-t@mcptt.example.org",
            "groups.a",
            "sip:group-a@mcptt.example.org");

    private ProfileLoader() {}

    /**
     * Reads a file.
     *
     * @param overrides each of the form key.path=value
     */
    public static Profile load(Path file, List<String> overrides, Map<String, String> environment) {
        String name = String.valueOf(file.getFileName()).replaceFirst("\\.ya?ml$", "");
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        Profile profile = read(new Source(Yaml.read(file).inCurrentFormat(), name, folder, overrides, environment));
        Set<String> names = new HashSet<>();
        for (Profile client : profile.clients()) {
            if (!names.add(client.name())) {
                throw client.source().expanded().position().error("another client has the same name");
            }
        }
        return profile;
    }

    /** The profile in which every key has its default. */
    public static Profile defaults(String name, List<String> overrides, Map<String, String> environment) {
        return read(new Source(Mapping.empty(Position.of("--set")), name, Path.of(""), overrides, environment));
    }

    static Profile read(Source source) {
        Mapping root = source.expanded()
                .only(
                        "format",
                        "name",
                        "ss",
                        "ue",
                        "users",
                        "groups",
                        "aliases",
                        "pics",
                        "upper-tester",
                        "timers",
                        "counters",
                        "waivers",
                        "workarounds",
                        "web",
                        "security",
                        OffNetwork.KEY,
                        "clients");
        Map<String, String> identities = new TreeMap<>(IDENTITIES);
        for (String section : List.of("users", "groups", "aliases")) {
            root.section(section)
                    .entries()
                    .forEach((key, entry) -> identities.put(section + "." + key, Addresses.uri(entry.value())));
        }
        Map<String, Profile.Capability> pics = new LinkedHashMap<>();
        root.section("pics")
                .entries()
                .forEach((key, entry) ->
                        pics.put(key, new Profile.Capability(entry.value().flag(), entry.position())));
        Mapping tester = root.section("upper-tester").only("kind", "url", "command", "listen", "checks");
        Profile.Ss ss = Sides.ss(root.section("ss"), root.section("ue"), source);
        Profile profile = new Profile(
                root.text("name", source.name()),
                ss,
                Sides.ue(root.section("ue"), ss, source),
                identities,
                pics,
                new TesterSection(source.folder()).tester(tester),
                tester.flag("checks", true),
                Timers.read(root.section("timers"), root.section("counters")),
                Waiver.read(root),
                Workaround.read(root.section("workarounds")),
                source);
        if (source.has("web")) {
            WebProfile.of(profile);
        }
        SecurityProfile.of(profile);
        if (source.has(OffNetwork.KEY)) {
            OffNetwork.of(profile);
        }
        return profile;
    }
}
