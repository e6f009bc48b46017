package tropic.io.table;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tropic.io.layout.Role;
import tropic.io.text.GuardedText;
import tropic.io.words.Basis;
import tropic.io.words.CountWords;
import tropic.io.words.Measure;
import tropic.io.words.Term;
import tropic.io.words.Unit;
import tropic.io.words.Vocabulary;

/**
 * What a column's title says.
 *
 * @param key the title as {@link Term}s know it
 * @param role what the column holds, as far as the title tells
 * @param subject the title without its role's words and its unit: often a machine's name
 * @param measure the unit that it names
 */
public record Heading(String title, String key, Role role, String subject, Measure measure) {
  /** Leads the title of a column that is only kept, whatever the rest of the title says. */
  public static final String INFO = "info: ";

  /** Leads the title of a machine's times, whatever the machine is called. */
  public static final String TIMES = "processing on";

  private static final String ON = " on ";

  /** Longer titles are sentences, which would make the patterns slow. */
  private static final int LONGEST = 200;

  /** The roles that a whole title names. */
  private static final List<Map.Entry<Role, Term>> OF_JOB =
      List.of(
          Map.entry(Role.TRANSFER_BATCH, Term.TRANSFER_BATCH_TITLE),
          Map.entry(Role.AFTER, Term.AFTER),
          Map.entry(Role.YIELD, Term.YIELD),
          Map.entry(Role.FAMILY, Term.FAMILY_TITLE),
          Map.entry(Role.WEIGHT, Term.WEIGHT),
          Map.entry(Role.RELEASE, Term.RELEASE),
          Map.entry(Role.DUE, Term.DUE));

  /** Those whose words stand before or after a machine's name. */
  private static final List<Map.Entry<Role, Pattern>> OF_MACHINE =
      List.of(
          beside(Role.MAX_LAG, Term.MAX_LAG),
          beside(Role.MIN_LAG, Term.MIN_LAG),
          beside(Role.SETUP, Term.SETUP),
          beside(Role.REMOVAL, Term.REMOVAL),
          beside(Role.EFFICIENCY, Term.EFFICIENCY),
          beside(Role.LOAD_SIZE, Term.LOAD_SIZE),
          beside(Role.TIME, Term.PROCESSING));

  private static final Pattern UNIT =
      Pattern.compile(
          "(?s)(.*?)\\s*(?:[(\\[\uFF08]\\s*(?:in )?([\\w:.]+)\\s*[)\\]\uFF09]|(?:[\\s_,/]+in)?[\\s_,/]+([A-Za-z]{3,}|[hs]|hr))");

  /** As in DurationMin and RunTimeHours. */
  private static final Pattern JOINED =
      Pattern.compile("(.*(?:Time|Duration|Run|Setup))(\\p{Lu}\\p{Ll}{2,})");

  private static final Pattern BRACKETED = Pattern.compile("\\((.*)\\)|\\[(.*)\\]");
  private static final Pattern ENDING =
      Pattern.compile(".+[(\\[\uFF08] ?([\\p{L}\\p{M}. ]{1,14})[)\\]\uFF09]");

  /** As programs write it: hours_per_unit, hoursPerUnit. */
  private static final Pattern PER = Pattern.compile("(?i:_per_)|(?<=\\p{Ll})Per(?=\\p{Lu})");

  /** As in "Run time per piece", whose unit is elsewhere. */
  private static final Pattern COUNTED =
      Pattern.compile(
          "(?isu)(.*%s)\\s%s\\s(%s|%s)"
              .formatted(
                  Term.TIME.regex(), Term.PER.regex(), Term.PIECE.regex(), Term.LOT.regex()));

  private static final Pattern PERCENT = Pattern.compile("[\\s_]*(?:in )?[(\\[]?[%\uFF05][)\\]]?$");

  /** With no brackets, only the known words for a piece or a pack show a ratio. */
  private static final Pattern RATIO =
      Pattern.compile(
          "(?is)(.*?)\\s*[(\\[\uFF08]([^()\\[\\]]+)[)\\]\uFF09]|(?:(.*?)[\\s_,]+)??(\\p{L}+(?:/| per )(?:%1$s|%3$s)|(?:%1$s|%2$s)(?:/| per )\\p{L}+)"
              .formatted(Term.PIECE.regex(), Term.PACKS.regex(), Term.LOT.regex()));

  public static Heading of(String title) {
    String key = Vocabulary.key(title);
    if (title.startsWith(INFO)) {
      return new Heading(title, key, Role.INFO, title.substring(INFO.length()), Measure.NONE);
    } else if (title.length() > 3 && Unit.named(title) != null) {
      return new Heading(title, key, Role.IGNORE, title, Measure.parse(title)); // such as "Hours"
    } else if (title.length() >= LONGEST) {
      return new Heading(title, key, Role.IGNORE, title, Measure.NONE);
    }
    Matcher ratio = RATIO.matcher(PER.matcher(title).replaceAll(" per "));
    if (ratio.matches()) {
      int group = ratio.group(2) == null ? 3 : 1;
      Measure measure = Measure.named(ratio.group(group + 1).strip());
      if (measure != null && measure.basis() != Basis.PLAIN) {
        String bare = ratio.group(group);
        return of(title, key, bare == null || bare.isEmpty() ? title : bare, measure);
      }
    }
    Matcher joined = JOINED.matcher(title);
    Matcher split =
        UNIT.matcher(joined.matches() ? joined.group(1) + " " + joined.group(2) : title);
    Unit unit = split.matches() ? Unit.named(split.group(split.group(2) == null ? 3 : 2)) : null;
    return unit == null || (Term.LAG_MINIMUM.matches(key) && !title.contains(ON))
        ? of(title, key, title, Measure.NONE)
        : of(title, key, split.group(1), new Measure(unit, Basis.PLAIN));
  }

  private static Heading of(String title, String key, String bare, Measure measure) {
    Matcher counted = COUNTED.matcher(PER.matcher(bare).replaceAll(" per "));
    if (measure.basis() == Basis.PLAIN && counted.matches()) {
      return of(
          title,
          key,
          counted.group(1),
          new Measure(measure.unit(), CountWords.basisOf(counted.group(2))));
    }
    String bareKey = Vocabulary.key(bare);
    for (Map.Entry<Role, Term> words : OF_JOB) {
      if (words.getValue().matches(bareKey)) {
        return new Heading(title, key, words.getKey(), bare, measure);
      }
    }
    // After "setup on" and the like comes a machine's name, whatever words it has.
    int on = bare.indexOf(ON);
    Heading lead = on < 0 ? null : of(title, key, bare.substring(0, on), measure);
    if (lead != null && lead.isBareRole()) {
      return new Heading(
          title, key, lead.role, withoutBrackets(bare.substring(on + ON.length())), measure);
    }
    for (Map.Entry<Role, Pattern> words : OF_MACHINE) {
      Matcher match =
          words
              .getValue()
              .matcher(
                  words.getKey() == Role.EFFICIENCY
                      ? PERCENT.matcher(bare).replaceFirst("")
                      : bare);
      if (match.matches()) {
        String subject = Objects.toString(match.group(1), Objects.toString(match.group(2), ""));
        return new Heading(title, key, words.getKey(), withoutBrackets(subject), measure);
      }
    }
    return new Heading(title, key, Role.IGNORE, bare, measure);
  }

  private static String withoutBrackets(String subject) {
    return BRACKETED.matcher(subject).matches()
        ? subject.substring(1, subject.length() - 1)
        : subject;
  }

  /** Group 1 is a machine after the role's words, and group 2 one before them. */
  private static Map.Entry<Role, Pattern> beside(Role role, Term words) {
    String phrase = (words.regex() + "s?(?: " + Term.TIME.regex() + ")?").replace(" ", "[\\W_]*");
    String before = "%s(?:(?:[\\s_:.-]+|(?-i:(?=\\p{Lu}(?:\\p{Ll}|\\d)|\\d)))(?:%s[\\s_]+)?(.+))?";
    String after = "(.+?)(?:[\\s_:.-]+|(?-i:(?<=\\p{Ll}|\\d)(?=\\p{Lu})))\\(?%s\\)?";
    String regex = ("(?isU)" + before + "|" + after).formatted(phrase, Term.ON.regex(), phrase);
    return Map.entry(role, Pattern.compile(regex));
  }

  public @Nullable Unit unit() {
    return measure.unit();
  }

  /** Whether the title names no role and no unit. */
  public boolean isPlain() {
    return role == Role.IGNORE && measure.equals(Measure.NONE);
  }

  /** Whether it says in so many words that its column holds a machine's times. */
  public boolean isSpeltOut() {
    return title.startsWith(TIMES);
  }

  /** Such as "Setup", which names no machine. */
  public boolean isBareRole() {
    return role.perMachine() && subject.isEmpty();
  }

  /** Whether it heads the jobs' names at least so surely. */
  public boolean headsNames(Vocabulary.NameRank least) {
    return Vocabulary.nameRank(title).isAtLeast(least);
  }

  public boolean isPercent() {
    return title.contains("%") || title.contains("\uFF05");
  }

  /** Whether it is such as M3. */
  public boolean isNumbered() {
    return Term.NUMBERED_MACHINE.names(subject);
  }

  /** Whether the title alone shows that its column holds times. */
  public boolean showsTimes() {
    return role == Role.TIME || unit() != null || isNumbered();
  }

  /** Whether it says that its numbers are no machine's times. */
  public boolean showsNoTimes() {
    return (role != Role.IGNORE && role != Role.TIME)
        || Term.NO_MACHINE.names(subject)
        || Term.TOTAL_TITLE.matches(key)
        || headsNames(Vocabulary.NameRank.ROW_NUMBER)
        || isPercent();
  }

  /** The machine that a column of times with this title is for. */
  public String machineName() {
    boolean bare = role == Role.IGNORE || (role == Role.TIME && !subject.isEmpty());
    return GuardedText.unguard(bare ? subject : title);
  }

  /** The word in brackets at the title's end, in lower case; empty if there is none. */
  public String ending() {
    Matcher match = ENDING.matcher(title);
    return title.length() < LONGEST && match.matches()
        ? match.group(1).replace(".", "").strip().toLowerCase(Locale.ROOT)
        : "";
  }
}
