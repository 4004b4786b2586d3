package org.mcpttss.suite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.mcpttss.profile.Preamble;
import org.mcpttss.profile.Profile;
import org.mcpttss.profile.SecurityProfile;

/** Says what a run leaves unjudged, whatever its cases' verdicts. */
final class Unjudged {
    static final String RADIO = "Radio steps: the test runs over IP.";
    static final String NO_SIGN_IN =
            "Registration, service authorisation and configuration: the client is taken to be signed in.";
    static final String NO_PROTECTION = "IPsec, XML protection and media protection: they are switched off.";

    private Unjudged() {}

    /** A sentence each, from the profiles by which the cases run. */
    static List<String> of(List<Profile> profiles) {
        List<String> sentences = new ArrayList<>(List.of(RADIO));
        Preamble fullest = profiles.stream()
                .map(profile -> profile.ue().preamble())
                .max(Comparator.naturalOrder())
                .orElse(Preamble.NONE);
        switch (fullest) {
            case NONE -> sentences.add(NO_SIGN_IN);
            case REGISTER ->
                sentences.add("Service authorisation, sign-in and configuration: the client only registers.");
            case AUTHORISE ->
                sentences.add("Sign-in and configuration: the client is taken to have its token and documents.");
            case FULL -> {}
        }
        long secured = profiles.stream().filter(one -> one.supports("security")).count();
        if (secured == 0) {
            sentences.add(NO_PROTECTION);
        } else {
            sentences.add("IPsec: it is switched off.");
            profiles.stream()
                    .flatMap(one -> SecurityProfile.of(one).stream())
                    .flatMap(security -> security.switchedOff().stream())
                    .distinct()
                    .forEach(name -> sentences.add(name + ": switched off."));
            if (secured < profiles.size()) {
                sentences.add("XML protection and media protection, in the cases that ran with them switched off.");
            }
        }
        return sentences;
    }
}
