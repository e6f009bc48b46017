package tropic.io.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import tropic.io.read.Limits;
import tropic.io.read.Sheet;
import tropic.io.read.Words;
import tropic.io.table.Table.Column;
import tropic.model.FlowShop;
import tropic.model.InvalidInputException;
import tropic.model.Job;

/** Gives a shop the changeovers of some sheets, between families or else between jobs. */
final class Changeovers {
  private final List<ChangeoverTable> tables;
  private final List<String> machines;

  Changeovers(List<Sheet> sheets, List<String> machines) {
    this.machines = machines;
    tables = sheets.stream().map(sheet -> ChangeoverTable.of(sheet, machines)).toList();
  }

  boolean exist() {
    return !tables.isEmpty();
  }

  /** The columns of times, which share the unit and the decimal mark of the jobs' table. */
  Stream<Column> times() {
    return tables.stream().map(ChangeoverTable::time);
  }

  void apply(FlowShop.Builder builder, List<Job> jobs, Quantities quantities, List<String> notes) {
    Map<String, String> spellings = new LinkedHashMap<>();
    tables.stream()
        .flatMap(table -> Stream.concat(table.to().filled(), table.from().filled()))
        .forEach(label -> spellings.putIfAbsent(fold(label), label));
    Map<String, String> families = new LinkedHashMap<>();
    jobs.forEach(job -> job.family().ifPresent(family -> families.put(fold(family), family)));
    boolean byFamily =
        families.keySet().stream().anyMatch(spellings::containsKey)
            && !(spellings.size() == jobs.size()
                && spellings.size() > families.size()
                && jobs.stream().allMatch(job -> spellings.containsKey(fold(job.name()))));
    Map<String, String> all = new LinkedHashMap<>(spellings);
    all.putAll(families); // the table's order, and the jobs' spelling
    List<String> labels =
        byFamily ? List.copyOf(all.values()) : jobs.stream().map(Job::name).toList();
    for (String label : labels) {
      if (!spellings.containsKey(fold(label))) {
        throw new InvalidInputException(
                "The changeovers have no %s %s; they are between %s."
                    .formatted(
                        byFamily ? "family" : "job",
                        Words.quote(label),
                        Words.some(spellings.values().stream().sorted().toList())),
                byFamily
                    ? "Add its row and column, or correct its spelling."
                    : "Give the jobs a column Family, or label the changeovers with the jobs' names.")
            .at(tables.get(0).from().home());
      }
    }
    tables.forEach(
        table -> table.checkSquare(label -> labels.stream().anyMatch(label::equalsIgnoreCase)));
    double[][][] times = read(labels, quantities, notes);
    notes.add(
        "Changeovers are between "
            + (byFamily ? "families" : "jobs")
            + ", from the one of the row to the one of the column.");
    if (byFamily) {
      builder.familyChangeover(labels, times);
    } else {
      builder.changeover(times);
    }
  }

  /** A time for one machine wins over a time for all. */
  private double[][][] read(List<String> labels, Quantities quantities, List<String> notes) {
    Limits.checkCells((long) (machines.size() + 1) * labels.size() * labels.size());
    double[][][] times = new double[machines.size() + 1][labels.size()][labels.size()];
    Arrays.stream(times).flatMap(Arrays::stream).forEach(row -> Arrays.fill(row, Double.NaN));
    Map<String, Integer> indexes = new HashMap<>();
    labels.forEach(label -> indexes.put(label, indexes.size()));
    labels.forEach(label -> indexes.putIfAbsent(fold(label), indexes.getOrDefault(label, 0)));
    for (ChangeoverTable table : tables) {
      for (int i = 0; i < table.time().size(); i++) {
        Integer from =
            indexes.getOrDefault(table.from().cell(i), indexes.get(fold(table.from().cell(i))));
        Integer to =
            indexes.getOrDefault(table.to().cell(i), indexes.get(fold(table.to().cell(i))));
        if (from != null && to != null && !Vocabulary.isBlank(table.time().cell(i))) {
          double[] row = times[machineOf(table.machine(), i)][from];
          if (!Double.isNaN(row[to])) {
            throw table
                .time()
                .blame(
                    i,
                    new InvalidInputException(
                        "The changeover from %s to %s is given twice."
                            .formatted(Words.quote(labels.get(from)), Words.quote(labels.get(to))),
                        "Keep one, or say which machine each is for, in a column Machine or in the sheet's name."));
          }
          row[to] = quantities.time(table.time(), i);
        }
      }
    }
    return settle(times, notes);
  }

  private double[][][] settle(double[][][] times, List<String> notes) {
    double[][] common = times[machines.size()];
    long missing = 0;
    for (int k = 0; k < machines.size(); k++) {
      for (int from = 0; from < common.length; from++) {
        for (int to = 0; to < common.length; to++) {
          double time = Double.isNaN(times[k][from][to]) ? common[from][to] : times[k][from][to];
          missing += Double.isNaN(time) && from != to ? 1 : 0;
          times[k][from][to] = Double.isNaN(time) ? 0 : time;
        }
      }
    }
    if (Arrays.stream(common)
        .flatMapToDouble(Arrays::stream)
        .anyMatch(time -> !Double.isNaN(time))) {
      notes.add("Changeovers that name no machine hold for every machine.");
    }
    if (missing > 0) {
      notes.add("Changeovers that are not given were taken as 0 (" + missing + " of them).");
    }
    return Arrays.copyOf(times, machines.size());
  }

  private int machineOf(Column column, int row) {
    String name = column.cell(row);
    if (name.isEmpty() || (!machines.contains(name) && fold(name).equals("all"))) {
      return machines.size();
    }
    int index =
        machines.contains(name)
            ? machines.indexOf(name)
            : machines.stream().map(Changeovers::fold).toList().indexOf(fold(name));
    if (index < 0) {
      throw column.blame(
          row,
          new InvalidInputException(
              "There is no machine " + Words.quote(name) + ".",
              "Use one of: " + Words.some(machines) + "; or all."));
    }
    return index;
  }

  private static String fold(String label) {
    return label.toLowerCase(Locale.ROOT);
  }
}
