package org.mcpttss.engine;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One request to the upper tester.
 *
 * @param args strings and booleans
 * @param silence how long the UE is watched after the action, for an operator's countdown; null if it is not
 * @param toNetwork whether the SS's own network is asked, and not the upper tester
 */
public record UserRequest(
        String action,
        Map<String, Object> args,
        String caseId,
        String step,
        String text,
        @Nullable Duration silence,
        boolean toNetwork) {
    public UserRequest(
            String action,
            Map<String, Object> args,
            String caseId,
            String step,
            String text,
            @Nullable Duration silence) {
        this(action, args, caseId, step, text, silence, false);
    }

    public boolean isCheck() {
        return action.equals("check");
    }

    /** The JSON object of the upper-tester protocol. */
    public Map<String, Object> json() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("action", action);
        json.put("args", args);
        json.put("case", caseId);
        json.put("step", step);
        json.put("text", text);
        return json;
    }
}
