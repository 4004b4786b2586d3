package org.mcpttss.referenceue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** One request to the upper tester: a user action, and its arguments as strings and booleans. */
public record Command(String action, Map<String, Object> args) {
    static final JsonFactory JSON = new JsonFactory();

    /** The request is wrong, not the UE. */
    public static final class Invalid extends Exception {
        private static final long serialVersionUID = 1L;

        public Invalid(String reason) {
            super(reason);
        }
    }

    static Command parse(byte[] json) throws Invalid {
        try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), json)) {
            Map<String, Object> args = new HashMap<>();
            String action = null;
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new Invalid("the body must be a JSON object");
            }
            for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                JsonToken value = parser.nextToken();
                if (name.equals("action") && value == JsonToken.VALUE_STRING) {
                    action = parser.getString();
                } else if (name.equals("args") && value == JsonToken.START_OBJECT) {
                    readArgs(parser, args);
                } else {
                    parser.skipChildren();
                }
            }
            if (action == null) {
                throw new Invalid("\"action\" is missing");
            }
            return new Command(action, args);
        } catch (JacksonException e) {
            throw new Invalid("the body is not JSON: " + e.getOriginalMessage());
        }
    }

    private static void readArgs(JsonParser parser, Map<String, Object> args) {
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            JsonToken value = parser.nextToken();
            if (value == JsonToken.VALUE_STRING) {
                args.put(name, parser.getString());
            } else if (value.isBoolean()) {
                args.put(name, parser.getBooleanValue());
            } else if (value.isNumeric()) {
                args.put(name, parser.getDoubleValue());
            } else if (value != JsonToken.VALUE_NULL) {
                // Kept only so that asking for it reports the wrong type.
                args.put(name, value);
                parser.skipChildren();
            }
        }
    }

    public @Nullable String optional(String name) throws Invalid {
        Object value = args.get(name);
        if (value == null) {
            return null;
        }
        if (value instanceof String text && !text.isBlank() && text.chars().noneMatch(Character::isISOControl)) {
            return text;
        }
        throw new Invalid("\"" + name + "\" must be one line of text");
    }

    public String text(String name) throws Invalid {
        String text = optional(name);
        if (text == null) {
            throw new Invalid(action + " needs \"" + name + "\"");
        }
        return text;
    }

    public boolean flag(String name) throws Invalid {
        if (args.getOrDefault(name, false) instanceof Boolean flag) {
            return flag;
        }
        throw new Invalid("\"" + name + "\" must be true or false");
    }

    /** A number, which a case file may also give as text. */
    public double number(String name) throws Invalid {
        try {
            return args.get(name) instanceof Double number ? number : Double.parseDouble(text(name));
        } catch (NumberFormatException e) {
            throw new Invalid("\"" + name + "\" must be a number");
        }
    }

    /** Whom and what a check asks about: each of its text arguments but the name of the check. */
    List<String> subjects() throws Invalid {
        List<String> subjects = new ArrayList<>();
        for (String name : args.keySet()) {
            if (!name.equals("shown")) {
                subjects.add(text(name));
            }
        }
        return subjects;
    }
}
