package tropic.cli.option;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import tropic.file.Failures;
import tropic.file.WholeFile;
import tropic.model.InvalidInputException;

/** Checks and writes the paths that users type, and says what goes wrong with them. */
public final class Paths {
  private Paths() {}

  static Path of(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new InvalidInputException(name + ": This is no valid path.", "Check its spelling.");
    }
  }

  public static Path ofInput(String name) {
    Path path = of(name);
    if (Files.isDirectory(path)) {
      throw new InvalidInputException(name + ": This is a folder.", "Name a file in it.");
    }
    return path;
  }

  public static InvalidInputException unreadable(String file, IOException e) {
    return e instanceof NoSuchFileException
        ? new InvalidInputException(
            file + ": There is no such file.",
            "Check the path. The built-in shops are ta001 to ta120.")
        : new InvalidInputException(
            file + ": The file cannot be read (" + Failures.reason(e) + ").",
            "Check its permissions, and that no other program has locked it.");
  }

  /** Refuses, before any long work, an output that could not be written or would hit an input. */
  public static void checkWritable(Path output, List<String> inputs) {
    try {
      for (String input : inputs) {
        if (Files.exists(output)
            && Files.exists(of(input))
            && Files.isSameFile(output, of(input))) {
          throw new InvalidInputException(
              output + ": This is the input, which is never overwritten.",
              "Choose another name for the output.");
        }
      }
      WholeFile.probe(output);
    } catch (IOException e) {
      throw new InvalidInputException(
          output + ": The file cannot be written (" + Failures.reason(e) + ").",
          Files.isRegularFile(output, LinkOption.NOFOLLOW_LINKS)
              ? "Close it if it is open in Excel or another program, or choose another name."
              : "Name a plain file in a folder that exists, and that you may write to.");
    }
  }

  /** As {@link #write(Path, WholeFile.Content)}. */
  public static void write(Path output, byte[] bytes) throws IOException {
    write(output, out -> out.write(bytes));
  }

  /**
   * Writes an output. If that fails, the work must not be lost, so it goes into a new file beside
   * the output.
   *
   * @throws SavedElsewhereException if only the new file was written
   */
  public static void write(Path output, WholeFile.Content content) throws IOException {
    try {
      WholeFile.write(output, content);
    } catch (IOException e) {
      String failure = output + ": The file was not written (" + Failures.reason(e) + ").";
      Path other = freeNameBeside(output);
      try {
        WholeFile.write(other, content);
      } catch (IOException again) {
        throw new IOException(failure + " Another name in its folder failed too.", again);
      }
      throw new SavedElsewhereException(failure, other, e);
    }
  }

  /** For plan.xlsx, the first of plan-saved-1.xlsx, plan-saved-2.xlsx... that does not exist. */
  private static Path freeNameBeside(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    for (int number = 1; ; number++) {
      Path other =
          file.resolveSibling(name.substring(0, dot) + "-saved-" + number + name.substring(dot));
      if (!Files.exists(other, LinkOption.NOFOLLOW_LINKS)) {
        return other;
      }
    }
  }
}
