package org.mcpttss.table;

import java.util.List;
import java.util.stream.Collectors;
import org.mcpttss.input.Position;
import org.mcpttss.message.Field;
import org.mcpttss.message.FieldPath;
import org.mcpttss.message.Message;
import org.mcpttss.message.Text;
import org.mcpttss.result.Level;

/**
 * One line of a message table.
 *
 * @param optional whether an absent field passes too
 * @param guards the row applies only to a message of which these rows are true
 */
public record Row(
        FieldPath path,
        Matcher matcher,
        boolean optional,
        List<Row> guards,
        Level level,
        String clause,
        Position position) {

    public boolean appliesTo(Message message, Values values) {
        return guards.isEmpty() || allAccept(guards, message, values);
    }

    public static boolean allAccept(List<Row> rows, Message message, Values values) {
        for (Row row : rows) {
            if (!row.accepts(message, values)) {
                return false;
            }
        }
        return true;
    }

    public boolean accepts(Message message, Values values) {
        List<Field> found = message.select(path);
        return (optional && found.isEmpty()) || !appliesTo(message, values) || matcher.accepts(found, values);
    }

    public String expectation(Values values) {
        String condition = guards.stream()
                .map(guard -> guard.path + " is " + guard.expectation(values))
                .collect(Collectors.joining(" and "));
        return (optional ? "absent, or " : "")
                + matcher.expectation(values)
                + (guards.isEmpty() ? "" : ", if " + condition);
    }

    public Row withClause(String other) {
        return new Row(path, matcher, optional, guards, level, other, position);
    }

    Deviation deviation(Message message, Values values) {
        List<Field> found = message.select(path);
        return new Deviation(
                level,
                path.toString(),
                expectation(values),
                found.isEmpty() ? "absent" : Text.excerpt(matcher.actual(found, message)),
                clause,
                found.isEmpty() ? null : matcher.culprit(found, message, values));
    }
}
