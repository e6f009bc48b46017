package tropic.io.guess;

import java.util.List;
import tropic.io.Doubt;
import tropic.io.layout.Basis;
import tropic.io.layout.CountWords;
import tropic.io.layout.Meaning;
import tropic.io.layout.Measure;
import tropic.io.layout.Part;
import tropic.io.layout.Role;
import tropic.io.read.Words;
import tropic.io.table.Heading;
import tropic.io.table.Table;
import tropic.io.table.Table.Column;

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
      if (columns.options.layout == null
          && columns.meaningOf(column).measure().equals(Measure.NONE)) {
        if (perPiece && columns.withUnit(column).measure().basis() == Basis.PLAIN) {
          doubtPlain(column);
        } else {
          doubtWord(column);
        }
      }
    }
  }

  /** For a time over a word that names neither. */
  private void doubtWord(Column column) {
    CountWords.unclearRatio(column.title())
        .ifPresent(
            ratio ->
                doubt(
                    column,
                    "The times of %s were multiplied by the quantity, though %s may not mean one piece."
                        .formatted(column.label(), Words.quote(ratio)),
                    Basis.PIECE,
                    Basis.LOT));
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
