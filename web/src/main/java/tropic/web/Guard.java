package tropic.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.security.MessageDigest;
import java.util.Locale;
import java.util.Set;
import tropic.web.store.Ids;
import tropic.web.store.Refusal;

/**
 * Keeps out all but the user's own page and programs. Any site that the browser shows can send
 * requests to the loopback address, also under a name of its own.
 */
final class Guard {
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
          + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private static final String BEARER = "Bearer ";

  private final String token = Ids.token();

  String token() {
    return token;
  }

  /** For every request. */
  void check(Context context) {
    context
        .header("Content-Security-Policy", POLICY)
        .header("X-Content-Type-Options", "nosniff")
        .header("Referrer-Policy", "no-referrer")
        .header("Cross-Origin-Resource-Policy", "same-origin")
        .header("Cache-Control", "no-store");
    int port = context.req().getLocalPort();
    String suffix = port == 80 ? "" : ":" + port;
    String host = String.valueOf(context.header("Host")).toLowerCase(Locale.ROOT);
    String origin = context.header("Origin");
    if (!Set.of(WebServer.LOOPBACK + suffix, "localhost" + suffix).contains(host)
        || (origin != null && !origin.equals("http://" + host))) {
      throw new Refusal(
          403,
          "The request has a foreign Host or Origin.",
          "Use the address that 'tropic serve' printed.");
    }
    if (!Assets.serves(context) && !hasToken(context)) {
      context.header("WWW-Authenticate", "Bearer");
      throw new Refusal(
          401,
          "The token is missing, or is that of an earlier run.",
          "Use the address that 'tropic serve' printed. A program sends its token as"
              + " 'Authorization: Bearer TOKEN'.");
    }
  }

  /** The query may hold it too, since a browser's event stream can set no header. */
  private boolean hasToken(Context context) {
    String header = context.header("Authorization");
    String given =
        header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
            ? header.substring(BEARER.length())
            : context.queryParam("token");
    return given != null && MessageDigest.isEqual(given.getBytes(UTF_8), token.getBytes(UTF_8));
  }
}
