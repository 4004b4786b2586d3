package org.mcpttss.server;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.mcpttss.input.Durations;
import org.mcpttss.input.Position;
import org.mcpttss.profile.Timers;
import org.mcpttss.server.auth.Authenticator;
import org.mcpttss.server.web.Services;

/** What a case's {@code network} steps do to the SIP core. Each ends in "done", or in a sentence on the client. */
final class Actions {
    private static final Duration TICK = Duration.ofMillis(250);

    private final Subscriber subscriber;
    private final Outlet outlet;
    private final Clock clock;
    private final Waits waits;
    private final List<Service> services;
    private final Timers timers;

    /** The number of registrations when a step last asked for another. */
    private long registrations;

    private boolean waitedInSilence;

    Actions(Subscriber subscriber, Outlet outlet, Clock clock, Waits waits, List<Service> services) {
        this.subscriber = subscriber;
        this.outlet = outlet;
        this.clock = clock;
        this.waits = waits;
        this.services = services;
        this.timers = subscriber.profile.timers();
    }

    /** Throws {@link IllegalArgumentException} for a step that cannot be carried out as it is written. */
    CompletableFuture<String> act(String action, Map<String, Object> args) {
        if (Set.of("grant", "shorten", "deregister", "challenge", "detach").contains(action)) {
            registrations = subscriber.registrations;
        }
        Duration within = args.containsKey("within")
                ? Durations.parse(text(args, "within"), Position.of("within"))
                : timers.reply();
        return switch (action) {
            case "attach" -> attach();
            case "detach" -> detach();
            case "registered" ->
                until(
                        within,
                        "register",
                        () -> subscriber.registrations > registrations
                                && subscriber.registrar.binding().isPresent());
            case "authorised" -> until(within, "get its service authorised", subscriber.authorisation::authorised);
            case "logged-off" -> until(within, "log off or de-register", () -> !subscriber.authorisation.authorised());
            case "grant" -> now(() -> subscriber.registrar.limit(seconds(args)));
            case "shorten" -> shorten(seconds(args));
            case "deregister" -> deregister(word(args, "event", "deactivated", "rejected"));
            case "challenge" -> now(() -> subscriber.registrar.spoilChallenge(flaw(args)));
            case "refuse-credentials" -> now(subscriber.registrar::refuseCredentials);
            case "refuse-token" -> now(() -> subscriber.authorisation.refuse(true));
            case "restore" -> now(this::restore);
            default ->
                services.stream()
                        .flatMap(service -> service.act(action, args).stream())
                        .findFirst()
                        .orElseThrow(
                                () -> new IllegalArgumentException("the network of this profile has no such action"));
        };
    }

    private static CompletableFuture<String> now(Runnable change) {
        change.run();
        return CompletableFuture.completedFuture(Waits.DONE);
    }

    private CompletableFuture<String> until(Duration limit, String deed, BooleanSupplier done) {
        CompletableFuture<String> result = new CompletableFuture<>();
        waits.add(
                limit,
                () -> done.getAsBoolean()
                        ? Optional.empty()
                        : Optional.of((subscriber.diagnosis.doubtsProfile() ? "inconclusive: " : "")
                                + "The client did not " + deed + " within " + Durations.text(limit) + "."
                                + subscriber.diagnosis.causes()),
                result);
        return result;
    }

    /** A client that was silent through one whole wait does not get another for each case. */
    private CompletableFuture<String> attach() {
        Instant began = Instant.now();
        CompletableFuture<String> result = new CompletableFuture<>();
        boolean hopeless = waitedInSilence;
        waitedInSilence = false;
        waits.add(
                timers.signIn(),
                () -> stall("within " + Durations.text(timers.signIn()) + " (timers.sign-in)"),
                result);
        giveUpEarly(began, hopeless, result);
        return result.thenApply(answer -> {
            waitedInSilence = !answer.equals(Waits.DONE) && silent();
            if (answer.equals(Waits.DONE)) {
                subscriber.diagnosis.clear();
            }
            return answer;
        });
    }

    private void giveUpEarly(Instant began, boolean hopeless, CompletableFuture<String> result) {
        Instant lately = Instant.now().minus(timers.reply());
        if (began.isBefore(lately) && (subscriber.diagnosis.refusedBefore(lately) || (hopeless && silent()))) {
            result.complete(stall(silent() ? "for this case either" : "and has stopped trying")
                    .orElse(Waits.DONE));
        } else if (!result.isDone()) {
            clock.after(TICK, () -> giveUpEarly(began, hopeless, result));
        }
    }

    boolean silent() {
        return subscriber.diagnosis.silent() && subscriber.milestones(true).isEmpty();
    }

    private Optional<String> stall(String when) {
        if (subscriber.attached()) {
            return Optional.empty();
        }
        String done = subscriber.milestones(true);
        return Optional.of("The client did not sign in " + when + "." + (done.isEmpty() ? "" : " Done: " + done + ".")
                + " Missing: " + subscriber.milestones(false) + "."
                + (subscriber.registrar.binding().isPresent()
                        ? subscriber.diagnosis.causes()
                        : subscriber.diagnosis.story(subscriber.profile, outlet))
                + hint());
    }

    private String hint() {
        return Services.web(services)
                .filter(web -> silent())
                .map(web -> " Its initial configuration is at " + web.initialConfiguration() + ".")
                .orElse("");
    }

    private CompletableFuture<String> detach() {
        return until(
                        timers.signIn(),
                        "de-register",
                        () -> subscriber.registrar.binding().isEmpty())
                .thenApply(answer -> {
                    if (answer.equals(Waits.DONE)) {
                        subscriber.diagnosis.clear();
                        services.forEach(Service::signedOut);
                    }
                    return answer;
                });
    }

    private CompletableFuture<String> shorten(long seconds) {
        return announcing("shortened", "", () -> subscriber.registrar.shorten(seconds), () -> {});
    }

    private CompletableFuture<String> deregister(String event) {
        return announcing(event, event, () -> {}, () -> subscriber.registrar.unbind(false));
    }

    /** The client's subscription may still be on its way when the registration is there. */
    private CompletableFuture<String> announcing(String event, String reason, Runnable before, Runnable after) {
        return until(timers.reply(), "subscribe to the reg event", subscriber.subscriptions::watchesRegistration)
                .thenCompose(subscribed -> {
                    if (!subscribed.equals(Waits.DONE)) {
                        return CompletableFuture.completedFuture(subscribed);
                    }
                    CompletableFuture<String> result = new CompletableFuture<>();
                    before.run();
                    subscriber.subscriptions.announce(
                            event,
                            reason,
                            status -> result.complete(
                                    status / 100 == 2
                                            ? Waits.DONE
                                            : "The NOTIFY of the reg event ended with " + status + "."));
                    after.run();
                    clock.after(
                            timers.reply(),
                            () -> result.complete("The client did not answer the NOTIFY of the reg event within "
                                    + Durations.text(timers.reply()) + "."));
                    return result;
                });
    }

    void restore() {
        subscriber.registrar.restore();
        subscriber.authorisation.refuse(false);
        services.forEach(Service::caseEnded);
    }

    private Authenticator.Flaw flaw(Map<String, Object> args) {
        String kind = word(args, "kind", "stale", "old-sqn", "wrong-mac");
        if (!kind.equals("stale") && !subscriber.profile.supports("aka")) {
            throw new IllegalArgumentException("the kind " + kind + " needs AKA");
        }
        return Authenticator.Flaw.valueOf(kind.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    private static String text(Map<String, Object> args, String name) {
        return String.valueOf(args.getOrDefault(name, ""));
    }

    private static String word(Map<String, Object> args, String name, String... choices) {
        if (!List.of(choices).contains(text(args, name))) {
            throw new IllegalArgumentException(name + " must be one of " + String.join(", ", choices));
        }
        return text(args, name);
    }

    private static long seconds(Map<String, Object> args) {
        long seconds = Incoming.seconds(text(args, "expires"), 0);
        if (seconds == 0) {
            throw new IllegalArgumentException("expires must be a number of seconds, at least 1");
        }
        return seconds;
    }
}
