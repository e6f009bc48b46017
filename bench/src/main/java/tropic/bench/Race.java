package tropic.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import tropic.Result;
import tropic.model.FlowShop;

/**
 * Races the {@link Prototype}. Usage: {@code Race Proto.java proofs|orders RULE SET...}, with the
 * sets of {@link Shops#named}.
 */
public final class Race {
  private Race() {}

  public static void main(String[] args) throws IOException {
    Prototype prototype = new Prototype(args[0], args[2]);
    for (String set : List.of(args).subList(3, args.length)) {
      if (args[1].equals("orders")) {
        orders(prototype, set);
      } else {
        proofs(prototype, set);
      }
    }
  }

  private static void proofs(Prototype prototype, String set) throws IOException {
    List<FlowShop> shops = Shops.named(set);
    List<Prototype.Answer> answers = prototype.prove(shops);
    double theirs = 0;
    double ours = 0;
    for (int i = 0; i < shops.size(); i++) {
      Result result = Trials.prove(Shops.under(prototype.rule(), shops.get(i)));
      if (result.value().longValueExact() != answers.get(i).value()) {
        throw new IllegalStateException(result.value() + " against " + answers.get(i));
      }
      theirs += answers.get(i).seconds();
      ours += Trials.seconds(result);
    }
    Trials.print(
        "%s %s: %d proofs, prototype %.1f s, Tropic %.1f s, %.1f times as fast",
        set, prototype.rule(), shops.size(), theirs, ours, theirs / ours);
  }

  /** Tropic gets a quarter of the time that the prototype took. */
  private static void orders(Prototype prototype, String set) throws IOException {
    for (FlowShop shop : Shops.named(set)) {
      Prototype.Answer answer = prototype.search(shop);
      Duration quarter = Duration.ofMillis((long) (250 * answer.seconds()));
      Result result = Trials.solve(Shops.under(prototype.rule(), shop), quarter);
      Trials.print(
          "%s: prototype %d in %.1f s, Tropic %s in %.1f s, %+.3f%%",
          set,
          answer.value(),
          answer.seconds(),
          result.value(),
          Trials.seconds(result),
          100 * (result.value().doubleValue() / answer.value() - 1));
    }
  }
}
