package tropic.io.table;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tropic.io.layout.Basis;
import tropic.io.layout.CountWords;
import tropic.io.layout.Measure;
import tropic.io.layout.Role;
import tropic.io.layout.Unit;

/**
 * What a column's title says.
 *
 * @param role what the column holds, as far as the title tells
 * @param subject the title without its role's words and its unit: often a machine's name
 * @param measure the unit that it names
 */
public record Heading(Role role, String subject, Measure measure) {
  /** The roles that a whole title names. */
  private static final List<Map.Entry<Role, Pattern>> OF_JOB =
      List.of(
          Map.entry(Role.TRANSFER_BATCH, Vocabulary.TRANSFER_BATCH),
          Map.entry(Role.AFTER, Vocabulary.AFTER),
          Map.entry(Role.FAMILY, Vocabulary.FAMILY),
          Map.entry(Role.WEIGHT, Vocabulary.WEIGHT),
          Map.entry(Role.RELEASE, Vocabulary.RELEASE),
          Map.entry(Role.DUE, Vocabulary.DUE));

  /** Those whose words stand before or after a machine's name. */
  private static final List<Map.Entry<Role, Pattern>> OF_MACHINE =
      List.of(
          beside(
              Role.MAX_LAG,
              "max(?:imum|imal)?[\\W_]*(?:time[\\W_]*)?(?:lag|wait(?:ing)?|delay)|(?:lag|wait)[\\W_]*max"),
          beside(
              Role.MIN_LAG,
              "(?:min(?:imum|imal)?[\\W_]*(?:time[\\W_]*)?(?:lag|wait(?:ing)?|delay))|(?:lag|wait)[\\W_]*min|lag"),
          beside(
              Role.SETUP,
              "set[\\W_]?up|r(?:ü|ue?)stzeit(?:en)?|einrichtzeit|(?:temps de )?r[ée]glage"
                  + "|temps de pr[ée]paration|tiempo de (?:preparaci[oó]n|ajuste)"),
          beside(Role.REMOVAL, "removal|tear[\\W_]?down"),
          beside(Role.TIME, "processing|proc|duration|run[\\W_]?time"));

  private static final Pattern UNIT =
      Pattern.compile(
          "(?s)(.*?)\\s*(?:[(\\[\uFF08]\\s*(?:in )?([\\w:.]+)\\s*[)\\]\uFF09]|(?:[\\s_,/]+in)?[\\s_,/]+([A-Za-z]{3,}|[hs]|hr))");
  private static final Pattern BRACKETED = Pattern.compile("\\((.*)\\)|\\[(.*)\\]");

  /** With no brackets, only the common words for a piece or a lot show a ratio. */
  private static final Pattern RATIO =
      Pattern.compile(
          "(?is)(.*?)\\s*[(\\[\uFF08]([^()\\[\\]]+)[)\\]\uFF09]|(?:(.*?)[\\s_,]+)??(\\w+(?:/| per )(?:pcs?|piece|unit|stk)|(?:pcs|pieces|units|stk|"
              + CountWords.PACKS
              + ")(?:/| per )\\w+)");

  /** Leads the title of a column that is only kept, whatever the rest of the title says. */
  public static final String INFO = "info: ";

  public @Nullable Unit unit() {
    return measure.unit();
  }

  /** Whether the title names no role and no unit. */
  public boolean isPlain() {
    return role == Role.IGNORE && measure.equals(Measure.NONE);
  }

  public static Heading of(String title) {
    if (title.startsWith(INFO)) {
      return new Heading(Role.INFO, title.substring(INFO.length()), Measure.NONE);
    } else if (title.length() > 3 && Unit.named(title) != null) {
      return new Heading(Role.IGNORE, title, Measure.parse(title)); // such as "Hours"
    }
    Matcher ratio = RATIO.matcher(title);
    if (title.length() < 200 && ratio.matches()) {
      int group = ratio.group(2) == null ? 3 : 1;
      Measure measure = Measure.named(ratio.group(group + 1).strip());
      if (measure != null && measure.basis() != Basis.PLAIN) {
        String bare = ratio.group(group);
        return of(bare == null || bare.isEmpty() ? title : bare, measure);
      }
    }
    Matcher split = UNIT.matcher(title);
    Unit unit =
        title.length() < 200 && split.matches()
            ? Unit.named(split.group(split.group(2) == null ? 3 : 2))
            : null;
    return unit == null || Vocabulary.key(title).matches("(.* )?(lag|wait) min")
        ? of(title, Measure.NONE)
        : of(split.group(1), new Measure(unit, Basis.PLAIN));
  }

  private static Heading of(String bare, Measure measure) {
    String key = Vocabulary.key(bare);
    for (Map.Entry<Role, Pattern> words : OF_JOB) {
      if (words.getValue().matcher(key).matches()) {
        return new Heading(words.getKey(), bare, measure);
      }
    }
    for (Map.Entry<Role, Pattern> words : OF_MACHINE) {
      Matcher match = words.getValue().matcher(bare);
      if (bare.length() < 200 && match.matches()) {
        String subject =
            match.group(1) != null ? match.group(1) : match.group(2) != null ? match.group(2) : "";
        Matcher bracketed = BRACKETED.matcher(subject);
        return new Heading(
            words.getKey(),
            bracketed.matches() ? subject.substring(1, subject.length() - 1) : subject,
            measure);
      }
    }
    return new Heading(Role.IGNORE, bare, measure);
  }

  private static Map.Entry<Role, Pattern> beside(Role role, String words) {
    String phrase = "(?:" + words + ")s?(?:[\\W_]*times?)?";
    Pattern pattern =
        Pattern.compile(
            "(?isU)"
                + phrase
                + "(?:(?:[\\s_:.-]+|(?-i:(?=\\p{Lu}(?:\\p{Ll}|\\d)|\\d)))(?:(?:on|at|for|after)[\\s_]+)?(.+))?|(.+?)(?:[\\s_:.-]+|(?-i:(?<=\\p{Ll}|\\d)(?=\\p{Lu})))\\(?"
                + phrase
                + "\\)?");
    return Map.entry(role, pattern);
  }
}
