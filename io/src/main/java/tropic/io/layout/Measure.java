package tropic.io.layout;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tropic.io.read.Words;
import tropic.model.InvalidInputException;

/** A unit of time, perhaps over a word or under one: min, min/pc, Stk/h. */
public record Measure(@Nullable Unit unit, Basis basis) {
  public static final Measure NONE = new Measure(null, Basis.PLAIN);

  private static final Pattern RATIO =
      Pattern.compile("(?:in )?([\\p{L}.]*)" + CountWords.PER + "([\\p{L}.]+)");

  /** Words that count no pieces: money, spans of time, and single letters as in S/N. */
  private static final Pattern NO_PIECE =
      Pattern.compile("[a-z]|max|eur|euro|usd|gbp|chf|pln|week|wk|month|year|shift|woche|schicht");

  /** Names that count only in a ratio. Alone, they stay part of a machine's name. */
  private static final Map<Unit, Pattern> MORE_NAMES =
      Map.of(
          Unit.SECONDS, Pattern.compile("se[kg]|sekunden?|segundos?|second[ei]s?|сек|с|秒|초|sn"),
          Unit.MINUTES, Pattern.compile("minut[aoiy]?s?|мин|хв|分|分钟|분|dk|perc"),
          Unit.HOURS,
              Pattern.compile("stunden?|horas?|heures?|or[ae]|uur|godz|hod|ч|час|小时|時間|saat"),
          Unit.DAYS, Pattern.compile("day|tag|jour|d[ií]a"));

  public static Measure parse(String text) {
    Measure measure = named(text.strip());
    if (measure == null) {
      throw new InvalidInputException(
          Words.quote(text) + " is no unit of time.",
          "Use s, min, h or d, or one such as min/pc or pcs/h.");
    } else if (measure.basis == Basis.RATE
        && CountWords.ratio(text).filter(CountWords.Ratio::countsLots).isPresent()) {
      throw new InvalidInputException(
          Words.quote(text) + " is a rate by lots, and their size is not known.",
          "Use pcs/h if the rate counts the same things as the quantity. Otherwise put the pieces an hour in the cells.");
    }
    return measure;
  }

  public static @Nullable Measure named(String text) {
    Unit plain = Unit.named(text);
    if (plain != null || text.length() > 30) {
      return plain == null ? null : new Measure(plain, Basis.PLAIN);
    }
    Matcher ratio = RATIO.matcher(text.toLowerCase(Locale.ROOT).replaceAll("[()\\[\\]]", ""));
    if (!ratio.matches()) {
      return null;
    }
    String over = ratio.group(1).replace(".", "");
    String under = ratio.group(2).replace(".", "");
    if ((over.isEmpty() || unit(over) != null) && counts(under)) {
      return new Measure(
          unit(over), CountWords.basisOf(under) == Basis.LOT ? Basis.LOT : Basis.PIECE);
    }
    return unit(under) != null && counts(over) ? new Measure(unit(under), Basis.RATE) : null;
  }

  /** The unit that a word is likely to name. Good for a doubt, but not for a conversion. */
  public static @Nullable Unit unitInAnyLanguage(String word) {
    return unit(word.replace(".", "").toLowerCase(Locale.ROOT));
  }

  private static boolean counts(String word) {
    return !word.isEmpty() && unit(word) == null && !NO_PIECE.matcher(word).matches();
  }

  private static @Nullable Unit unit(String word) {
    return Stream.of(Unit.values())
        .filter(unit -> Objects.requireNonNull(MORE_NAMES.get(unit)).matcher(word).matches())
        .findFirst()
        .orElse(Unit.named(word));
  }

  /** As {@link #parse} takes it; empty for none. */
  @Override
  public String toString() {
    String over = unit == null ? "per " : unit + "/";
    return switch (basis) {
      case PLAIN -> Objects.toString(unit, "");
      case LOT -> over + "lot";
      case PIECE -> over + "piece";
      case RATE -> "pieces/" + unit;
    };
  }
}
