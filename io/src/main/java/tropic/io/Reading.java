package tropic.io;

import java.util.List;
import tropic.model.FlowShop;

/** A shop, with what its reader has to say about the file. Immutable. */
public final class Reading {
  private final String name;
  private final FlowShop shop;
  private final List<String> notes;

  Reading(String name, FlowShop shop, List<String> notes) {
    this.name = name;
    this.shop = shop;
    this.notes = List.copyOf(notes);
  }

  /** The file's name and, if it holds several instances, this one's. */
  public String name() {
    return name;
  }

  /** The shop. */
  public FlowShop shop() {
    return shop;
  }

  /** Sentences on what was guessed or left out. Show them to whoever made the file. */
  public List<String> notes() {
    return notes;
  }
}
