package tropic.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import tropic.io.Format;
import tropic.io.json.ShopJson;
import tropic.model.FlowShop;

/** A shop on its way to an executor, as JSON. */
public record ShopText(String json) implements Serializable {
  public static ShopText of(FlowShop shop) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      Format.JSON.write(shop, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new ShopText(out.toString(UTF_8));
  }

  public FlowShop shop() {
    return ShopJson.read(json);
  }
}
