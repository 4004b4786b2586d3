package org.mcpttss.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.mcpttss.input.InputException;
import org.mcpttss.input.Position;
import org.mcpttss.port.ServedWire;
import org.mcpttss.port.Wire;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.ProfileLoader;
import org.mcpttss.profile.ProfileText;
import org.mcpttss.report.Visible;
import org.mcpttss.result.Packet;
import org.mcpttss.security.ca.TestCa;
import org.mcpttss.server.FirstContact;
import org.mcpttss.server.SipCore;
import org.mcpttss.server.web.Services;

/** Writes a commented profile, if asked from what a client shows of itself. */
final class InitCommand implements Command {
    private static final Flag LISTEN =
            new Flag("listen", "", "learns the address, transport and identities from the client's first messages");
    private static final Flag WAIT =
            new Flag("wait", "SECONDS", "how long --listen waits for the client; 120 if not given");

    /** A client has said all that it will say by itself when nothing is learnt for this long. */
    private static final Duration QUIET = Duration.ofSeconds(2);

    @Override
    public Usage usage() {
        return new Usage(
                "init",
                "[FILE]",
                "writes a commented profile, by default to profile.yaml",
                List.of(LISTEN, WAIT, Flag.SET));
    }

    @Override
    public Exit run(Arguments arguments, Host host) {
        if (arguments.operands().size() > 1) {
            throw Arguments.PROGRAM.error("init writes one file");
        } else if (arguments.has(WAIT) && !arguments.has(LISTEN)) {
            throw Arguments.PROGRAM.error("--wait needs --listen");
        }
        Path file = Path.of(arguments.operands().stream().findFirst().orElse("profile.yaml"));
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw Position.of(Host.shown(file)).error("this file exists, and init overwrites none: name another");
        }
        List<String> given = arguments.all(Flag.SET);
        Profile profile = ProfileLoader.defaults("init", given, host.environment());
        List<String> settings = new ArrayList<>(
                List.of("name=" + literal(String.valueOf(file.getFileName()).replaceFirst("\\.ya?ml$", ""))));
        if (profile.supports("security")) {
            settings.add("ue.preamble=full");
        }
        try {
            if (arguments.has(LISTEN)) {
                Map<String, String> learnt = listen(
                        profile,
                        Duration.ofSeconds(arguments.number(WAIT, 1, 86_400).orElse(120)),
                        host);
                if (learnt.isEmpty()) {
                    return Exit.UNDECIDED;
                }
                learnt.forEach((key, value) -> adopt(key + "=" + literal(value), settings, given, host));
            }
        } catch (IOException e) {
            host.err().println("ERROR  " + Visible.text(String.valueOf(e.getMessage())));
            return Exit.UNDECIDED;
        }
        settings.addAll(given);
        // The preamble that the file gets may need more than was given, such as a password.
        ProfileLoader.defaults(
                "init",
                Stream.concat(Stream.of("ue.preamble=register"), settings.stream())
                        .toList(),
                host.environment());
        write(file, settings, host);
        return Exit.PASSED;
    }

    /** A client's text must not read the environment. */
    private static String literal(String value) {
        return value.replace("${", "$${");
    }

    private static void adopt(String setting, List<String> settings, List<String> given, Host host) {
        String key = setting.substring(0, setting.indexOf('=') + 1);
        if (given.stream().anyMatch(own -> own.startsWith(key))) {
            return;
        }
        try {
            ProfileLoader.defaults(
                    "init", Stream.concat(given.stream(), Stream.of(setting)).toList(), host.environment());
            settings.add(setting);
            host.out().println("  " + Visible.text(setting));
        } catch (InputException e) {
            host.out().println("  left out, since a profile cannot hold it: " + Visible.text(setting));
        }
    }

    private static Map<String, String> listen(Profile profile, Duration limit, Host host) throws IOException {
        FirstContact contact = new FirstContact();
        AtomicBoolean stopped = new AtomicBoolean();
        host.onInterrupt().accept(() -> stopped.set(true));
        try (ServedWire wire = ServedWire.open(profile, TestCa.in(profile.ss().state()))) {
            wire.attach(new Wire.Listener() {
                @Override
                public void sending(Packet packet) {}

                @Override
                public void received(Packet packet) {
                    contact.learn(packet);
                    wire.unread(packet);
                }

                @Override
                public void trouble(String sentence) {
                    contact.remark(sentence);
                }
            });
            host.out()
                    .println("Listening on " + wire.advertised("udp") + " (UDP, TCP)"
                            + (profile.ss().tlsPort() == null ? "" : " and " + wire.advertised("tls") + " (TLS)")
                            + ". Make that the client's proxy, and start the client.");
            SipCore core = wire.core().orElseThrow();
            Services.web(core.services())
                    .ifPresent(
                            web -> host.out().println("Its initial configuration is at " + web.initialConfiguration()));
            Instant end = Instant.now().plus(limit);
            for (Map<String, String> known = Map.of();
                    !stopped.get() && Instant.now().isBefore(end);
                    Thread.sleep(50)) {
                if (!contact.settings().equals(known)) {
                    known = contact.settings();
                    end = Instant.now().plus(QUIET);
                }
            }
            if (contact.settings().isEmpty()) {
                contact.remark(
                        profile.supports("sign-in")
                                ? "The client is " + core.status()
                                : "If the client signs in over HTTP before it registers, add: --set ue.preamble=full");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        contact.remarks().forEach(remark -> host.out().println(Visible.text(remark)));
        if (contact.settings().isEmpty()) {
            host.err()
                    .println("No SIP request came, so nothing was written."
                            + (profile.ss().sip().address().isLoopbackAddress()
                                    ? " For a client on another machine, add: --set ss.host=ADDRESS-OF-THIS-MACHINE"
                                    : " Check the client's proxy setting and the firewall."));
        }
        return contact.settings();
    }

    private static void write(Path file, List<String> settings, Host host) {
        try {
            ProfileText text = new ProfileText(Files.readString(host.home().resolve("profiles/my-client.yaml")));
            settings.forEach(setting ->
                    text.set(setting.substring(0, setting.indexOf('=')), setting.substring(setting.indexOf('=') + 1)));
            Files.writeString(file, text.toString(), StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw Position.of(Host.shown(file))
                    .error("this file cannot be written: check that its folder exists and is writable");
        }
        String shown = Visible.text(Host.shown(file));
        host.out()
                .println("Wrote " + shown + ". Check it, then try a call: run-suite.sh --profile " + shown + " 6.2.7");
    }
}
