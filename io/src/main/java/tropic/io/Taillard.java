package tropic.io;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import tropic.model.FlowShop;

/** The 120 benchmark shops of Taillard (EJOR 64(2), 1993), made from their published seeds. */
public final class Taillard {
  private Taillard() {}

  /** The shop called ta001 to ta120, in any letter case; empty for any other name. */
  public static Optional<FlowShop> named(String name) {
    if (!name.matches("(?i)ta\\d{3}")) {
      return Optional.empty();
    }
    try (InputStream in =
        Objects.requireNonNull(Taillard.class.getResourceAsStream("taillard.txt"))) {
      return new String(in.readAllBytes(), US_ASCII)
          .lines()
          .filter(line -> line.startsWith(name.toLowerCase(Locale.ROOT)))
          .findFirst()
          .map(line -> shop(line.split(" ", -1)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static FlowShop shop(String[] fields) {
    return new Generator(Integer.parseInt(fields[1]), Integer.parseInt(fields[2]))
        .fromTaillardSeed(Long.parseLong(fields[3]));
  }
}
