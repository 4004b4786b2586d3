package org.mcpttss.referenceue;

import java.util.Deque;
import java.util.function.Consumer;

/** What the user can do and see, by the upper tester's names. */
final class UserInterface {

    enum Result {
        DONE,
        NOT_OFFERED,
        UNSUPPORTED,
        YES,
        NO
    }

    private final Hooks hooks;
    private final Display display;

    private final Configuration configuration;

    UserInterface(Client client) {
        this.hooks = client.hooks();
        this.display = client.display();
        this.configuration = client.configuration();
    }

    void whenReady(Runnable task) {
        configuration.whenLoaded(task);
    }

    /** The reply to a check may come later. */
    void perform(Command command, Consumer<Result> reply) throws Command.Invalid {
        if (!command.action().equals("check")) {
            reply.accept(act(command));
            return;
        }
        String shown = command.text("shown");
        Hooks.Action state = hooks.states.get(shown);
        if (state != null) {
            reply.accept(state.perform(command) ? Result.YES : Result.NO);
        } else if (display.offers(shown)) {
            display.check(shown, command.subjects(), seen -> reply.accept(seen ? Result.YES : Result.NO));
        } else {
            reply.accept(Result.UNSUPPORTED);
        }
    }

    private Result act(Command command) throws Command.Invalid {
        Deque<Hooks.Action> candidates = hooks.actions.get(command.action());
        if (candidates == null) {
            return Result.UNSUPPORTED;
        }
        for (Hooks.Action candidate : candidates) {
            if (candidate.perform(command)) {
                return Result.DONE;
            }
        }
        return Result.NOT_OFFERED;
    }
}
