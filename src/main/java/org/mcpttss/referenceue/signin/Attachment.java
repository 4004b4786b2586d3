package org.mcpttss.referenceue.signin;

import java.util.Objects;
import javax.sip.message.Request;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.Client;
import org.mcpttss.referenceue.SignInFault;
import org.mcpttss.referenceue.net.MessageFilter;
import org.mcpttss.referenceue.net.Sip;

/** Whether the user is signed in: takes {@code sign-in} and {@code sign-out}, one after the other. */
public final class Attachment implements SignIn.Listener {

    private enum State {
        OUT,
        SIGNING_IN,
        IN,
        /** Refused, though it may still be registered. */
        FAILED,
        SIGNING_OUT
    }

    private enum Told {
        SIGN_IN_FAILED
    }

    private final Client client;
    private final Credentials credentials;
    private State state = State.OUT;
    private boolean wanted;
    private @Nullable SignIn signIn;

    /** The task forgets the user's calls and the like. */
    public Attachment(Client client, Runnable reset) {
        this.client = client;
        this.credentials = new Credentials(client.settings().account());
        // The last filter, since auth-int covers the body as it is sent, protection included.
        client.hooks().filter(new MessageFilter() {
            @Override
            public void outgoing(javax.sip.message.Message message) {
                if (message instanceof Request register && register.getMethod().equals(Request.REGISTER)) {
                    credentials
                            .authorization(
                                    register.getRequestURI().toString(),
                                    Objects.requireNonNullElse(register.getRawContent(), new byte[0]))
                            .ifPresent(value -> Sip.add(register, "Authorization", value));
                }
            }
        });
        client.display().offer(Told.values());
        client.hooks().state("signed-in", command -> state == State.IN);
        client.hooks().action("sign-in", command -> want(true));
        client.hooks().action("sign-out", command -> {
            reset.run();
            return want(false);
        });
        if (client.settings().account().atStart()) {
            client.loop().execute(() -> want(true));
        }
    }

    private boolean want(boolean in) {
        wanted = in;
        if (state == State.OUT && in) {
            state = State.SIGNING_IN;
            signIn = new SignIn(client, credentials, this);
            signIn.start();
        } else if (signIn != null && state != State.SIGNING_OUT && (!in || state == State.FAILED)) {
            state = State.SIGNING_OUT;
            signIn.signOut(() -> {
                state = State.OUT;
                signIn = null;
                want(wanted);
            });
        }
        return true;
    }

    @Override
    public void signedIn() {
        if (state != State.SIGNING_OUT) {
            state = State.IN;
        }
    }

    @Override
    public void failed() {
        if (state != State.SIGNING_OUT) {
            state = State.FAILED;
            if (!client.has(SignInFault.HIDE_SIGN_IN_FAILURE)) {
                client.display().show(Told.SIGN_IN_FAILED);
            }
        }
    }

    /** For when the UE stops. */
    public void close() {
        if (signIn != null) {
            signIn.stop();
        }
    }
}
