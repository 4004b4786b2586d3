package org.mcpttss.referenceue.signin;

import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpttss.referenceue.Account;
import org.mcpttss.referenceue.Client;
import org.mcpttss.referenceue.Habit;
import org.mcpttss.referenceue.SignInFault;
import org.mcpttss.referenceue.content.Part;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** Gets the access token by OpenID Connect with PKCE (TS 33.180 annex B), and keeps it fresh. */
final class Login {
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final String SCOPE = "openid 3gpp:mc:ptt_service 3gpp:mc:ptt_key_management_service"
            + " 3gpp:mc:ptt_config_management_service 3gpp:mc:ptt_group_management_service";
    private static final Pattern FORM_TAG = Pattern.compile("(?i)<form\\b[^>]*>");
    private static final Pattern INPUT_TAG = Pattern.compile("(?i)<input\\b[^>]*>");

    private final Client client;
    private final Account.Login user;
    private final Https http;
    private final URI tokenEndpoint;
    private final Runnable failure;
    private final String state = random();
    private final String verifier = random();
    private String accessToken = "";
    private @Nullable String refreshToken;

    Login(Client client, Account.Login user, Https http, URI tokenEndpoint, Runnable failure) {
        this.client = client;
        this.user = user;
        this.http = http;
        this.tokenEndpoint = tokenEndpoint;
        this.failure = failure;
    }

    String accessToken() {
        return accessToken;
    }

    void start(URI endpoint, Runnable then) {
        boolean plain = client.has(SignInFault.PLAIN_CODE_CHALLENGE);
        Map<String, String> request = new LinkedHashMap<>();
        request.put("response_type", "code");
        request.put("client_id", user.clientId());
        request.put("scope", client.has(SignInFault.NO_MCPTT_SCOPE) ? "openid" : SCOPE);
        request.put("redirect_uri", user.redirectUri());
        request.put("state", state);
        request.put("acr_values", "3gpp:acr:password");
        request.put(
                "code_challenge",
                plain ? verifier : base64(Credentials.hash("SHA-256", verifier.getBytes(StandardCharsets.US_ASCII))));
        request.put("code_challenge_method", plain ? "plain" : "S256");
        Consumer<Https.Reply> onPage = page -> fillIn(endpoint, page, then);
        if (client.has(Habit.AUTHENTICATION_BY_POST)) {
            http.post(endpoint, null, form(request), onPage);
        } else {
            http.get(
                    URI.create(endpoint
                            + (endpoint.getRawQuery() == null ? "?" : "&")
                            + form(request).text()),
                    null,
                    onPage);
        }
    }

    /** As a user would: the name into the text field, and the password into the password field. */
    private void fillIn(URI address, Https.Reply page, Runnable then) {
        Matcher form = FORM_TAG.matcher(page.body());
        Optional<URI> action = page.isOk() && form.find() ? uri(attribute(form.group(), "action")) : Optional.empty();
        if (action.isEmpty()) {
            failure.run();
            return;
        }
        Map<String, String> fields = new LinkedHashMap<>();
        for (Matcher input = INPUT_TAG.matcher(page.body()); input.find(); ) {
            String name = attribute(input.group(), "name");
            switch (attribute(input.group(), "type").toLowerCase(Locale.ROOT)) {
                case "password" -> fields.put(name, user.password());
                case "hidden" -> fields.put(name, attribute(input.group(), "value"));
                case "", "text", "email" -> fields.put(name, user.user());
                default -> {}
            }
        }
        URI target = action.get().toString().isEmpty() ? address : address.resolve(action.get());
        http.post(target, null, form(fields), redirect -> redeem(redirect, then));
    }

    private void redeem(Https.Reply redirect, Runnable then) {
        String location = redirect.headers().getOrDefault("location", "");
        Optional<String> code = parameter(location, "code");
        if (code.isEmpty()
                || !location.startsWith(user.redirectUri())
                || !parameter(location, "state").equals(Optional.of(state))) {
            (client.has(SignInFault.IGNORE_REFUSED_LOGIN) ? then : failure).run();
            return;
        }
        Map<String, String> request = new LinkedHashMap<>();
        request.put("grant_type", "authorization_code");
        request.put("code", code.get());
        request.put("client_id", user.clientId());
        request.put("redirect_uri", user.redirectUri());
        request.put("code_verifier", client.has(SignInFault.WRONG_CODE_VERIFIER) ? random() : verifier);
        askForTokens(request, then);
    }

    /** Trades the refresh token for a new access token. */
    void refresh(Runnable then) {
        if (refreshToken == null) {
            failure.run();
        } else {
            askForTokens(
                    new TreeMap<>(Map.of(
                            "grant_type",
                            "refresh_token",
                            "refresh_token",
                            refreshToken,
                            "client_id",
                            user.clientId())),
                    then);
        }
    }

    private void askForTokens(Map<String, String> request, Runnable then) {
        http.post(tokenEndpoint, null, form(request), reply -> {
            Map<String, String> tokens = reply.isOk() ? members(reply.body()) : Map.of();
            accessToken = tokens.getOrDefault("access_token", "");
            refreshToken = tokens.getOrDefault("refresh_token", refreshToken);
            (accessToken.matches("[\\w.~+/=-]+") ? then : failure).run();
        });
    }

    private static Map<String, String> members(String json) {
        Map<String, String> members = new HashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(ObjectReadContext.empty(), json)) {
            parser.nextToken();
            for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                if (parser.nextToken() == JsonToken.VALUE_STRING) {
                    members.put(name, parser.getString());
                }
                parser.skipChildren();
            }
            return members;
        } catch (JacksonException e) {
            return Map.of();
        }
    }

    /** Empty if the text, which a server gave, is no URI. */
    static Optional<URI> uri(String text) {
        try {
            return Optional.of(new URI(text));
        } catch (java.net.URISyntaxException e) {
            return Optional.empty();
        }
    }

    private static String attribute(String tag, String name) {
        Matcher found = Pattern.compile("(?i)\\s" + name + "\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)'|([^\\s>]+))")
                .matcher(tag);
        String value = found.find()
                ? Stream.of(found.group(1), found.group(2), found.group(3))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow()
                : "";
        return value.replace("&quot;", "\"")
                .replace("&#39;", "'")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&");
    }

    private static Optional<String> parameter(String uri, String name) {
        Matcher found = Pattern.compile("[?&]" + name + "=((?:[^&#%]|%\\p{XDigit}{2})*+)")
                .matcher(uri);
        return found.find() ? Optional.of(URLDecoder.decode(found.group(1), StandardCharsets.UTF_8)) : Optional.empty();
    }

    private static Part form(Map<String, String> fields) {
        return new Part(
                FORM,
                fields.entrySet().stream()
                        .map(field -> URLEncoder.encode(field.getKey(), StandardCharsets.UTF_8) + "="
                                + URLEncoder.encode(field.getValue(), StandardCharsets.UTF_8))
                        .collect(Collectors.joining("&")));
    }

    /** 43 characters, the shortest that a code verifier may be. */
    private static String random() {
        byte[] bytes = new byte[32];
        new SecureRandom().nextBytes(bytes);
        return base64(bytes);
    }

    private static String base64(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
