package tropic.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tropic.Result;
import tropic.Status;
import tropic.cli.console.BenchTable;
import tropic.file.WholeFile;

/** A file in the form of docs/records.csv, with one row for each instance and objective. */
record Records(Path file) {
  private static final String HEADER = "instance,objective,value,status,table_value,table,order";

  /** Keeps a plan that beats a table, unless the file has one that is as good. */
  void offer(String instance, Result result, long tableValue, String table) throws IOException {
    if (result.value().doubleValue() >= tableValue) {
      return;
    }
    List<String> rows =
        new ArrayList<>(Files.exists(file) ? Files.readAllLines(file) : List.of(HEADER));
    String key = instance + "," + result.objective() + ",";
    String row =
        key
            + "%s,%s,%s,%s,%s"
                .formatted(
                    result.value().toPlainString(),
                    result.status(),
                    tableValue,
                    table,
                    BenchTable.sequences(result));
    int at = rows.stream().map(old -> old.startsWith(key)).toList().indexOf(true);
    if (at < 0) {
      rows.add(row);
    } else if (improves(result, rows.get(at).split(",", -1))) {
      rows.set(at, row);
    }
    WholeFile.write(file, out -> out.write((String.join("\n", rows) + "\n").getBytes(UTF_8)));
  }

  private static boolean improves(Result result, String[] old) {
    int order = result.value().compareTo(new BigDecimal(old[2]));
    return order < 0 || (order == 0 && result.status() == Status.OPTIMAL);
  }
}
