package org.mcpttss.server.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.mcpttss.message.Field;
import org.mcpttss.message.FieldPath;
import org.mcpttss.message.mime.Body;
import org.mcpttss.message.sip.SipMessage;
import org.mcpttss.server.Core;
import org.mcpttss.server.Service;

/** Joins the web server to the SIP core: tokens, xcap-diff subscriptions, and what a case asks of it. */
final class SignInService implements Service {
    private static final FieldPath TOKEN = FieldPath.parse("mcptt-info/mcptt-access-token");
    private static final FieldPath ENTRIES = FieldPath.parse("resource-lists/entry/@uri");

    // Clients in the field do without the other documents, or have them built in.
    private static final List<Stage> AWAITED =
            List.of(Stage.AUTHENTICATION_REQUEST, Stage.LOGIN, Stage.TOKEN, Stage.USER_PROFILE, Stage.GROUP);

    private final Core core;
    private final WebServer web;
    private volatile boolean watched;

    SignInService(Core core, WebServer web) {
        this.core = core;
        this.web = web;
        web.progress().onChange(core::changed);
        web.progress().onProblem(core::trouble);
        web.documents().onChange(core::changed);
    }

    WebServer web() {
        return web;
    }

    @Override
    public Optional<CompletableFuture<String>> act(String action, Map<String, Object> args) {
        Function<String, String> arg = name -> String.valueOf(args.get(name));
        Changes changes = new Changes(web.documents());
        return switch (action) {
            case "change-document" ->
                done(() -> changes.set(arg.apply("document"), arg.apply("element"), arg.apply("value")));
            case "regroup" -> done(() -> changes.regroup(arg.apply("group"), arg.apply("temporary"), arg.apply("by")));
            case "login-begun" -> reach(Stage.AUTHENTICATION_REQUEST, "authentication request");
            case "logged-in" -> reach(Stage.LOGIN, "login");
            case "refuse-password" -> done(web::refusePassword);
            case "documents-fetched" ->
                Optional.of(core.await(core.profile().timers().reply(), this::unfetched));
            default -> Optional.empty();
        };
    }

    private static Optional<CompletableFuture<String>> done(Runnable work) {
        try {
            work.run();
            return Optional.of(CompletableFuture.completedFuture("done"));
        } catch (IllegalArgumentException e) {
            return Optional.of(CompletableFuture.failedFuture(e));
        }
    }

    private Optional<CompletableFuture<String>> reach(Stage stage, String request) {
        return Optional.of(core.await(core.profile().timers().signIn(), () -> missing(stage, request)));
    }

    /** The likely causes are all in the set-up, so this is no fault of the client. */
    private Optional<String> missing(Stage stage, String request) {
        if (web.progress().reached().contains(stage)) {
            return Optional.empty();
        }
        String problem = web.progress().lastProblem();
        return Optional.of("inconclusive: The identity server at " + web.origin()
                + " got no " + request + " that it could accept. "
                + (problem.isEmpty()
                        ? "The client must hold no token, and start from " + web.initialConfiguration() + "."
                        : problem));
    }

    private Optional<String> unfetched() {
        List<String> stale = web.documents().stale();
        return stale.isEmpty()
                ? Optional.empty()
                : Optional.of("The client did not fetch " + String.join(" and ", stale) + " after the change"
                        + (watched ? "." : "; it has not subscribed to xcap-diff, so it could not be told."));
    }

    @Override
    public Optional<String> tokenFault(String token) {
        if (web.verify(token.strip()) instanceof TokenCheck.Refused refused) {
            return Optional.of(refused.reason());
        }
        return Optional.empty();
    }

    @Override
    public Optional<Admission> subscribe(String event, SipMessage request) {
        if (!event.equals(XcapDiff.EVENT)) {
            return Optional.empty();
        }
        Optional<String> fault = values(TOKEN, request).stream().findFirst().flatMap(this::tokenFault);
        if (fault.isPresent()) {
            core.trouble("A SUBSCRIBE to xcap-diff got 403: " + fault.get() + ".");
            return Optional.of(new Admission.Refused(403, ""));
        }
        watched = true;
        XcapDiff diff = web.watch();
        return Optional.of(new Admission.Accepted(
                subscribe -> (subscribe == null ? diff.changes() : Optional.of(diff.whole(values(ENTRIES, subscribe))))
                        .map(text -> new Body(XcapDiff.MEDIA_TYPE, text))));
    }

    private static List<String> values(FieldPath path, SipMessage message) {
        return path.select(message.root()).stream().map(Field::value).toList();
    }

    /** A client that kept its token from an earlier run shows so by its first document. */
    @Override
    public List<Milestone> milestones() {
        Set<Stage> reached = web.progress().reached();
        boolean hasToken = reached.stream().anyMatch(stage -> stage.compareTo(Stage.TOKEN) >= 0);
        List<Milestone> all = new ArrayList<>();
        for (Stage stage : AWAITED) {
            all.add(new Milestone(
                    stage.text(), reached.contains(stage) || (hasToken && stage.compareTo(Stage.TOKEN) <= 0)));
        }
        web.documents().stale().forEach(name -> all.add(new Milestone("a new GET of " + name, false)));
        return all;
    }

    @Override
    public void signedOut() {
        watched = false;
        web.forget();
    }

    @Override
    public void caseEnded() {
        web.endCase();
    }

    @Override
    public void close() {
        web.close();
    }
}
