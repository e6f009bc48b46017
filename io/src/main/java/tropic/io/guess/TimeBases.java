package tropic.io.guess;

import java.util.List;
import tropic.io.Doubt;
import tropic.io.layout.Basis;
import tropic.io.layout.CountWords;
import tropic.io.layout.CountWords.Ratio;
import tropic.io.layout.Meaning;
import tropic.io.layout.Measure;
import tropic.io.layout.Part;
import tropic.io.layout.Role;
import tropic.io.read.Words;
import tropic.io.table.Heading;
import tropic.io.table.Table;
import tropic.io.table.Table.Column;
import tropic.io.table.Vocabulary;

/** Doubts times whose titles leave open whether they are for a piece or for a lot. */
final class TimeBases {
  private final ColumnMeanings columns;
  private final Table table;

  TimeBases(ColumnMeanings columns) {
    this.columns = columns;
    table = columns.table;
  }

  /** Doubts the times of which neither a title nor an option says what they are for. */
  void run() {
    boolean perPiece =
        columns.titledBases().stream().anyMatch(Basis::needsQuantity)
            && (!columns.having(Role.QUANTITY).isEmpty() || table.sheet().part() == Part.PRODUCTS);
    for (Column column : columns.having(Role.TIME)) {
      if (!columns.meaningOf(column).measure().equals(Measure.NONE)) {
        continue;
      }
      if (columns.withUnit(column).measure().basis() != Basis.PLAIN) {
        CountWords.ratio(column.title()).ifPresent(ratio -> doubtRatio(column, ratio));
      } else if (perPiece && columns.options.layout == null) {
        doubtPlain(column);
      }
    }
  }

  /** For a title that may count other things than the quantity does. */
  private void doubtRatio(Column column, Ratio ratio) {
    String counted = columns.first(Role.QUANTITY).map(TimeBases::counted).orElse("");
    String unit = Words.quote(ratio.text());
    if (ratio.basis() == Basis.LOT) {
      if (ratio.counts(counted)) {
        doubt(
            column,
            "The times of %s were taken as those of whole jobs, though the quantity counts %s."
                .formatted(column.label(), counted),
            Basis.LOT,
            Basis.PIECE);
      }
    } else if (CountWords.isPack(counted) && !ratio.counts(counted)) {
      doubtCells(
          column,
          ratio,
          "The quantity counts %s, and was used as it is for %s, which is in %s. If they count different things, give both in pieces."
              .formatted(counted, column.label(), unit));
    } else if (ratio.isUnclear() && !ratio.counts(counted)) {
      if (ratio.basis() == Basis.RATE) {
        doubtCells(
            column,
            ratio,
            "The quantity was divided by the rates of %s, though %s may not count pieces. If it counts lots, give the pieces an hour under a title with (pcs/h), or each job's whole time under one with (min/lot)."
                .formatted(column.label(), unit));
      } else {
        doubt(
            column,
            "The times of %s were multiplied by the quantity, though %s may not mean one piece."
                .formatted(column.label(), unit),
            Basis.PIECE,
            Basis.LOT);
      }
    }
  }

  /** What a title such as "Qty (pallets)" or "Number of pallets" counts. */
  private static String counted(Column quantity) {
    String ending = MixedUnits.ending(quantity.title());
    String word =
        ending.isEmpty()
            ? Vocabulary.key(quantity.title())
                .replaceFirst("^((no|number) of|qty|quantity)( in)? ", "")
            : ending;
    // "Qty (batch)" is the size of one batch, in pieces.
    return CountWords.basisOf(word) == Basis.LOT && !CountWords.isPack(word) ? "" : word;
  }

  /** No option gives the other reading, since the size of a lot is not in the table. */
  private void doubtCells(Column column, Ratio ratio, String text) {
    columns.notes.doubt(
        new Doubt(text, column.cells().toString(), option(column, ratio.basis()), List.of()));
  }

  /** For a time over no word, beside others that are for one piece. */
  private void doubtPlain(Column column) {
    doubt(
        column,
        "The times of %s were taken as those of whole jobs, unlike those of other machines. If it is no machine, use %s or %s."
            .formatted(
                column.label(),
                Words.arguments(Choices.option(table, column, Meaning.of(Role.SETUP))),
                Words.arguments(Choices.option(table, column, Meaning.of(Role.TRANSFER_BATCH)))),
        Basis.LOT,
        Basis.PIECE);
  }

  private void doubt(Column column, String text, Basis taken, Basis other) {
    columns.notes.doubt(
        new Doubt(text, column.cells().toString(), option(column, taken), option(column, other)));
  }

  private List<String> option(Column column, Basis basis) {
    Measure measure = new Measure(Heading.of(column.title()).unit(), basis);
    return Choices.option(table, column, new Meaning(Role.TIME, "", measure));
  }
}
