package tropic.io.words;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Brings titles and cells into the form in which {@link Term}s know them. */
public final class Vocabulary {
  /** The titles of the column of names, the surest first. */
  private static final List<Term> NAME_TITLES =
      List.of(Term.JOB_NAME, Term.ORDER_NAME, Term.ITEM_NAME, Term.ROW_NUMBER);

  private static final int LONGEST = 200;
  private static final Set<String> BLANKS = Set.of("", "-", "--", "\u2013", "\u2014");
  private static final Pattern MARKS = Pattern.compile("\\p{M}");
  private static final Pattern BORDERS =
      Pattern.compile(
          "[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\p{N})|(?<=\\p{N})(?=\\p{L})");

  /** How surely a title heads the jobs' names, from the surest on. */
  public enum NameRank {
    JOB,
    ORDER,
    ITEM,
    ROW_NUMBER,
    NONE;

    public boolean isAtLeast(NameRank other) {
      return compareTo(other) <= 0;
    }
  }

  private Vocabulary() {}

  /** Words in lower case and without accents: "dueDate", "Due_date" and "DUE DATE" are one key. */
  public static String key(String text) {
    String bare = withoutAccents(text.substring(0, Math.min(text.length(), LONGEST)));
    return BORDERS.matcher(bare).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
  }

  /** The same for "Oven 1" and "oven 1.", but not for "A+" and "A". */
  public static String spelling(String name) {
    return key(name) + name.replaceAll("[\\p{L}\\p{N}\\s._-]", "");
  }

  static String withoutAccents(String text) {
    return MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
  }

  public static boolean isBlank(String cell) {
    return cell.length() <= 2 && BLANKS.contains(cell);
  }

  public static boolean isSkip(String cell) {
    return cell.equalsIgnoreCase("skip");
  }

  public static boolean isNoLimit(String cell) {
    return isBlank(cell) || Term.NO_LIMIT.matches(cell);
  }

  public static NameRank nameRank(String title) {
    String key = key(title.equals("#") ? "no" : title);
    return NameRank.values()[(int) NAME_TITLES.stream().takeWhile(it -> !it.matches(key)).count()];
  }

  /** The 3 of "M3" or "Machine 3"; the largest int for a name that is not of that kind. */
  public static int machineNumber(String name) {
    String key = key(name);
    return Term.NUMBERED_MACHINE.matches(key)
        ? Integer.parseInt(key.replaceAll("\\D", ""))
        : Integer.MAX_VALUE;
  }

  /** Whether a cell numbers a step, as 10 and OP10 do. */
  public static boolean isStep(String cell) {
    return !cell.startsWith("-") && Term.STEP_CODE.names(cell);
  }

  /** "Total" and "Grand total", but not the products "Total care kit" and "Dim Sum". */
  public static boolean isTotal(String label) {
    return !label.startsWith("'") && Term.TOTAL_ROW.names(label);
  }
}
