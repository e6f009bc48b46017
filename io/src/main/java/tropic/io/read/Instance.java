package tropic.io.read;

import java.util.List;
import tropic.model.FlowShop;

/**
 * One shop of a file.
 *
 * @param notes what the reader guessed or left out
 */
public record Instance(String name, FlowShop shop, List<String> notes) {}
