package tropic.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tropic.io.json.ShopJson;
import tropic.io.read.BenchmarkText;
import tropic.io.read.Instance;
import tropic.io.read.Limits;
import tropic.io.read.Row;
import tropic.io.read.Words;
import tropic.model.InvalidInputException;

/**
 * Reads a shop from a file, whose format it tells from the content. Immutable: each option returns
 * a changed copy.
 *
 * <p>Content that cannot be read throws an {@link InvalidInputException} that names the file, the
 * place, the value and the mend.
 */
public final class ShopReader {
  private final @Nullable String instance;
  private final @Nullable Rows rows;

  /** A reader with no option set. */
  public ShopReader() {
    this(null, null);
  }

  private ShopReader(@Nullable String instance, @Nullable Rows rows) {
    this.instance = instance;
    this.rows = rows;
  }

  /** Picks one instance of a file that holds several, by name or by number from 1. */
  public ShopReader instance(String nameOrNumber) {
    return new ShopReader(nameOrNumber, rows);
  }

  /** Says what the rows of a table are, where the file does not show it. */
  public ShopReader rows(Rows rows) {
    return new ShopReader(instance, rows);
  }

  /** Reads a file that holds one shop, or the picked instance of several. */
  public Reading read(Path file) throws IOException {
    return only(readAll(file), file.toString());
  }

  /** Reads a stream to its end, and leaves it open. The name is for messages. */
  public Reading read(InputStream in, String name) throws IOException {
    return only(readAll(in, name), name);
  }

  /** Reads every instance of a file, or the picked one. */
  public List<Reading> readAll(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      Limits.checkBytes(Files.size(file));
      return parse(in, file.toString());
    } catch (InvalidInputException e) {
      throw e.at(file.toString());
    }
  }

  private List<Reading> readAll(InputStream in, String name) throws IOException {
    try {
      return parse(in, name);
    } catch (InvalidInputException e) {
      throw e.at(name);
    }
  }

  private List<Reading> parse(InputStream in, String name) throws IOException {
    byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
    Limits.checkBytes(bytes.length);
    List<Instance> all = instances(new String(bytes, UTF_8).replace("\uFEFF", ""));
    return pick(all).stream()
        .map(
            one ->
                new Reading(
                    all.size() > 1 ? name + "#" + one.name() : name, one.shop(), one.notes()))
        .toList();
  }

  private List<Instance> instances(String text) {
    if (text.stripLeading().startsWith("{")) {
      return List.of(new Instance("1", ShopJson.read(text), List.of()));
    }
    List<Row> lines = new ArrayList<>();
    text.lines()
        .forEach(
            line -> lines.add(new Row(lines.size() + 1, List.of(line.strip().split("\\s+", -1)))));
    lines.removeIf(line -> line.text().isEmpty());
    return BenchmarkText.read(lines, rows);
  }

  private List<Instance> pick(List<Instance> all) {
    if (instance == null) {
      return all;
    }
    for (Instance one : all) {
      if (one.name().equalsIgnoreCase(instance)) {
        return List.of(one);
      }
    }
    int number = instance.matches("\\d{1,9}") ? Integer.parseInt(instance) : 0;
    if (number < 1 || number > all.size()) {
      throw new InvalidInputException(
          "There is no instance " + Words.quote(instance) + ".",
          "Use a number from 1 to %s, or a name: %s."
              .formatted(all.size(), String.join(", ", all.stream().map(Instance::name).toList())));
    }
    return List.of(all.get(number - 1));
  }

  private static Reading only(List<Reading> all, String name) {
    if (all.size() == 1) {
      return all.get(0);
    }
    StringBuilder list = new StringBuilder();
    for (int i = 0; i < all.size(); i++) {
      Reading one = all.get(i);
      String own = one.name().substring(name.length() + 1);
      list.append(
          "\n  %s%s: %s, %s"
              .formatted(
                  i + 1,
                  own.equals(String.valueOf(i + 1)) ? "" : " " + own,
                  Words.count(one.shop().jobs().size(), "job"),
                  Words.count(one.shop().machines().size(), "machine")));
    }
    throw new InvalidInputException(
        name + ": The file holds " + all.size() + " instances." + list,
        "Pick one with --instance NAME or --instance NUMBER.");
  }
}
