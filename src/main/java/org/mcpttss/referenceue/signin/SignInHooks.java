package org.mcpttss.referenceue.signin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.mcpttss.referenceue.content.Tag;

/**
 * Where key management joins the sign-in. A service adds to the lists.
 *
 * @param afterLogin run in turn once there is a token, before the service authorisation
 * @param groupResources each gives, for a group, one more entry of the subscription to the group server
 * @param documentListeners get the xcap-diff of every NOTIFY
 */
public record SignInHooks(
        List<Step> afterLogin, List<UnaryOperator<String>> groupResources, List<Consumer<Tag>> documentListeners) {

    /** Work that the sign-in waits for. */
    public interface Step {
        void run(Https http, String accessToken, Runnable done);
    }

    public SignInHooks() {
        this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }
}
