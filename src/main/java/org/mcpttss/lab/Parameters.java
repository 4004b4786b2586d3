package org.mcpttss.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The members of a query or of a form. */
record Parameters(Map<String, List<String>> values) {

    static Parameters parse(@Nullable String encoded) {
        Map<String, List<String>> values = new HashMap<>();
        try {
            for (String pair : Objects.requireNonNullElse(encoded, "").split("&", -1)) {
                String[] halves = pair.split("=", 2);
                values.computeIfAbsent(URLDecoder.decode(halves[0], UTF_8), name -> new ArrayList<>())
                        .add(halves.length == 1 ? "" : URLDecoder.decode(halves[1], UTF_8));
            }
        } catch (IllegalArgumentException e) {
            throw Refusal.bad("The parameters hold a broken % escape.");
        }
        return new Parameters(values);
    }

    List<String> all(String name) {
        return values.getOrDefault(name, List.of());
    }

    String one(String name) {
        if (all(name).size() != 1) {
            throw Refusal.bad("The request needs one \"" + name + "\".");
        }
        return all(name).get(0);
    }

    int number(String name) {
        if (!one(name).matches("\\d{1,9}")) {
            throw Refusal.bad("\"" + name + "\" must be a whole number.");
        }
        return Integer.parseInt(one(name));
    }
}
