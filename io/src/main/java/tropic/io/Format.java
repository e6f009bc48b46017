package tropic.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import tropic.Result;
import tropic.io.json.JsonOut;
import tropic.io.json.ResultJson;
import tropic.io.json.ShopLayout;
import tropic.io.write.WholeFile;
import tropic.model.FlowShop;
import tropic.model.InvalidInputException;
import tropic.model.Schedule;

/**
 * The formats that can be written. A stream is left open; a file is written whole or not at all.
 */
public enum Format {
  /** For programs. */
  JSON;

  /** The format that a file's extension names. */
  public static Format of(Path file) {
    String name = String.valueOf(file.getFileName()).toUpperCase(Locale.ROOT);
    for (Format format : values()) {
      if (name.endsWith("." + format.name())) {
        return format;
      }
    }
    throw new InvalidInputException(
        file + ": The extension names no format that Tropic writes.", "End the name in .json.");
  }

  /** Writes a solve's schedule, with its verdict. */
  public void write(Result result, OutputStream out) throws IOException {
    JsonOut.write(ResultJson.of(result), out);
  }

  /** Writes a solve's schedule, with its verdict. */
  public void write(Result result, Path file) throws IOException {
    WholeFile.write(file, out -> write(result, out));
  }

  /** Writes a schedule. */
  public void write(Schedule schedule, OutputStream out) throws IOException {
    JsonOut.write(ResultJson.of(schedule), out);
  }

  /** Writes a schedule. */
  public void write(Schedule schedule, Path file) throws IOException {
    WholeFile.write(file, out -> write(schedule, out));
  }

  /** Writes a shop, so that it reads back the same. */
  public void write(FlowShop shop, OutputStream out) throws IOException {
    JsonOut.write(ShopLayout.of(shop), out);
  }

  /** Writes a shop, so that it reads back the same. */
  public void write(FlowShop shop, Path file) throws IOException {
    WholeFile.write(file, out -> write(shop, out));
  }
}
