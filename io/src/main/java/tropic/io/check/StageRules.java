package tropic.io.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tropic.io.cells.Row;
import tropic.io.finding.Place;
import tropic.io.finding.Remedy;
import tropic.io.finding.Text;
import tropic.io.guess.Draft;
import tropic.io.guess.frame.Framing;
import tropic.io.guess.given.ColumnRoles;
import tropic.io.layout.Role;
import tropic.io.layout.RowRole;
import tropic.io.layout.Shape;
import tropic.io.layout.Staging;
import tropic.io.table.Column;
import tropic.io.text.GuardedText;
import tropic.io.words.Term;
import tropic.model.FlowShop;
import tropic.model.Job;

/** Doubts about stages of several machines. */
final class StageRules {
  private static final Pattern SEPARATOR = Pattern.compile(" ?[,;|/] ?| or ");

  private StageRules() {}

  /** A row "Stage" or "Machines" is read only below the titles. */
  static void aboveTitles(Draft draft, Doubts doubts) {
    Framing framing = draft.framing();
    List<Column> times = draft.columns().times();
    List<String> line = draft.columns().machines();
    if (draft.shaping().shape() != Shape.JOBS
        || line.size() != times.size()
        || framing.options().isComplete()
        || !framing.options().staging.equals(Staging.NONE)) {
      return;
    }
    List<Row> rows = framing.sheet().rows();
    long above =
        rows.stream().takeWhile(row -> row.number() < framing.frame().range().firstRow()).count();
    for (Row row :
        rows.stream().limit(Math.max(0, above + framing.frame().headerRows() - 1)).toList()) {
      List<String> cells = times.stream().map(c -> row.cell(c.cells().firstColumn())).toList();
      Remedy remedy =
          Term.STAGE_ROW.names(row.label())
              ? stages(cells, line)
              : Term.MACHINES_ROW.names(row.label()) || Term.PARALLEL_MACHINES.names(row.label())
                  ? counts(cells, line)
                  : Remedy.NONE;
      if (remedy.exists()) {
        doubts
            .say(
                "The row %q stands above the titles, so it gave no stage several machines.",
                row.text())
            .about(
                framing.sheet().place(row), Remedy.of("--machines-at", line.get(0) + "=1"), remedy);
      }
    }
  }

  /** A stage of one machine before an empty cell, as a merged cell gives. */
  static void merged(Draft draft, Doubts doubts) {
    List<String> line = draft.columns().machines();
    List<Column> times = draft.columns().times();
    if (draft.framing().options().isComplete()) {
      return;
    }
    for (int row : draft.rows().first(RowRole.STAGE).stream().toList()) {
      List<String> cells =
          times.stream()
              .flatMap(time -> draft.rows().table.columns(c -> c.at().equals(time.at())).stream())
              .map(c -> GuardedText.unguard(c.cell(row)))
              .toList();
      for (int k = 0; k + 1 < cells.size(); k++) {
        String name = cells.get(k);
        if (!name.isEmpty()
            && cells.get(k + 1).isEmpty()
            && !name.equals(line.get(k))
            && cells.stream().filter(name::equalsIgnoreCase).count() == 1
            && !draft.framing().options().staging.groups(line.get(k))) {
          doubts
              .say(
                  "The stage %q was taken to have %s alone, since the next cell is empty.",
                  name, line.get(k))
              .about(
                  draft.rows().table.place(row),
                  Staging.remedy(name, line.subList(k, k + 1)),
                  Staging.remedy(name, line.subList(k, k + 2)));
        }
      }
    }
  }

  /** Several machines in one cell are those that could take the job. */
  static void lists(Draft draft, Doubts doubts) {
    ColumnRoles columns = draft.columns();
    for (Column column : columns.table.columns(c -> draft.timed() && !columns.isGiven(c))) {
      Role role = columns.roleOf(column);
      if (role == Role.MACHINE_NAME
          || (role == Role.INFO && Term.MACHINE_HINT.isIn(column.heading().key()))) {
        Set<String> cells = column.filled().collect(Collectors.toSet());
        column
            .filled()
            .distinct()
            .filter(cell -> isList(cell, cells))
            .findFirst()
            .ifPresent(
                cell ->
                    doubts
                        .say(
                            "%s has %q, which may list parallel machines, but gave the job no choice. For one, give each machine its own %s, and name their stage with {--stage}.",
                            column.subject(),
                            cell,
                            Text.of(
                                draft.isOfOperations()
                                    ? "row"
                                    : "column of times, with skip where it cannot take the job"))
                        .about(column, column.as(role)));
      }
    }
  }

  /**
   * One name may hold a slash or a comma: then the parts must be alike, or have cells of their own.
   */
  private static boolean isList(String cell, Set<String> cells) {
    List<String> parts = List.of(SEPARATOR.split(cell.replaceAll("[\\[\\]{}'\"]", "").strip(), -1));
    return parts.size() > 1
        && (cell.matches(".*([;|]| or |\\d/\\d).*")
            || cells.containsAll(parts)
            || parts.stream().map(it -> it.replaceAll("\\d+", "0")).distinct().count() == 1);
  }

  /** A machine with a time of 0 would always be chosen. */
  static void zeros(FlowShop shop, Doubts doubts) {
    for (Job job : shop.hasParallelMachines() ? shop.jobs() : List.<Job>of()) {
      BitSet timed = new BitSet();
      IntStream.range(0, shop.machines().size())
          .filter(k -> job.processingOn(k) > 0)
          .map(shop::stageOf)
          .forEach(timed::set);
      for (int k = 0; k < shop.machines().size(); k++) {
        if (job.visits(k) && job.processingOn(k) == 0 && timed.get(shop.stageOf(k))) {
          doubts
              .say(
                  "The 0 of job %q on %s was taken to mean that the machine does it in no time, and not that it cannot take it.",
                  job.name(), shop.machines().get(k))
              .about(Place.NOWHERE, Remedy.of("--empty", "zero"), Remedy.of("--empty", "skip"));
          return;
        }
      }
    }
  }

  /** A merged cell has its name over the first machine only. */
  private static Remedy stages(List<String> cells, List<String> line) {
    Map<String, List<String>> members = new LinkedHashMap<>();
    String name = "";
    for (int k = 0; k < line.size(); k++) {
      name = cells.get(k).isEmpty() ? name : cells.get(k);
      members.computeIfAbsent(name, key -> new ArrayList<>()).add(line.get(k));
    }
    return Remedy.all(
        members.entrySet().stream()
            .filter(it -> !it.getKey().isEmpty() && it.getValue().size() > 1)
            .map(it -> Staging.remedy(it.getKey(), it.getValue())));
  }

  private static Remedy counts(List<String> cells, List<String> line) {
    return Remedy.all(
        IntStream.range(0, line.size())
            .filter(k -> cells.get(k).matches("[2-9]|[1-9]\\d"))
            .mapToObj(k -> Remedy.of("--machines-at", line.get(k) + "=" + cells.get(k))));
  }
}
