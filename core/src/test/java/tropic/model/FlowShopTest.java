package tropic.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import tropic.RandomShops;

class FlowShopTest {
  private static final Job DOOR = Job.named("Door").processing(1, 2);

  @Test
  void namesWhatIsInvalid() {
    refuses(() -> DOOR.setup(1, -2.5), "A setup time of job \"Door\" is -2.5");
    refuses(() -> DOOR.weight(Double.NaN), "is NaN");
    refuses(() -> two().job(DOOR.processing(1)), "found 1, expected 2");
    refuses(
        () -> two().job(DOOR.minLag(5).maxLag(3)), "after Cut is 3, under its minimum lag of 5");
    refuses(() -> two().job(DOOR).job(DOOR).build(), "Two jobs are called \"Door\"");
    refuses(() -> two().build(), "no job");
    refuses(() -> two().blockingAfter("Weld", Blocking.RSB), "the last machine");
    refuses(() -> two().job(DOOR).blocking(Blocking.RCB).bufferAfter("Cut", 1).build(), "both");
    refuses(() -> FlowShop.builder(FlowShop.MAX_MACHINES + 1), "the limit is 1000");
  }

  @Test
  void cannotBeChangedThroughItsArraysOrItsBuilder() {
    double[] times = {1, 2};
    FlowShop.Builder builder = two().job(Job.named("A").processing(times)).availableAt(times);
    FlowShop shop = builder.build();
    times[0] = 9;
    builder.blocking(Blocking.RSB).job(DOOR).noWait().build();
    assertThat(shop)
        .isEqualTo(two().job(Job.named("A").processing(1, 2)).availableAt(1, 2).build());
  }

  @Test
  void survivesATripThroughItsBuilder() {
    for (int seed = 0; seed < 100; seed++) {
      FlowShop shop = RandomShops.any(seed, 5);
      assertThat(shop.toBuilder().build()).isEqualTo(shop).hasSameHashCodeAs(shop);
    }
  }

  private static FlowShop.Builder two() {
    return FlowShop.builder("Cut", "Weld");
  }

  private static void refuses(ThrowingCallable action, String words) {
    assertThatThrownBy(action)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(words);
  }
}
