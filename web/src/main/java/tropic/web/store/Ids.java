package tropic.web.store;

import java.security.SecureRandom;
import java.util.HexFormat;

/** Random names that cannot be guessed, and do not come again after a restart. */
public final class Ids {
  private static final SecureRandom RANDOM = new SecureRandom();

  private Ids() {}

  public static String id() {
    return hex(8);
  }

  public static String token() {
    return hex(16);
  }

  private static String hex(int length) {
    byte[] bytes = new byte[length];
    RANDOM.nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }
}
