package tropic.cli.option;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;
import tropic.io.ShopReader;
import tropic.io.text.Phrases;
import tropic.model.InvalidInputException;

/** The options that give a stage several machines, or let jobs pass each other. */
public final class PlantOptions {
  @Option(
      names = "--machines-at",
      paramLabel = "NAME=N",
      description = "Equal machines where the file has one, such as \"Print=3\". May be repeated.")
  private List<String> counts = new ArrayList<>();

  @Option(
      names = "--stage",
      paramLabel = "NAME=LIST",
      description =
          "Machines of which a job takes one, such as \"Print=Press 1,Press 2\". May be repeated.")
  private List<String> stages = new ArrayList<>();

  @Option(names = "--overtaking", description = "Jobs may pass each other between machines.")
  private boolean overtaking;

  ShopReader apply(ShopReader reader) {
    for (String each : stages) {
      reader = LayoutOptions.with(reader, "--stage", each, PlantOptions::withStage);
    }
    for (String each : counts) {
      reader = LayoutOptions.with(reader, "--machines-at", each, PlantOptions::withCounts);
    }
    return overtaking ? reader.overtaking() : reader;
  }

  private static ShopReader withStage(ShopReader reader, String text) {
    String[] parts = text.split("=", 2);
    if (parts.length < 2 || parts[0].isBlank() || Phrases.names(parts[1]).isEmpty()) {
      throw new InvalidInputException(
          Phrases.quote(text) + " is not a stage and its machines.",
          "Write it as \"Print=Press 1,Press 2\".");
    }
    return reader.stage(parts[0], Phrases.names(parts[1]));
  }

  private static ShopReader withCounts(ShopReader reader, String text) {
    if (!text.matches("(?s)(.+?= *\\d{1,9} *)")) {
      throw new InvalidInputException(
          Phrases.quote(text) + " is not a machine and a count.",
          "Write it as \"Print=3\", or as \"Print=3,Cut=2\".");
    }
    Matcher pair = Pattern.compile("(?s)(.+?)= *(\\d{1,9}) *(?:,|$)").matcher(text);
    Set<String> named = new HashSet<>();
    while (pair.find()) {
      if (!named.add(pair.group(1).strip())) {
        throw new InvalidInputException(
            Phrases.quote(pair.group(1).strip()) + " has two counts.", "Keep one.");
      }
      reader = reader.machinesAt(pair.group(1), Integer.parseInt(pair.group(2)));
    }
    return reader;
  }
}
