package org.mcpttss.server.web;

/** The page on which the user gives name and password. It holds nothing that a client wrote. */
final class LoginPage {
    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Sign in to MCPTT</title>
            <style>
            body { font: 1rem/1.5 system-ui, sans-serif; max-width: 22rem; margin: 2rem auto; padding: 0 1rem; }
            input, button { display: block; box-sizing: border-box; width: 100%; margin-bottom: 1rem; padding: .5rem; font: inherit; }
            </style>
            </head>
            <body>
            <h1>Sign in to MCPTT</h1>
            <p>This is the test network of mcptt-ss. Use web.user and web.password of the profile.</p>
            NOTICE
            <form method="post" action="ACTION">
            <label>User <input type="text" name="user" autocapitalize="none" autocomplete="username" required></label>
            <label>Password <input type="password" name="password" autocomplete="current-password" required></label>
            <button type="submit">Sign in</button>
            </form>
            </body>
            </html>
            """;

    private LoginPage() {}

    static Reply first(String requestId) {
        return page(200, requestId, "");
    }

    static Reply again(String requestId) {
        return page(401, requestId, "<p role=\"alert\"><strong>The user name or the password is wrong.</strong></p>")
                .with("WWW-Authenticate", "Form");
    }

    private static Reply page(int status, String requestId, String notice) {
        String html =
                PAGE.replace("NOTICE", notice).replace("ACTION", IdentityServer.LOGIN + "?request_id=" + requestId);
        return Reply.of(status, "text/html; charset=utf-8", html)
                .with("Cache-Control", "no-store")
                .with("Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'");
    }
}
