package tropic.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Parameters;
import tropic.model.InvalidInputException;

/** The arguments of a command that solves many shops. */
final class Instances {
  private static final Pattern RANGE = Pattern.compile("ta(\\d{3})(?:-|\\.\\.)(?:ta)?(\\d{3})");

  @Parameters(
      paramLabel = "INSTANCES",
      arity = "1..*",
      description = "Files, folders, built-in names, or ranges such as ta001-ta020.")
  private List<String> sources = new ArrayList<>();

  /** The files and built-in names, one by one. */
  List<String> files() throws IOException {
    List<String> files = new ArrayList<>();
    for (String source : sources) {
      files.addAll(expand(source));
    }
    return files;
  }

  private static List<String> expand(String source) throws IOException {
    Matcher range = RANGE.matcher(source);
    List<String> names = List.of(source);
    if (range.matches()) {
      names =
          IntStream.rangeClosed(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)))
              .mapToObj(number -> String.format(Locale.ROOT, "ta%03d", number))
              .toList();
    } else if (Files.isDirectory(Paths.of(source))) {
      try (Stream<Path> files = Files.list(Paths.of(source))) {
        names =
            files
                .filter(
                    file ->
                        Files.isRegularFile(file) && !file.getFileName().toString().startsWith("."))
                .map(Path::toString)
                .sorted()
                .toList();
      }
    }
    if (names.isEmpty()) {
      throw new InvalidInputException(
          source + ": This holds no instance.",
          "Name files, or a rising range such as ta001-ta020.");
    }
    return names;
  }
}
