package org.mcpttss.table;

import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mcpttss.input.Node;
import org.mcpttss.input.Position;

/**
 * What a dollar sign can mean at one place in a case.
 *
 * @param parameters those in force; they hide the profile's values
 * @param labelPrefix that of the procedure, such as "13."
 * @param earlierSteps the labels of the steps before this place that have a message
 */
public record Scope(
        Map<String, String> profile, Map<String, Template> parameters, String labelPrefix, Set<String> earlierSteps) {
    private static final Pattern EMBEDDED = Pattern.compile("\\$\\$|\\$\\{([^}]*)}");
    private static final Pattern WHOLE = Pattern.compile("\\$([A-Za-z]\\S*)");
    private static final Map<String, Reference> STATE = Arrays.stream(Reference.State.values())
            .collect(Collectors.toUnmodifiableMap(Reference.State::toString, state -> state));

    public static Scope of(Map<String, String> profile, Set<String> earlierSteps) {
        return new Scope(profile, Map.of(), "", earlierSteps);
    }

    public Scope with(Map<String, Template> more) {
        if (more.isEmpty()) {
            return this;
        }
        Map<String, Template> all = new HashMap<>(parameters);
        all.putAll(more);
        return new Scope(profile, all, labelPrefix, earlierSteps);
    }

    public Scope prefixed(String prefix) {
        return new Scope(profile, parameters, prefix, earlierSteps);
    }

    /** This scope, and a note in {@code asked} of each earlier step that is looked up in it. */
    Scope noting(List<Object> asked) {
        return new Scope(profile, parameters, labelPrefix, new AbstractSet<>() {
            @Override
            public boolean contains(Object label) {
                asked.add(label);
                return earlierSteps.contains(label);
            }

            @Override
            public Iterator<String> iterator() {
                return earlierSteps.iterator();
            }

            @Override
            public int size() {
                return earlierSteps.size();
            }
        });
    }

    boolean has(String name) {
        return parameters.containsKey(name) || profile.containsKey(name);
    }

    /** Reads {@code $name}, or text with {@code ${name}} in it. {@code $$} is a dollar sign. */
    public Template template(Node node) {
        String text = node.text();
        if (text.indexOf('$') < 0) {
            return Template.of(text);
        }
        var whole = WHOLE.matcher(text);
        if (whole.matches()) {
            return lookUp(whole.group(1), node.position());
        }
        List<Template.Part> parts = new ArrayList<>();
        var embedded = EMBEDDED.matcher(text);
        int at = 0;
        while (embedded.find()) {
            parts.add(new Template.Part(text.substring(at, embedded.start()), null));
            parts.addAll((embedded.group(1) == null ? Template.of("$") : lookUp(embedded.group(1), node.position()))
                    .parts());
            at = embedded.end();
        }
        parts.add(new Template.Part(text.substring(at), null));
        return new Template(List.copyOf(parts));
    }

    /** A value that must be known before the case runs. */
    public Node literal(Node node) {
        String text = template(node)
                .literal()
                .orElseThrow(() -> node.position()
                        .error("this must be known before the case runs, so it cannot come from a message"));
        return new Node.Scalar(text, node.position());
    }

    private Template lookUp(String name, Position position) {
        int slash = name.indexOf('/');
        if (name.startsWith("request/")) {
            return Template.of(new Reference.OfRequest(FieldNames.path(name.substring(slash + 1), position)));
        }
        if (name.startsWith("step.") && slash > 0) {
            String label = labelPrefix + name.substring("step.".length(), slash);
            if (!earlierSteps.contains(label)) {
                throw position.unknown("earlier step with a message", label, earlierSteps);
            }
            return Template.of(new Reference.OfStep(label, FieldNames.path(name.substring(slash + 1), position)));
        }
        Reference state = STATE.get(name);
        Template known = state != null ? Template.of(state) : parameters.get(name);
        if (known == null && profile.containsKey(name)) {
            return Template.of(profile.get(name));
        } else if (known == null) {
            Set<String> valid = new HashSet<>(profile.keySet());
            valid.addAll(parameters.keySet());
            valid.addAll(STATE.keySet());
            throw position.unknown("value", name, valid);
        }
        return known;
    }
}
