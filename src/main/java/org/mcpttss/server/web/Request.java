package org.mcpttss.server.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.mcpttss.message.Field;
import org.mcpttss.message.http.Form;
import org.mcpttss.message.http.Target;
import org.mcpttss.result.Bytes;
import org.mcpttss.result.Span;

/**
 * One HTTP request.
 *
 * @param headers by their names in lower case; repeated ones are joined with commas
 * @param secure whether it came over TLS
 */
public record Request(String method, Target target, Map<String, String> headers, Bytes body, boolean secure) {

    public String path() {
        return target.path();
    }

    /** The absolute URL as the client named it, without the query. */
    public String url() {
        return target.scheme().isEmpty()
                ? (secure ? "https://" : "http://") + header("Host") + path()
                : target.scheme() + "://" + target.authority() + path();
    }

    /** Empty if it is absent. */
    public String header(String name) {
        return headers.getOrDefault(name.toLowerCase(Locale.ROOT), "");
    }

    /** The first value in the query or the form; empty if there is none, which OAuth takes for the same. */
    String parameter(String name) {
        return parameters().stream()
                .filter(field -> field.name().equals(name))
                .map(Field::value)
                .findFirst()
                .orElse("");
    }

    List<Field> parameters() {
        List<Field> all = new ArrayList<>(
                Form.fields(target.query(), new Span(0, target.query().length())));
        if (header("Content-Type").toLowerCase(Locale.ROOT).startsWith(Form.MEDIA_TYPE)) {
            all.addAll(Form.fields(body.latin1(), new Span(0, body.length())));
        }
        return all;
    }
}
