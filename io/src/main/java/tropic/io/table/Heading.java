package tropic.io.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a column's title says.
 *
 * @param role what the column holds, as far as the title tells
 * @param subject the title without its role's words and its unit: often a machine's name
 * @param unit the unit of time that it names
 */
record Heading(Role role, String subject, @Nullable Unit unit) {
  enum Role {
    MAX_LAG(
        "max(?:imum|imal)?[\\W_]*(?:time[\\W_]*)?(?:lag|wait(?:ing)?|delay)|(?:lag|wait)[\\W_]*max"),
    MIN_LAG(
        "(?:min(?:imum|imal)?[\\W_]*(?:time[\\W_]*)?(?:lag|wait(?:ing)?|delay))|(?:lag|wait)[\\W_]*min|lag"),
    SETUP("set[\\W_]?up"),
    REMOVAL("removal|tear[\\W_]?down"),
    PROCESSING("processing|proc|duration|run[\\W_]?time"),
    WEIGHT(Vocabulary.WEIGHT),
    RELEASE(Vocabulary.RELEASE),
    DUE(Vocabulary.DUE),
    FAMILY(Vocabulary.FAMILY),
    UNKNOWN(Pattern.compile(".*"));

    private final Pattern words;
    final boolean perMachine;

    /** Words that stand before or after a machine's name. */
    Role(String words) {
      String phrase = "(?:" + words + ")s?(?:[\\W_]*times?)?";
      this.words =
          Pattern.compile(
              "(?isU)"
                  + phrase
                  + "(?:(?:[\\s_:.-]+|(?-i:(?=\\p{Lu}(?:\\p{Ll}|\\d)|\\d)))(?:(?:on|at|for|after)[\\s_]+)?(.+))?|(.+?)(?:[\\s_:.-]+|(?-i:(?<=\\p{Ll}|\\d)(?=\\p{Lu})))\\(?"
                  + phrase
                  + "\\)?");
      perMachine = true;
    }

    Role(Pattern key) {
      words = key;
      perMachine = false;
    }
  }

  private static final Pattern UNIT =
      Pattern.compile(
          "(?s)(.*?)\\s*(?:[(\\[\uFF08]\\s*(?:in )?([\\w:.]+)\\s*[)\\]\uFF09]|(?:[\\s_,/]+in)?[\\s_,/]+([A-Za-z]{3,}|[hs]|hr))");
  private static final Pattern BRACKETED = Pattern.compile("\\((.*)\\)|\\[(.*)\\]");

  static Heading of(String title) {
    if (title.length() > 3 && Unit.named(title) != null) {
      return new Heading(Role.UNKNOWN, title, Unit.named(title)); // such as "Hours"
    }
    Matcher split = UNIT.matcher(title);
    Unit unit =
        title.length() < 200 && split.matches()
            ? Unit.named(split.group(split.group(2) == null ? 3 : 2))
            : null;
    boolean lagMin = Vocabulary.key(title).matches("(.* )?(lag|wait) min");
    String bare = unit == null || lagMin ? title : split.group(1);
    for (Role role : List.of(Role.FAMILY, Role.WEIGHT, Role.RELEASE, Role.DUE)) {
      if (Vocabulary.is(role.words, bare)) {
        return new Heading(role, bare, unit);
      }
    }
    for (Role role : Role.values()) {
      Matcher match = role.words.matcher(bare);
      if (role.perMachine && bare.length() < 200 && match.matches()) {
        String subject =
            match.group(1) != null ? match.group(1) : match.group(2) != null ? match.group(2) : "";
        Matcher bracketed = BRACKETED.matcher(subject);
        return new Heading(
            role,
            bracketed.matches() ? subject.substring(1, subject.length() - 1) : subject,
            lagMin ? null : unit);
      }
    }
    return new Heading(Role.UNKNOWN, bare, unit);
  }
}
