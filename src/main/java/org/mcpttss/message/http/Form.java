package org.mcpttss.message.http;

import java.util.ArrayList;
import java.util.List;
import org.mcpttss.message.Field;
import org.mcpttss.message.Text;
import org.mcpttss.result.Span;

/** The parameters of a query or of a form. A wrong escape stays as it is, for the table to judge. */
public final class Form {
    public static final String MEDIA_TYPE = "application/x-www-form-urlencoded";

    private Form() {}

    /** Each field has the bytes of its name and its value. */
    public static List<Field> fields(String latin1, Span span) {
        List<Field> fields = new ArrayList<>();
        int at = span.start();
        while (at < span.end()) {
            int end = Text.find(latin1, '&', at, span.end());
            int equals = Text.find(latin1, '=', at, end);
            if (end > at) {
                String value = equals < end ? plain(latin1.substring(equals + 1, end)) : "";
                fields.add(Field.text(plain(latin1.substring(at, equals)), value, new Span(at, end)));
            }
            at = end + 1;
        }
        return fields;
    }

    private static String plain(String escaped) {
        return Text.decode(Text.percentDecode(escaped.replace('+', ' '), ""));
    }
}
