package org.reslot.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.reslot.page.Gateway.answer;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;

/** A small OpenID Connect provider on loopback. It insists on PKCE, and takes each code and refresh token once. */
final class SignInProvider implements AutoCloseable {

    private static final String CLIENT = "desk";

    final Set<String> accessTokens = ConcurrentHashMap.newKeySet();
    final Set<String> refreshTokens = ConcurrentHashMap.newKeySet();
    final AtomicInteger signOuts = new AtomicInteger();

    private final Map<String, Map<String, String>> requestsByCode = new ConcurrentHashMap<>();
    private final HttpServer server;

    SignInProvider() throws IOException {
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/.well-known/openid-configuration", this::describe);
        server.createContext("/authorize", this::ask);
        server.createContext("/token", this::issue);
        server.createContext("/logout", this::signOut);
        server.createContext("/favicon.ico", exchange -> answer(exchange, 204, ""));
        server.start();
    }

    /** The page's sign-in.json. */
    String settings() {
        return """
                {"issuer": "%s", "clientId": "%s", "scope": "openid reslot/plan"}""".formatted(issuer(), CLIENT);
    }

    private String issuer() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private void describe(HttpExchange exchange) throws IOException {
        exchange.getResponseHeaders().add("Access-Control-Allow-Origin", "*");
        answer(exchange, 200, """
                {"authorization_endpoint": "%1$s/authorize", "token_endpoint": "%1$s/token",
                 "end_session_endpoint": "%1$s/logout"}""".formatted(issuer()));
    }

    /** A page with a link for each way that a sign-in can end. */
    private void ask(HttpExchange exchange) throws IOException {
        Map<String, String> request = fields(exchange.getRequestURI().getRawQuery());
        String code = UUID.randomUUID().toString();
        requestsByCode.put(code, request);
        exchange.getResponseHeaders().add("Content-Type", "text/html");
        answer(exchange, 200, """
                <a id="allow" href="%1$s?code=%2$s&amp;state=%3$s">Allow</a>
                <a id="deny" href="%1$s?error=access_denied&amp;state=%3$s">Deny</a>
                <a id="other-state" href="%1$s?code=%2$s&amp;state=other">Answer another tab</a>
                """.formatted(request.get("redirect_uri"), code, request.get("state")));
    }

    private void issue(HttpExchange exchange) throws IOException {
        Map<String, String> grant = fields(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        exchange.getResponseHeaders().add("Access-Control-Allow-Origin", "*");
        boolean isValid = grant.get("grant_type").equals("refresh_token")
                ? refreshTokens.remove(grant.get("refresh_token"))
                : matches(grant, requestsByCode.remove(grant.get("code")));
        if (!isValid || !CLIENT.equals(grant.get("client_id"))) {
            answer(exchange, 400, "{\"error\": \"invalid_grant\"}");
            return;
        }
        String access = UUID.randomUUID().toString();
        String refresh = UUID.randomUUID().toString();
        accessTokens.add(access);
        refreshTokens.add(refresh);
        answer(exchange, 200, """
                {"access_token": "%s", "refresh_token": "%s", "expires_in": 3600}""".formatted(access, refresh));
    }

    private static boolean matches(Map<String, String> grant, Map<String, String> request) {
        return request != null
                && request.get("response_type").equals("code")
                && request.get("scope").equals("openid reslot/plan")
                && request.get("redirect_uri").equals(grant.get("redirect_uri"))
                && request.get("code_challenge_method").equals("S256")
                && request.get("code_challenge").equals(challengeOf(grant.get("code_verifier")));
    }

    private void signOut(HttpExchange exchange) throws IOException {
        signOuts.incrementAndGet();
        String back = fields(exchange.getRequestURI().getRawQuery()).get("post_logout_redirect_uri");
        exchange.getResponseHeaders().add("Location", back);
        answer(exchange, 302, "");
    }

    private static String challengeOf(String verifier) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(verifier.getBytes(UTF_8));
            return Base64.getUrlEncoder().withoutPadding().encodeToString(digest);
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError(e);
        }
    }

    private static Map<String, String> fields(String form) {
        return Arrays.stream(form.split("&"))
                .map(field -> field.split("=", 2))
                .collect(Collectors.toMap(field -> field[0], field -> URLDecoder.decode(field[1], UTF_8)));
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
