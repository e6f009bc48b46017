package tropic.lag;

/**
 * Packs a lag vector into a long. The lags of a prefix are its dates less the first one.
 *
 * @param count the lags in a vector
 * @param bits of each
 */
record Lags(int count, int bits) {
  /** What a vector gives whose lags do not fit. */
  static final long TOO_LONG = -1;

  static Lags forSlots(int slots) {
    return new Lags(slots - 1, Math.min(30, 63 / Math.max(1, slots - 1)));
  }

  long pack(int[] dates, int longest) {
    long packed = 0;
    for (int slot = count; slot > 0; slot--) {
      int lag = dates[slot] - dates[0];
      if (Math.abs(lag) > longest || (lag + zero()) >>> bits != 0) {
        return TOO_LONG;
      }
      packed = (packed << bits) | (lag + zero());
    }
    return packed;
  }

  /** A slot's date, if the first is 0. */
  int lag(long packed, int slot) {
    return slot == 0 ? 0 : field(packed >>> ((slot - 1) * bits)) - zero();
  }

  /** The most by which a date of one vector is later than the other's. It is at least 0. */
  int excess(long one, long other) {
    int most = 0;
    for (int shift = 0; shift < count * bits; shift += bits) {
      most = Math.max(most, field(one >>> shift) - field(other >>> shift));
    }
    return most;
  }

  private int field(long shifted) {
    return (int) shifted & ((1 << bits) - 1);
  }

  /**
   * Only removals, overlap and late machines make a lag negative, so those get a quarter of the
   * range.
   */
  private int zero() {
    return (1 << bits) / 4;
  }
}
