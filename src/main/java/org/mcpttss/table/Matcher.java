package org.mcpttss.table;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mcpttss.message.Field;
import org.mcpttss.message.Message;
import org.mcpttss.result.Span;

/** What one row of a message table demands of a field. */
public sealed interface Matcher
        permits Matcher.Present,
                Matcher.Absent,
                Matcher.Equal,
                Matcher.OneOf,
                Matcher.Includes,
                Matcher.Differs,
                Matcher.Matches,
                Matcher.Count,
                Matcher.Range,
                Matcher.HasParameters,
                DateTimeMatcher,
                XpathMatcher,
                SchemaMatcher {

    /** Takes every occurrence of the field, so an absent field is an empty list. */
    boolean accepts(List<Field> found, Values values);

    /** Completes "expected ..." in a finding. */
    String expectation(Values values);

    /** The values that it compares with. */
    default List<Template> operands() {
        return List.of();
    }

    /** Says what came instead. */
    default String actual(List<Field> found, Message message) {
        return found.stream()
                .map(field -> field.value().isEmpty() ? "empty" : field.value())
                .collect(Collectors.joining(", "));
    }

    /** The bytes to mark. */
    default Span culprit(List<Field> found, Message message, Values values) {
        return found.stream()
                .filter(field -> !accepts(List.of(field), values))
                .findFirst()
                .orElse(found.get(found.size() - 1))
                .span();
    }

    private static String text(List<Template> templates, Values values) {
        List<String> all = Template.resolve(templates, values)
                .orElseGet(() -> templates.stream().map(Template::toString).toList());
        return all.isEmpty() ? "absent" : String.join(", ", all);
    }

    record Present() implements Matcher {
        @Override
        public boolean accepts(List<Field> found, Values values) {
            return !found.isEmpty();
        }

        @Override
        public String expectation(Values values) {
            return "present";
        }
    }

    record Absent() implements Matcher {
        @Override
        public boolean accepts(List<Field> found, Values values) {
            return found.isEmpty();
        }

        @Override
        public String expectation(Values values) {
            return "absent";
        }

        @Override
        public String actual(List<Field> found, Message message) {
            return found.get(0).value().isEmpty() ? "present" : Matcher.super.actual(found, message);
        }
    }

    /** These values in this order and no more: a right value must not excuse a wrong one beside it. */
    record Equal(List<Template> operands) implements Matcher {
        @Override
        public boolean accepts(List<Field> found, Values values) {
            return Template.resolve(operands, values)
                    .map(all -> Equality.holdsForEach(all, found))
                    .orElseGet(() -> !isOpen()
                            || (found.size() == 1 && !found.get(0).value().isEmpty()));
        }

        @Override
        public String expectation(Values values) {
            return isOpen() ? "one value" : text(operands, values);
        }

        private boolean isOpen() {
            return operands.equals(List.of(Template.of(Reference.State.ANY_VALUE)));
        }
    }

    record OneOf(List<Template> operands) implements Matcher {
        @Override
        public boolean accepts(List<Field> found, Values values) {
            return found.size() == 1
                    && Template.resolve(operands, values)
                            .map(all -> Each.any(all, one -> Equality.holds(one, found.get(0))))
                            .orElse(true);
        }

        @Override
        public String expectation(Values values) {
            return "one of " + text(operands, values);
        }
    }

    /** Each of these is among the values of a list. */
    record Includes(List<Template> operands) implements Matcher {
        @Override
        public boolean accepts(List<Field> found, Values values) {
            return !found.isEmpty()
                    && Each.all(
                            Template.resolve(operands, values).orElse(List.of()),
                            one -> Each.any(found, field -> Equality.holds(one, field)));
        }

        @Override
        public String expectation(Values values) {
            return "a list with " + text(operands, values);
        }
    }

    record Differs(List<Template> operands) implements Matcher {
        @Override
        public boolean accepts(List<Field> found, Values values) {
            return !found.isEmpty()
                    && !Each.any(
                            Template.resolve(operands, values).orElse(List.of()),
                            one -> Each.any(found, field -> Equality.holds(one, field)));
        }

        @Override
        public String expectation(Values values) {
            return "a value other than " + text(operands, values);
        }
    }

    /**
     * Every occurrence fits a regular expression.
     *
     * @param meaning the same in words, or empty
     */
    record Matches(Pattern pattern, String meaning) implements Matcher {
        @Override
        public boolean accepts(List<Field> found, Values values) {
            return !found.isEmpty()
                    && Each.all(found, field -> pattern.matcher(field.value()).matches());
        }

        @Override
        public String expectation(Values values) {
            return meaning.isEmpty() ? "text that matches " + pattern : meaning;
        }
    }

    record Count(long least, long most) implements Matcher {
        @Override
        public boolean accepts(List<Field> found, Values values) {
            return found.size() >= least && found.size() <= most;
        }

        @Override
        public String expectation(Values values) {
            return (least == most ? "exactly " + least : bounds(least, most)) + " of them";
        }

        @Override
        public String actual(List<Field> found, Message message) {
            return found.size() + " of them";
        }
    }

    record Range(long least, long most) implements Matcher {
        @Override
        public boolean accepts(List<Field> found, Values values) {
            return !found.isEmpty() && Each.all(found, field -> contains(field.value()));
        }

        private boolean contains(String text) {
            String digits = Equality.withoutLeadingZeros(text);
            return Equality.isDigits(digits)
                    && digits.length() <= 18
                    && Long.parseLong(digits) >= least
                    && Long.parseLong(digits) <= most;
        }

        @Override
        public String expectation(Values values) {
            return "a number, " + bounds(least, most);
        }
    }

    private static String bounds(long least, long most) {
        return most == Long.MAX_VALUE ? "at least " + least : least + " to " + most;
    }

    /**
     * One of a header's values has all these parameters.
     *
     * @param wanted by name; "true" asks for a parameter that is there and not switched off
     */
    record HasParameters(Map<String, Template> wanted) implements Matcher {
        @Override
        public boolean accepts(List<Field> found, Values values) {
            return Each.any(
                    found,
                    field -> Each.all(
                            wanted.entrySet(),
                            one -> one.getValue().resolve(values).isEmpty()
                                    || has(field, one.getKey(), text(List.of(one.getValue()), values))));
        }

        private static boolean has(Field field, String name, String value) {
            return Each.any(
                    field.all(";" + name),
                    parameter -> value.equals("true")
                            ? parameter.value().isEmpty() || parameter.value().equalsIgnoreCase("true")
                            : Equality.holdsInParameter(value, parameter));
        }

        @Override
        public String expectation(Values values) {
            return wanted.entrySet().stream()
                    .map(one -> (one.getKey() + "=" + text(List.of(one.getValue()), values)).replaceFirst("=true$", ""))
                    .collect(Collectors.joining(", ", "a value with ", ""));
        }

        @Override
        public String actual(List<Field> found, Message message) {
            return found.stream().map(message::written).collect(Collectors.joining(", "));
        }
    }
}
