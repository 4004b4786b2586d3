package org.mcpttss.judge;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.mcpttss.input.InputException;
import org.mcpttss.input.Position;
import org.mcpttss.message.sip.SipUri;
import org.mcpttss.port.capture.CaptureSummary;
import org.mcpttss.profile.Profile;
import org.mcpttss.result.Endpoint;

/** Finds the one SIP client of a capture that is to be judged. */
record ClientChoice(Path file, List<Frame> frames, CaptureSummary summary) {

    /** Adds to the problems why there is none. Throws {@link InputException} if there are several. */
    Optional<Client> choose(Profile profile, boolean hasProfile, Set<String> problems) {
        List<Client> all = Client.candidates(frames);
        List<Client> fitting = all;
        Endpoint address = profile.ue().address();
        if (hasProfile || address != null) {
            List<Predicate<Client>> tests = List.of(
                    client -> address != null && client.address().host().equals(address.host()),
                    client -> SipUri.equivalent(profile.ue().publicId(), client.publicId()),
                    client -> client.address().equals(address));
            boolean matched = false;
            for (Predicate<Client> test : tests) {
                List<Client> narrower = fitting.stream().filter(test).toList();
                matched |= !narrower.isEmpty();
                fitting = narrower.isEmpty() ? fitting : narrower;
            }
            fitting = matched || address == null ? fitting : List.of();
        }
        if (fitting.size() > 1) {
            throw Position.of(file.toString())
                    .error("it has " + fitting.size() + " clients, among them " + fitting.get(0) + " and "
                            + fitting.get(1) + "; name one with --profile or --set ue.address=...");
        }
        if (fitting.isEmpty()) {
            problems.add("Nothing was judged: " + whyNoClient(all));
            frames.stream().map(Frame::lack).filter(lack -> !lack.isEmpty()).forEach(problems::add);
        }
        return fitting.stream().findFirst();
    }

    private String whyNoClient(List<Client> candidates) {
        if (!candidates.isEmpty()) {
            return "the profile's client is not in the capture, which has " + candidates.get(0) + ".";
        }
        return frames.stream().anyMatch(frame -> frame.kind() == Frame.Kind.SIP)
                ? "the capture has SIP, but no request that starts something at an MCPTT client or comes from one."
                : "none of the capture's " + summary.packets()
                        + " packets holds a whole SIP message. TLS and IPsec cannot be read.";
    }
}
