package tropic.io.guess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tropic.io.Doubt;
import tropic.io.layout.Meaning;
import tropic.io.layout.Role;
import tropic.io.read.Notes;
import tropic.io.read.Numbers;
import tropic.io.read.Words;
import tropic.io.table.Heading;
import tropic.io.table.Table;
import tropic.io.table.Table.Column;
import tropic.io.table.Vocabulary;

/** Asks of each column that was taken for a machine whether its numbers look like times. */
final class ColumnChecks {
  /** Fewer terms than this could add up by chance. */
  private static final int FEWEST_TERMS = 6;

  /** Fewer rows than this say little of a column. */
  private static final int FEWEST_ROWS = 3;

  /** So many rows seldom rise by chance: at the table's edge, anywhere, and with ties. */
  private static final int RISING_AT_EDGE = 5;

  private static final int RISING = 7;
  private static final int RISING_WITH_TIES = 9;

  /** Times of one line seldom differ by more than this factor from machine to machine. */
  private static final int FAR = 15;

  /** Due dates are at least this many times as large as the times. */
  private static final int SEVERAL = 4;

  /** A word, then a unit of something else than time. After a number it is a machine's size. */
  private static final Pattern OTHER_UNIT =
      Pattern.compile(
          "(?iu).*\\p{L}[ _,(\\[]+(?:[mck]m[23²³]?|m[²³]|мм|см|кг|ml|lbs?|inch|°[CF]|\\p{Sc})[)\\]]?");

  private final Table table;
  private final List<Column> times;
  private final Set<Column> settled;
  private final Notes notes;
  private final Figures figures;
  private final double[] medians;
  private final List<String> stems;
  private final Map<Column, String> dropped = new LinkedHashMap<>();

  ColumnChecks(
      Table table, List<Column> times, Set<Column> settled, @Nullable Character mark, Notes notes) {
    this.table = table;
    this.times = List.copyOf(times);
    this.settled = settled;
    this.notes = notes;
    figures = new Figures(times, mark);
    medians = Arrays.stream(figures.values).mapToDouble(Figures::median).toArray();
    stems = times.stream().map(column -> column.title().replaceAll("\\d+", "0")).toList();
  }

  static boolean isPercentTitle(Column column) {
    return column.title().contains("%") || column.title().contains("\uFF05");
  }

  /**
   * Raises the doubts, and returns the columns that are no machines, each with the reason.
   *
   * @param unnamed whether the jobs still lack a column of names
   */
  Map<Column, String> run(boolean unnamed) {
    for (int c = 0; c < times.size(); c++) {
      if (isOpen(c)
          && isPercentTitle(times.get(c))
          && Heading.of(times.get(c).title()).role() != Role.TIME) {
        dropped.put(times.get(c), "percentages");
      } else if (isUnexplained(c) && times.size() > 1 && isCounter(figures.values[c])) {
        drop(c, "it counts the rows", true);
      } else if (isUnexplained(c) && OTHER_UNIT.matcher(times.get(c).title()).matches()) {
        drop(c, "its unit is not one of time", true);
      }
    }
    findSums();
    int[] kept =
        IntStream.range(0, times.size()).filter(c -> !dropped.containsKey(times.get(c))).toArray();
    for (int c : kept) {
      String oddity =
          !isOpen(c)
              ? ""
              : table.hides(times.get(c)) ? "is hidden" : isUnexplained(c) ? oddity(c, kept) : "";
      if (!oddity.isEmpty()) {
        Column column = times.get(c);
        boolean names =
            unnamed
                && column.equals(table.columns().get(0))
                && NameColumn.distinct(column)
                && column.filled().allMatch(Numbers::isDigits);
        doubt(c, oddity, names ? Role.NAME : Role.IGNORE);
      }
    }
    return dropped;
  }

  /** A total stands right after its terms, or before them all. */
  private void findSums() {
    double[] totals = Arrays.stream(figures.values).mapToDouble(Figures::sum).toArray();
    List<Integer> terms = new ArrayList<>();
    for (int c = 0; c < times.size(); c++) {
      if (!dropped.containsKey(times.get(c))
          && totals[c] > 0
          && !isSum(c, lastTerms(terms, totals, c), totals)
          && !isSum(c, terms, totals)) {
        terms.add(c);
      }
    }
    if (terms.size() > 2) {
      isSum(terms.get(0), terms.subList(1, terms.size()), totals);
    }
  }

  /** As many of the columns before one as it takes to reach its total, if that is not all. */
  private static List<Integer> lastTerms(List<Integer> terms, double[] totals, int c) {
    int first = terms.size();
    for (double sum = 0; first > 0 && sum < 0.99 * totals[c]; ) {
      sum += totals[terms.get(--first)];
    }
    return first == 0 ? List.of() : terms.subList(first, terms.size());
  }

  /**
   * Drops or doubts a column that is the sum or the mean of some others, and says whether it
   * dropped it.
   */
  private boolean isSum(int c, List<Integer> terms, double[] totals) {
    double ratio = terms.stream().mapToDouble(term -> totals[term]).sum() / totals[c];
    if (terms.size() < 2
        || table.size() < 2
        || terms.size() * table.size() < FEWEST_TERMS
        || (Math.abs(ratio - 1) > 0.02 && Math.abs(ratio / terms.size() - 1) > 0.02)
        || !isOpen(c)
        || times.get(c).title().startsWith("processing on")) {
      return false;
    }
    double[] sums = new double[table.size()];
    terms.forEach(term -> Figures.add(sums, figures.values[term]));
    double[] own = figures.values[c];
    boolean sum = figures.match(own, sums, terms.size());
    if (!sum
        && !figures.match(
            own, Arrays.stream(sums).map(value -> value / terms.size()).toArray(), 1)) {
      return false;
    }
    // Lots of one product are multiples of each other, and then 1 + 2 = 3 shows nothing.
    boolean chance = Figures.proportional(own, figures.values[terms.get(0)]);
    boolean last = c == times.size() - 1;
    if (!isInSeries(c) && (!chance || (sum && last))) {
      drop(
          c,
          sum ? "the sum of the others" : "the mean of the others",
          chance || !sum || !last || terms.size() * table.size() == FEWEST_TERMS);
      return true;
    } else if (sum) {
      doubt(c, "is the sum of the others", Role.IGNORE);
    }
    return false;
  }

  /** What is odd about a column, or nothing. */
  private String oddity(int c, int[] kept) {
    double[] own = figures.values[c];
    if (kept.length == 1) {
      return loneColumn(c);
    }
    double[] others =
        Arrays.stream(kept)
            .filter(other -> other != c)
            .mapToDouble(other -> medians[other])
            .filter(median -> median > 0)
            .sorted()
            .toArray();
    if (others.length == 0 || table.size() < FEWEST_ROWS) {
      return "";
    }
    double largest = others[others.length - 1];
    if (rises(own, c == kept[0] || c == kept[kept.length - 1])) {
      return "holds whole numbers that rise, as the jobs' numbers or their due dates would";
    } else if ((within(own, 0.01, 1) && others[0] > 2 && others.length > 1)
        || (within(own, 70, 100) && (largest < 35 || isOnlyFractional(c, kept)))) {
      return "may hold percentages";
    } else if (isAboveGap(medians[c], others)) {
      return "holds far larger numbers than the other machines";
    } else if (c == kept[kept.length - 1]
        && others.length > 1
        && medians[c] > SEVERAL * largest
        && mayBeDue(c, kept)) {
      return "holds larger numbers than each job's other times together, as due dates would";
    } else if ((c == kept[0] || c == kept[kept.length - 1]) && mayBeWeeks(own)) {
      return "holds a few whole numbers that follow each other, as weeks or days would";
    }
    boolean series = Arrays.stream(kept).filter(other -> other != c).allMatch(this::isInSeries);
    return series && kept.length > 2 ? "is not numbered as the other machines are" : "";
  }

  /** Due dates leave each job its own times, and end about when all the work does. */
  private boolean mayBeDue(int c, int[] kept) {
    double[] sums = new double[table.size()];
    Arrays.stream(kept)
        .filter(other -> other != c)
        .forEach(other -> Figures.add(sums, figures.values[other]));
    double[] own = figures.values[c];
    double all = Figures.sum(sums);
    return Arrays.stream(own).distinct().count() > 2
        && IntStream.range(0, own.length)
            .allMatch(row -> own[row] > sums[row] && own[row] <= 2 * all);
  }

  /** Small times are often near each other, so they need more rows. */
  private static boolean mayBeWeeks(double[] own) {
    double span = own[own.length - 1] - own[0];
    return own.length >= (own[0] < 10 ? RISING : FEWEST_ROWS + 1)
        && span > 0
        && 2 * span < own.length
        && Figures.whole(own)
        && IntStream.range(1, own.length)
            .allMatch(row -> own[row] == own[row - 1] || own[row] == own[row - 1] + 1);
  }

  private static boolean rises(double[] own, boolean atEdge) {
    long steps = IntStream.range(1, own.length).takeWhile(row -> own[row] >= own[row - 1]).count();
    if (steps < own.length - 1 || !Figures.whole(own)) {
      return false;
    }
    long distinct = Arrays.stream(own).distinct().count();
    return distinct == own.length
        ? own.length >= (atEdge ? RISING_AT_EDGE : RISING)
        : own.length >= RISING_WITH_TIES && 2 * distinct > own.length;
  }

  private boolean isOnlyFractional(int c, int[] kept) {
    return Arrays.stream(kept)
        .allMatch(other -> Figures.whole(figures.values[other]) == (other != c));
  }

  /** Whether a wide gap parts a median from the lower half of the others, which are sorted. */
  private static boolean isAboveGap(double median, double[] others) {
    return IntStream.range(others.length / 2, others.length)
        .anyMatch(
            i ->
                Math.min(median, i + 1 < others.length ? others[i + 1] : median) > FAR * others[i]);
  }

  /** An order list with no times has one column of numbers too: the quantities. */
  private String loneColumn(int c) {
    double[] own = figures.values[c];
    Column column = times.get(c);
    if (!column.filled().allMatch(Numbers::isNumber)
        || Vocabulary.is(Vocabulary.TIME_TITLE, column.title())) {
      return "";
    }
    long round = Arrays.stream(own).filter(value -> value % 10 == 0).count();
    if (table.size() >= FEWEST_ROWS
        && table.hasHeader()
        && medians[c] >= 100
        && 2 * round > own.length) {
      throw new NoTimesException(
              " The only numbers are in "
                  + Words.quote(column.title())
                  + ", and look like counts of pieces.",
              "Add a column of times for each machine. Or give the times by product, with --products FILE. If these are times, use "
                  + Words.arguments(Choices.option(table, column, Meaning.of(Role.TIME)))
                  + ".")
          .at(column.home());
    }
    notes.doubt(
        new Doubt(
            Words.capital(column.label())
                + " is the only column of numbers, and was taken as the times of one machine. If it counts pieces, add a column of times for each machine.",
            column.cells().toString(),
            Choices.option(table, column, Meaning.of(Role.TIME)),
            List.of()));
    return "";
  }

  private boolean isCounter(double[] own) {
    return own.length >= 4
        && own[0] <= 1
        && IntStream.range(1, own.length).allMatch(row -> own[row] == own[0] + row);
  }

  private static boolean within(double[] values, double least, double most) {
    return Arrays.stream(values).allMatch(value -> value >= least && value <= most);
  }

  /** Whether its title differs from another's by a number alone. */
  private boolean isInSeries(int c) {
    String stem = stems.get(c);
    return stem.contains("0") && stems.indexOf(stem) != stems.lastIndexOf(stem);
  }

  private boolean isOpen(int c) {
    return !settled.contains(times.get(c));
  }

  private boolean isUnexplained(int c) {
    return isOpen(c) && !MachineColumns.isStated(times.get(c)) && !isInSeries(c);
  }

  private void drop(int c, String why, boolean doubtful) {
    Column column = times.get(c);
    dropped.put(column, why);
    if (doubtful) {
      notes.doubt(
          Choices.doubt(
              table,
              column,
              Words.capital(column.label()) + " was taken for no machine (" + why + ").",
              Role.IGNORE,
              Role.TIME));
    }
  }

  private void doubt(int c, String oddity, Role other) {
    Column column = times.get(c);
    notes.doubt(
        Choices.doubt(
            table,
            column,
            Words.capital(column.label()) + " " + oddity + ", but was taken as a machine.",
            Role.TIME,
            other));
  }
}
