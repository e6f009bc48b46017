package tropic.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static tropic.io.Advice.follow;
import static tropic.io.Fixtures.read;

import java.util.List;
import java.util.Locale;
import tropic.model.FlowShop;
import tropic.model.InvalidInputException;
import tropic.model.TimeUnit;

/** Does what a message says, as a user would. */
final class Advice {
  private Advice() {}

  /** A reader with some more arguments of the command. */
  static ShopReader follow(ShopReader from, List<String> arguments) {
    ShopReader reader = from;
    for (int i = 0; i < arguments.size(); i += 2) {
      if (arguments.get(i).equals("--per-piece")) {
        return follow(reader.perPiece(), arguments.subList(i + 1, arguments.size()));
      }
      String value = arguments.get(i + 1);
      String key = value.substring(0, Math.max(0, value.lastIndexOf('=')));
      String role = value.substring(value.lastIndexOf('=') + 1);
      reader =
          switch (arguments.get(i)) {
            case "--column" -> reader.column(key, role);
            case "--row" -> reader.row(key, role);
            case "--stage" -> reader.stage(key, List.of(role.split(",")));
            case "--machines-at" -> reader.machinesAt(key, Integer.parseInt(role));
            case "--empty" -> reader.emptySkips(value.equals("skip"));
            case "--keep" -> reader.keep(key, List.of(role.split(",")));
            case "--drop" -> reader.drop(key, List.of(role.split(",")));
            case "--ignore" -> reader.ignore(List.of(value.split(",")));
            case "--machines" -> reader.machines(List.of(value.split(",")));
            case "--rows" -> reader.rows(Rows.valueOf(value.toUpperCase(Locale.ROOT)));
            case "--range" -> reader.range(value);
            case "--header-rows" -> reader.headerRows(Integer.parseInt(value));
            case "--hidden-rows" -> reader.hiddenRows(value.equals("keep"));
            case "--sheet" -> reader.sheet(value);
            case "--details-sheet" -> reader.sheetOf("details", value);
            case "--changeovers-sheet" -> reader.changeoverSheets(List.of(value));
            case "--hours-sheet" -> reader.sheetOf("hours", value);
            case "--extra-sheet" -> reader.sheetOf("extra", value);
            case "--clock" -> reader.twelveHourClock(value.equals("12"));
            case "--closed-sheet" -> reader.sheetOf("closed", value);
            case "--products-sheet" -> reader.sheetOf("products", value);
            case "--unit" -> reader.unit(TimeUnit.parse(value));
            case "--midnight" -> reader.midnightEndsDay(value.equals("end"));
            case "--dates" -> reader.dayFirst(value.equals("day-first"));
            case "--decimal" -> reader.decimalMark(value.equals("point") ? '.' : ',');
            default -> throw new AssertionError("No such option: " + arguments);
          };
    }
    return reader;
  }

  /** Checks that each doubt can be confirmed, alone or by a saved layout, and can be overruled. */
  static Reading check(byte[] file) {
    Reading first = read(new ShopReader(), file);
    for (Doubt doubt : first.doubts()) {
      Reading confirmed = read(follow(new ShopReader(), doubt.ifRight()), file);
      assertThat(confirmed.shop()).as("%s", doubt).isEqualTo(first.shop());
      assertThat(confirmed.doubts())
          .as("%s", doubt)
          .doesNotContain(doubt)
          .isSubsetOf(first.doubts());
      if (!doubt.ifWrong().isEmpty()) {
        try {
          assertThat(read(follow(new ShopReader(), doubt.ifWrong()), file).shop())
              .as("%s", doubt)
              .isNotEqualTo(first.shop());
        } catch (InvalidInputException e) {
          assertThat(e.problem())
              .as("the cells are at fault, and not %s", doubt)
              .doesNotContain("--");
        }
      }
    }
    Layout layout = first.layout().orElseThrow();
    assertThat(Layout.parse(layout.toJson())).isEqualTo(layout);
    Reading again = read(new ShopReader().layout(Layout.parse(layout.toJson())), file);
    assertThat(again.shop()).as(layout.toJson()).isEqualTo(first.shop());
    // A layout leaves the route to the rows, so that next week's file may have a new machine.
    assertThat(again.doubts())
        .as(layout.toJson())
        .allMatch(doubt -> doubt.ifRight().contains("--machines"));
    return first;
  }

  static Reading check(String file) {
    return check(file.getBytes(UTF_8));
  }

  /** The other reading of the doubt with some words. */
  static FlowShop otherwise(String file, String words) {
    Doubt doubt =
        check(file).doubts().stream()
            .filter(each -> each.text().contains(words))
            .findFirst()
            .orElseThrow();
    return read(follow(new ShopReader(), doubt.ifWrong()), file.getBytes(UTF_8)).shop();
  }
}
