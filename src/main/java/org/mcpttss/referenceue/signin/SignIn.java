package org.mcpttss.referenceue.signin;

import java.net.URI;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.sip.message.Response;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.Account;
import org.mcpttss.referenceue.Client;
import org.mcpttss.referenceue.Configuration;
import org.mcpttss.referenceue.Habit;
import org.mcpttss.referenceue.Publication;
import org.mcpttss.referenceue.SignInFault;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.content.Part;
import org.mcpttss.referenceue.content.Tag;
import org.mcpttss.referenceue.net.LongExpires;
import org.mcpttss.referenceue.net.Sip;
import org.mcpttss.referenceue.net.Sockets;

/** One sign-in, from its first request until the user signs out or the network refuses it. */
final class SignIn implements Registration.Listener {
    /** With no identity server there is no real token. */
    private static final String STAND_IN_TOKEN = "no-identity-server";

    /** Hears how it ends. */
    interface Listener {
        void signedIn();

        void failed();
    }

    private final Client client;
    private final Account account;
    private final Credentials credentials;
    private final Listener listener;
    private final Publication settings;
    private final boolean byRegister;
    private Registration registration;
    private @Nullable Https http;
    private @Nullable Login login;
    private @Nullable Documents documents;
    private boolean hasToken;
    private boolean registering;
    private boolean registered;
    private boolean stopped;

    SignIn(Client client, Credentials credentials, Listener listener) {
        this.client = client;
        this.account = client.settings().account();
        this.credentials = credentials;
        this.listener = listener;
        this.settings = new Publication(client, "poc-settings", publish -> {
            client.sip().lasting(publish);
            if (client.has(SignInFault.SHORT_SETTINGS_EXPIRY)
                    && Sip.expires(publish).orElse(0L) > 0) {
                publish.setHeader(new LongExpires(3600));
            }
        });
        this.byRegister = client.has(Habit.AUTHORISE_BY_REGISTER) && account.preamble() != Account.Preamble.REGISTER;
        this.registration = newRegistration();
    }

    private Registration newRegistration() {
        return new Registration(
                client,
                credentials,
                () -> byRegister
                        ? Optional.of(Part.multipart(List.of(authorisation().toPart())))
                        : Optional.empty(),
                this);
    }

    void start() {
        Account.Login user = account.login();
        if (user == null || account.preamble().compareTo(Account.Preamble.AUTHORISE) < 0) {
            onToken();
            return;
        }
        if (client.has(Habit.REGISTER_BEFORE_LOGIN) && !byRegister) {
            register();
        }
        Https web = new Https(
                client.loop(),
                Sockets.literal(Objects.requireNonNullElse(
                                user.initialConfiguration().getHost(), ""))
                        .orElse(client.settings().server().getAddress()),
                account.tls());
        http = web;
        web.get(
                user.initialConfiguration(),
                null,
                reply -> Tag.parse(reply.isOk() ? reply.body() : "")
                        .ifPresentOrElse(initial -> logIn(user, web, initial), this::lost));
    }

    private void logIn(Account.Login user, Https web, Tag initial) {
        client.configuration().store(Configuration.INITIAL, initial);
        Optional<URI> authentication = initial.text("idms-auth-endpoint").flatMap(Login::uri);
        Optional<URI> tokens = initial.text("idms-token-endpoint").flatMap(Login::uri);
        if (authentication.isEmpty() || tokens.isEmpty()) {
            lost();
            return;
        }
        Login attempt = new Login(client, user, web, tokens.get(), this::lost);
        login = attempt;
        attempt.start(authentication.get(), () -> {
            if (client.has(Habit.USE_HTTP_PROXY)) {
                initial.text("http-proxy").flatMap(Login::uri).ifPresent(web::useProxy);
            }
            afterLogin(web, client.hooks().signIn().afterLogin().iterator());
        });
    }

    private void afterLogin(Https web, Iterator<SignInHooks.Step> steps) {
        if (steps.hasNext()) {
            steps.next().run(web, token(), () -> afterLogin(web, steps));
        } else {
            onToken();
        }
    }

    private void onToken() {
        hasToken = true;
        if (registered) {
            authorise();
        } else if (!registering) {
            register();
        }
    }

    private void register() {
        registering = true;
        registration.start();
    }

    @Override
    public void registered() {
        registered = true;
        if (account.preamble() == Account.Preamble.REGISTER) {
            listener.signedIn();
        } else if (hasToken) {
            authorise();
        }
    }

    /** TS 24.379 7.2.2, or 7.2.3 if REGISTER has carried the token. */
    private void authorise() {
        Info info = byRegister
                ? new Info().requestUri(client.settings().mcpttId()).clientId(client.clientId())
                : authorisation();
        Part body = Part.xml("application/poc-settings+xml", """
                <poc-settings xmlns="urn:oma:params:xml:ns:poc:poc-settings" xmlns:mcs="urn:3gpp:mcsSettings:1.0">\
                <entity id="%s"><am-settings><answer-mode>automatic</answer-mode></am-settings>\
                <mcs:selected-user-profile-index><mcs:user-profile-index>%d</mcs:user-profile-index>\
                </mcs:selected-user-profile-index></entity></poc-settings>""".formatted(client.clientId(), profileIndex()));
        settings.publish(Part.multipart(List.of(info.toPart(), body)), this::onAuthorisation);
    }

    private long profileIndex() {
        return client.configuration()
                .initial()
                .flatMap(initial -> initial.first("Default-user-profile"))
                .flatMap(profile -> Sip.seconds(profile.attribute("user-profile-index")))
                .orElse(0L);
    }

    private Info authorisation() {
        Info info = new Info().clientId(client.clientId());
        return client.has(SignInFault.NO_ACCESS_TOKEN) ? info : info.accessToken(token());
    }

    private String token() {
        return login == null ? Objects.requireNonNullElse(account.accessToken(), STAND_IN_TOKEN) : login.accessToken();
    }

    private void onAuthorisation(Response response) {
        if (stopped || !registered) {
            return;
        }
        if (!Sip.isSuccess(response) && !client.has(SignInFault.IGNORE_REFUSED_TOKEN)) {
            listener.failed();
            return;
        }
        Optional<Tag> initial = client.configuration().initial();
        if (account.preamble() == Account.Preamble.FULL && http != null && login != null && initial.isPresent()) {
            documents = new Documents(client, http, login, initial.get());
            documents.start();
        }
        listener.signedIn();
    }

    /** The authorisation and the subscriptions went with the registration; the token still holds. */
    @Override
    public void deactivated() {
        forgetBinding();
        registration = newRegistration();
        register();
    }

    @Override
    public void lost() {
        stop();
        listener.failed();
    }

    private void forgetBinding() {
        registered = false;
        settings.forget();
        if (documents != null) {
            documents.stop(false);
        }
    }

    /** Logs off and de-registers, and then runs the task. */
    void signOut(Runnable then) {
        Runnable deregister = () -> registration.end(() -> {
            stop();
            then.run();
        });
        stopped = true;
        closeHttp();
        if (client.has(SignInFault.SILENT_SIGN_OUT)) {
            stop();
            then.run();
        } else if (settings.isPublished() && !client.has(Habit.SIGN_OUT_BY_DEREGISTRATION)) {
            if (documents != null) {
                documents.stop(true);
            }
            settings.withdraw(null, response -> deregister.run());
        } else {
            deregister.run();
        }
    }

    /** Ends it without a word to the network. */
    void stop() {
        stopped = true;
        registration.stop();
        forgetBinding();
        closeHttp();
    }

    private void closeHttp() {
        if (http != null) {
            http.close();
        }
        client.configuration().clear();
    }
}
