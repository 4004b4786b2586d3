package org.mcpttss.profile;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.mcpttss.input.Durations;
import org.mcpttss.result.Endpoint;

/** A profile as flat keys and values, with none of its secrets. */
record Settings(Profile profile) {
    Map<String, String> shown() {
        Map<String, String> settings = expanded();
        settings.replaceAll(profile.source().unexpanded()::getOrDefault);
        for (int i = 0; i < profile.waivers().size(); i++) {
            settings.put("waiver." + (i + 1), profile.waivers().get(i).text());
        }
        return settings;
    }

    private Map<String, String> expanded() {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("ss.psi", profile.ss().psi());
        settings.put("ue.mcptt-id", profile.ue().mcpttId());
        settings.put("ue.public-id", profile.ue().publicId());
        settings.put("ue.transport", profile.ue().transport());
        settings.put("ue.max-calls", String.valueOf(profile.ue().maxCalls()));
        if (profile.ue().preamble() != Preamble.NONE) {
            settings.put("ue.preamble", profile.ue().preamble().word());
            settings.put("ue.auth.scheme", profile.ue().auth().scheme());
        }
        if (profile.source().has("security")) {
            new TreeSet<>(Profile.PROTECTIONS.values())
                    .forEach(key -> settings.put("security." + key, String.valueOf(profile.protects(key))));
        }
        settings.put("upper-tester.kind", profile.tester().kind());
        settings.put("timers.reply", Durations.text(profile.timers().reply()));
        profile.pics()
                .forEach((key, capability) -> settings.put("pics." + key, String.valueOf(capability.supported())));
        profile.workarounds().forEach(workaround -> settings.put("workarounds." + workaround.key(), "true"));
        return settings;
    }

    Map<String, String> reproduction(Endpoint local) {
        Map<String, String> all = new TreeMap<>(expanded());
        all.putAll(profile.given());
        if (profile.source().has(OffNetwork.KEY)) {
            all.putAll(OffNetwork.of(profile).settings());
        }
        all.put("name", profile.source().unexpanded().getOrDefault("name", profile.name()));
        all.put("timers.upper-tester", profile.timers().upperTester().toMillis() + "ms");
        all.put("ss.host", local.host());
        all.put("ss.sip-port", String.valueOf(local.port()));
        if (profile.ss().tlsPort() != null) {
            all.put("ss.tls-port", String.valueOf(profile.ss().tlsPort()));
        }
        Endpoint advertise = profile.ss().advertise();
        if (advertise != null) {
            all.put("ss.advertise", advertise.port() == 0 ? advertise.uriHost() : advertise.toString());
        }
        all.put("upper-tester.checks", String.valueOf(profile.checks()));
        if (profile.ue().address() != null) {
            all.put("ue.address", profile.ue().address().toString());
        }
        if (profile.ue().preamble() != Preamble.NONE) {
            all.putAll(profile.ue().auth().reproduction());
        }
        for (int i = 0; i < profile.waivers().size(); i++) {
            Waiver waiver = profile.waivers().get(i);
            String key = "waivers." + (i + 1);
            all.putAll(Map.of(
                    key + ".field",
                    waiver.field(),
                    key + ".clause",
                    waiver.clause(),
                    key + ".case",
                    waiver.cases(),
                    key + ".reason",
                    waiver.reason()));
        }
        if (!profile.tester().operator()) {
            // A recording runs no adapter; it matters only that this was one.
            all.put("upper-tester.kind", "exec");
            all.put("upper-tester.command", "recorded");
        }
        // These are read back as --set is, which would look for a variable.
        all.replaceAll((key, value) -> value.replace("${", "$${"));
        return all;
    }
}
