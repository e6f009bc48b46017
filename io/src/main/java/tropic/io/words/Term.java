package tropic.io.words;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Something that files say, in any language. {@code words.txt} has each one's words. */
@SuppressWarnings("ImmutableEnumChecker") // a pattern is compiled when it is first needed
public enum Term {
  MACHINE_TITLE,
  STEP_TITLE,
  TIME_TITLE,
  NUMBERED_MACHINE,
  STEP_CODE,
  NUMBERED_JOB,
  MACHINE_LABEL,
  JOBS_BY_MACHINES,
  MACHINES_BY_JOBS,
  CORNER,
  JOB_NAME,
  ORDER_NAME,
  ITEM_NAME,
  ROW_NUMBER,
  WEIGHT,
  RELEASE,
  DUE,
  FAMILY_TITLE,
  FAMILY,
  TRANSFER_BATCH_TITLE,
  AFTER,
  PRODUCT_TITLE,
  QUANTITY_TITLE,
  AMOUNT,
  COUNT_OF,
  NO_MACHINE,
  REMARK,
  INSTANT_TITLE,
  TOTAL_TITLE,
  TOTAL_ROW,
  SUBTOTAL,
  FIGURE_ROW,
  AVAILABLE_ROW,
  BLOCKING_ROW,
  BUFFER_ROW,
  MACHINES_ROW,
  STAGE_ROW,
  OVERTAKING_ROW,
  STAGE_TITLE,
  SETUP,
  REMOVAL,
  MIN_LAG,
  MAX_LAG,
  LAG_MINIMUM,
  PROCESSING,
  TIME,
  ON,
  PER,
  PIECE,
  PIECES,
  LOT,
  PACKS,
  NO_PIECE,
  UNITS_ROW,
  SECONDS,
  MINUTES,
  HOURS,
  DAYS,
  SECONDS_IN_RATIO,
  MINUTES_IN_RATIO,
  HOURS_IN_RATIO,
  DAYS_IN_RATIO,
  ODD_RATIO,
  NO_LIMIT,
  MISSING_VALUE,
  ALL_MACHINES,
  DAY_OFF,
  EVERY_DAY,
  ALL_DAY,
  WEEKDAYS,
  WEEKEND,
  UNTIL,
  AND,
  DAY_ENDING,
  O_CLOCK,
  DATE_FILLER,
  TIME_ZONE,
  DAY_LANGUAGES,
  DAYS_TITLE,
  FROM_TITLE,
  TO_TITLE,
  DATE_TITLE,
  BREAK_TITLE,
  BREAK_FROM_TITLE,
  BREAK_TO_TITLE,
  VALID_FROM_TITLE,
  VALID_TO_TITLE,
  CHANGEOVER_FROM,
  CHANGEOVER_TO,
  CHANGEOVER_TURNED,
  CHANGEOVER_TIME,
  CHANGEOVER_SHEET,
  PRODUCTS_SHEET,
  DETAILS_SHEET,
  HOURS_SHEET,
  CLOSED_SHEET,
  EXTRA_SHEET,
  CALENDAR_SHEET,
  ROUTES_SHEET,
  EFFICIENCY,
  EFFICIENCY_ROW,
  YIELD,
  LOAD_SIZE,
  VAGUE_LOAD_SIZE,
  STATUS,
  FINISHED,
  FINISHED_TITLE,
  UNFINISHED,
  YES,
  HARMLESS,
  DUE_HINT,
  RELEASE_HINT,
  SETUP_HINT,
  REMOVAL_HINT,
  LOSS_HINT,
  REST_HINT,
  BASE_QUANTITY,
  WAIT_HINT,
  QUANTITY_HINT,
  WEIGHT_HINT,
  RATE_HINT,
  LOAD_HINT,
  SHARE_HINT,
  SIZE_HINT,
  VARIANT,
  JOB_HINT,
  MACHINE_HINT,
  PARALLEL_MACHINES,
  FACTORIES,
  FACTORY,
  NO_IDLE,
  BREAK_ROW,
  SETUP_ROW;

  private volatile @Nullable Pattern pattern;

  /** Whether a title or a label is this term, whatever its case, accents and punctuation. */
  public boolean names(String text) {
    return matches(Vocabulary.key(text));
  }

  /** The same for a {@link Vocabulary#key}, or for a cell or a word as it stands. */
  public boolean matches(String word) {
    return pattern().matcher(word).matches();
  }

  /** Whether it is some whole words of a {@link Vocabulary#key}. */
  public boolean isIn(String key) {
    Matcher match = pattern().matcher(key);
    for (int from = 0; from < key.length(); from = wordEnd(key, from) + 1) {
      for (int to = wordEnd(key, from); to <= key.length(); to = wordEnd(key, to + 1)) {
        if (match.region(from, to).matches()) {
          return true;
        }
      }
    }
    return false;
  }

  private static int wordEnd(String key, int from) {
    int space = key.indexOf(' ', from);
    return space < 0 ? Math.max(from, key.length()) : space;
  }

  /** Its words as one group of a pattern, which captures nothing. */
  public String regex() {
    return WordTable.ALL.regex(Labels.of(this));
  }

  List<String> entries() {
    return WordTable.ALL.entries(Labels.of(this));
  }

  private Pattern pattern() {
    Pattern known = pattern;
    if (known == null) {
      known = Pattern.compile(regex(), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
      pattern = known;
    }
    return known;
  }
}
