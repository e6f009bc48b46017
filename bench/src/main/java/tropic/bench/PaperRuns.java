package tropic.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** The log of the paper's experiment: a line a solve, so that a stopped run can go on. */
final class PaperRuns {
  /** One solve. */
  record Run(
      String method,
      int jobs,
      double k,
      int seed,
      boolean proved,
      long value,
      double seconds,
      double visited,
      double generated) {
    boolean sameShop(Run other) {
      return jobs == other.jobs && k == other.k && seed == other.seed;
    }
  }

  private static final String HEADER =
      "method,jobs,k,seed,proved,value,seconds,visited_percent,generated_percent\n";

  private final Path file;
  private final List<Run> runs = new ArrayList<>();

  PaperRuns(Path file) throws IOException {
    this.file = file;
    String text = Files.exists(file) ? Files.readString(file) : HEADER;
    if (!text.startsWith(HEADER)) {
      throw new IOException(file + " is not a log of this experiment.");
    }
    String whole = text.substring(0, text.lastIndexOf('\n') + 1); // a kill can tear the last line
    if (!Files.exists(file) || !whole.equals(text)) {
      Files.createDirectories(file.toAbsolutePath().getParent());
      Files.writeString(file, whole);
    }
    whole.lines().skip(1).map(line -> parse(line.split(",", -1))).forEach(runs::add);
  }

  synchronized List<Run> where(Predicate<Run> test) {
    return runs.stream().filter(test).toList();
  }

  /** Logs a solve, unless it contradicts another method's optimum. */
  synchronized void add(Run run) {
    for (Run other : where(run::sameShop)) {
      if ((run.proved && other.value < run.value) || (other.proved && run.value < other.value)) {
        throw new IllegalStateException("Two methods disagree: " + run + " and " + other);
      }
    }
    runs.add(run);
    String line =
        String.format(
            Locale.ROOT,
            "%s,%d,%s,%d,%b,%d,%.6f,%s,%s\n",
            run.method,
            run.jobs,
            run.k,
            run.seed,
            run.proved,
            run.value,
            run.seconds,
            run.visited,
            run.generated);
    try {
      Files.writeString(file, line, StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Run parse(String[] fields) {
    return new Run(
        fields[0],
        Integer.parseInt(fields[1]),
        Double.parseDouble(fields[2]),
        Integer.parseInt(fields[3]),
        Boolean.parseBoolean(fields[4]),
        Long.parseLong(fields[5]),
        Double.parseDouble(fields[6]),
        Double.parseDouble(fields[7]),
        Double.parseDouble(fields[8]));
  }
}
