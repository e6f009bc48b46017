package tropic.io.read;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tropic.io.Rows;

/**
 * What the user said about a file. Null, or an empty list, leaves it to the reader.
 *
 * @param decimalMark a point or a comma
 */
public record Options(
    @Nullable String sheet,
    @Nullable Rows rows,
    List<String> machines,
    List<String> ignore,
    @Nullable Character decimalMark) {
  public static final Options NONE = new Options(null, null, List.of(), List.of(), null);
}
