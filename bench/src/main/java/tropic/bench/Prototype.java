package tropic.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tropic.model.FlowShop;
import tropic.model.Job;

/**
 * Runs the one-thread prototype of the design, in one JVM for a list of shops.
 *
 * @param source the path of its one source file
 * @param rule none, no-wait or a blocking rule
 */
record Prototype(String source, String rule) {
  /** Its value for a shop, and the time that it reports. */
  record Answer(long value, double seconds) {}

  private static final Pattern LINE =
      Pattern.compile("beam (\\d+) in ([\\d.]+) s; (?:\\[.*|optimum (\\d+).* ([\\d.]+) s)");

  /** Proves as its own notes ask: after a beam of 1000, and by longer steps above five machines. */
  List<Answer> prove(List<FlowShop> shops) throws IOException {
    return run(shops, "1000", "prove");
  }

  /** One pass of its beam, of a width that takes some seconds. */
  Answer search(FlowShop shop) throws IOException {
    long jobs = shop.jobs().size();
    long width = 6_000_000_000L / (jobs * (jobs + 120) * (shop.machines().size() + 6));
    return run(List.of(shop), String.valueOf(width)).get(0);
  }

  private List<Answer> run(List<FlowShop> shops, String... arguments) throws IOException {
    List<String> files = new ArrayList<>();
    for (FlowShop shop : shops) {
      Path file = Files.createTempFile("race", ".txt");
      file.toFile().deleteOnExit();
      files.add(Files.writeString(file, text(shop)).toString());
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String step = "-Deta=" + (shops.get(0).machines().size() > 5 ? "0.002" : "0.0007");
    List<String> command =
        new ArrayList<>(List.of(java, step, "-Dlimit=3600", source, String.join(",", files), rule));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    return new String(process.getInputStream().readAllBytes(), UTF_8)
        .lines()
        .map(Prototype::parse)
        .toList();
  }

  private static Answer parse(String text) {
    Matcher line = LINE.matcher(text);
    if (!line.find()) {
      throw new IllegalStateException("The prototype said: " + text);
    }
    double beam = Double.parseDouble(line.group(2));
    return line.group(3) == null
        ? new Answer(Long.parseLong(line.group(1)), beam)
        : new Answer(Long.parseLong(line.group(3)), beam + Double.parseDouble(line.group(4)));
  }

  private static String text(FlowShop shop) {
    int machines = shop.machines().size();
    StringBuilder text = new StringBuilder(shop.jobs().size() + " " + machines);
    for (int row = 0; row < 2 * machines; row++) {
      for (Job job : shop.jobs()) {
        text.append(' ')
            .append((int) (row < machines ? job.processingOn(row) : job.setupOn(row - machines)));
      }
    }
    return text.toString();
  }
}
