package tropic.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import tropic.io.Format;

/** The options of the commands that give a schedule. */
final class OutputOptions {
  /** Writes one file. */
  interface Writer {
    void write(Format format, Path file) throws IOException;
  }

  @Option(names = "--json", description = "Print JSON in place of the answer in words.")
  boolean json;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Also write the schedule to a .json file. May be repeated.")
  private List<Path> files = new ArrayList<>();

  void check(List<String> inputs) {
    for (Path file : files) {
      Format.of(file);
      Paths.checkWritable(file, inputs);
    }
  }

  /** Writes every file that can be written, and then throws the first failure. */
  void write(Console console, Writer writer) throws IOException {
    IOException failure = null;
    for (Path file : files) {
      try {
        writer.write(Format.of(file), file);
        console.note("Wrote " + file + ".");
      } catch (IOException e) {
        failure = failure == null ? Paths.unwritten(file, e) : failure;
      }
    }
    if (failure != null) {
      throw failure;
    }
  }
}
