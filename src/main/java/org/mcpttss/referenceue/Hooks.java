package org.mcpttss.referenceue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.sip.Dialog;
import javax.sip.message.Message;
import javax.sip.message.Request;
import javax.sip.message.Response;
import org.mcpttss.referenceue.content.Info;
import org.mcpttss.referenceue.media.ControlMessage;
import org.mcpttss.referenceue.net.Incoming;
import org.mcpttss.referenceue.net.MessageFilter;
import org.mcpttss.referenceue.net.PacketFilter;
import org.mcpttss.referenceue.signin.SignInHooks;

/** Where each service says which user actions, checks and requests are its own. */
public final class Hooks {

    /** A user action, or a check of the UE's present state. */
    public interface Action {
        /** False if the UE does not offer the action now, or is not in the state. */
        boolean perform(Command command) throws Command.Invalid;
    }

    final Map<String, Deque<Action>> actions = new HashMap<>();
    final Map<String, Action> states = new HashMap<>();
    final Map<String, Deque<Predicate<Incoming>>> requests = new HashMap<>();
    final List<BiConsumer<Info, Request>> infos = new ArrayList<>();
    final List<BiConsumer<Request, Dialog>> acks = new ArrayList<>();
    final List<Runnable> resets = new ArrayList<>();
    private final List<MessageFilter> filters = new ArrayList<>();

    private final SignInHooks signIn = new SignInHooks();

    private final List<PacketFilter> packetFilters = new ArrayList<>();
    private Function<String, Optional<GroupCall>> groupCalls = group -> Optional.empty();

    /** A group call that is up: the URI by which the server knows it, and its floor participant. */
    public record GroupCall(String identity, Consumer<ControlMessage> floor) {}

    void groupCalls(Function<String, Optional<GroupCall>> byGroup) {
        groupCalls = byGroup;
    }

    public Optional<GroupCall> groupCall(String group) {
        return groupCalls.apply(group);
    }

    /** Has every datagram of the calls' media ports pass through this filter, after those added before it. */
    public void packets(PacketFilter filter) {
        packetFilters.add(filter);
    }

    /** All those filters as one. */
    public PacketFilter packets() {
        return new PacketFilter() {
            @Override
            public Optional<byte[]> sending(int localPort, byte[] datagram) {
                return through(datagram, (filter, bytes) -> filter.sending(localPort, bytes));
            }

            @Override
            public Optional<byte[]> receiving(int localPort, byte[] datagram) {
                return through(datagram, (filter, bytes) -> filter.receiving(localPort, bytes));
            }
        };
    }

    private Optional<byte[]> through(byte[] datagram, BiFunction<PacketFilter, byte[], Optional<byte[]>> pass) {
        Optional<byte[]> result = Optional.of(datagram);
        for (PacketFilter filter : packetFilters) {
            result = result.flatMap(bytes -> pass.apply(filter, bytes));
        }
        return result;
    }

    public SignInHooks signIn() {
        return signIn;
    }

    /** Several services may take one action. The last to be added is asked first. */
    public void action(String name, Action action) {
        actions.computeIfAbsent(name, key -> new ArrayDeque<>()).addFirst(action);
    }

    /** Does what the user could do. False if no service offers it now. */
    public boolean perform(Command command) throws Command.Invalid {
        for (Action candidate : actions.getOrDefault(command.action(), new ArrayDeque<>())) {
            if (candidate.perform(command)) {
                return true;
            }
        }
        return false;
    }

    /** A check that asks how things are now, where the {@link Display} says what the user has been told. */
    public void state(String check, Action holds) {
        states.put(check, holds);
    }

    /** The handler returns true if it takes the request, and answers it. The last to be added is asked first. */
    public void onRequest(String method, Predicate<Incoming> handler) {
        requests.computeIfAbsent(method, key -> new ArrayDeque<>()).addFirst(handler);
    }

    void forget(String method, Predicate<Incoming> handler) {
        requests.getOrDefault(method, new ArrayDeque<>()).remove(handler);
    }

    /** Each listener gets the mcptt-info of every MESSAGE that no handler took, after its 200. */
    public void onInfo(BiConsumer<Info, Request> listener) {
        infos.add(listener);
    }

    public void onAck(BiConsumer<Request, Dialog> listener) {
        acks.add(listener);
    }

    /** Runs at the user's {@code reset} and {@code sign-out}, and when the UE stops. It must send nothing. */
    public void onReset(Runnable task) {
        resets.add(task);
    }

    public void filter(MessageFilter filter) {
        filters.add(filter);
    }

    /** All the filters as one. */
    MessageFilter filter() {
        return new MessageFilter() {
            @Override
            public void outgoing(Message message) {
                filters.forEach(filter -> filter.outgoing(message));
            }

            @Override
            public boolean admits(Incoming incoming) {
                return filters.stream().allMatch(filter -> filter.admits(incoming));
            }

            @Override
            public void incoming(Response response) {
                filters.forEach(filter -> filter.incoming(response));
            }
        };
    }
}
