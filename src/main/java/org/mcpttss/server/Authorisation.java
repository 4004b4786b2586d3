package org.mcpttss.server;

import java.util.List;
import java.util.Optional;
import org.mcpttss.message.Text;
import org.mcpttss.message.mime.Body;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.profile.Preamble;
import org.mcpttss.profile.Profile;

/** MCPTT service authorisation, service settings and log-off (TS 24.379 7.3). */
final class Authorisation {
    private static final String FAILED = "101 service authorisation failed";

    private final Profile profile;
    private final Transactions transactions;
    private final Diagnosis diagnosis;
    private final List<Service> services;
    private boolean authorised;
    private boolean refusing;
    private String entityTag = "";
    private String settings = "";

    Authorisation(Profile profile, Transactions transactions, Diagnosis diagnosis, List<Service> services) {
        this.profile = profile;
        this.transactions = transactions;
        this.diagnosis = diagnosis;
        this.services = services;
    }

    boolean authorised() {
        return authorised;
    }

    /** The registrar has answered already: it does not read the token. */
    void registered(SipMessage register) {
        token(register).ifPresent(this::authorise);
    }

    /** Takes a PUBLISH of poc-settings (RFC 3903). */
    void publish(Incoming request, boolean registered) {
        SipMessage sip = request.sip();
        String match = sip.value("SIP-If-Match");
        long seconds = Math.min(profile.longestExpiry(), request.expires(3600));
        boolean demanded = profile.ue().preamble().includes(Preamble.AUTHORISE);
        Optional<String> token = token(sip);
        if (demanded && !match.isEmpty() && !match.equals(entityTag)) {
            transactions.answer(request, 412, "");
        } else if (seconds == 0) {
            logOff();
            transactions.answer(
                    request,
                    transactions
                            .response(request, 200)
                            .header("Expires", "0")
                            .header("SIP-ETag", transactions.token()));
        } else if (demanded && !registered) {
            diagnosis.refused("The client published its settings while it was not registered.");
            transactions.answer(request, 403, "");
        } else if (demanded && token.isPresent() && !authorise(token.get())) {
            transactions.answer(request, 403, FAILED);
        } else if (demanded && !authorised) {
            diagnosis.refused(
                    "The client published its settings with no access token, and no REGISTER had authorised it.");
            transactions.answer(request, 404, "141 user unknown to the participating function");
        } else {
            entityTag = transactions.token();
            sip.root()
                    .first("poc-settings")
                    .ifPresent(
                            part -> settings = Text.decode(sip.message().bytes().latin1(part.span())));
            transactions.answer(
                    request,
                    transactions
                            .response(request, 200)
                            .header("Expires", String.valueOf(seconds))
                            .header("SIP-ETag", entityTag));
        }
    }

    private static Optional<String> token(SipMessage request) {
        return request.root()
                .first("mcptt-info")
                .flatMap(info -> info.first("mcptt-access-token"))
                .map(token -> token.value().strip());
    }

    private boolean authorise(String token) {
        Optional<String> fault = fault(token);
        fault.ifPresentOrElse(
                why -> diagnosis.refused("The client's access token was refused: " + why + "."), diagnosis::progressed);
        authorised = fault.isEmpty();
        return authorised;
    }

    private Optional<String> fault(String token) {
        String only = profile.ue().accessToken();
        if (refusing) {
            return Optional.of("the case asked for that");
        } else if (token.isEmpty()) {
            return Optional.of("it is empty");
        } else if (profile.ue().preamble() == Preamble.FULL) {
            return services.stream()
                    .flatMap(service -> service.tokenFault(token).stream())
                    .findFirst();
        }
        return only.isEmpty() || only.equals(token) ? Optional.empty() : Optional.of("it is not ue.access-token");
    }

    /** For a subscription to the settings. */
    Service.Feed feed() {
        return new Changes(() -> settings.isEmpty()
                ? Optional.empty()
                : Optional.of(new Body("application/poc-settings+xml", settings)));
    }

    void logOff() {
        authorised = false;
        entityTag = "";
        settings = "";
    }

    void refuse(boolean every) {
        refusing = every;
    }
}
