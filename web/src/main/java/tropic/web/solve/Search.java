package tropic.web.solve;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tropic.Progress;
import tropic.Result;
import tropic.Solver;
import tropic.model.InvalidInputException;
import tropic.web.plan.Goal;
import tropic.web.plan.Plan;
import tropic.web.shop.Shop;
import tropic.web.store.Failure;
import tropic.web.store.Store;

/** Runs a solve, and keeps its best order among the plans, under the solve's own id. */
final class Search {
  private final Solve solve;
  private final Shop shop;
  private final Goal goal;
  private final Store<Plan> plans;
  private final Solver solver;
  private List<String> best = List.of();
  private int orders;

  Search(Solve solve, Shop shop, Goal goal, List<String> startFrom, Store<Plan> plans) {
    this.solve = solve;
    this.shop = shop;
    this.goal = goal;
    this.plans = plans;
    solver =
        goal.solver()
            .startFrom(startFrom)
            .cancelWhen(solve::isStopped)
            .onOrder(this::hear)
            .onProgress(progress -> publish("running", progress))
            .build();
  }

  void run(Consumer<Throwable> faults) {
    solve.publish(SolveView.withoutPlan(solve.id(), "running", null));
    try {
      Result result = solver.solve(shop.require());
      keep(result.order(), result);
      publish("done", result.history().get(result.history().size() - 1));
    } catch (InvalidInputException e) {
      fail(Failure.of(e));
    } catch (OutOfMemoryError e) {
      fail(Failure.NO_MEMORY);
    } catch (RuntimeException e) {
      faults.accept(e);
      fail(Failure.FAULT);
    }
  }

  private void hear(List<String> order) {
    if (!order.equals(best)) {
      keep(order, null);
    }
  }

  private void keep(List<String> order, @Nullable Result result) {
    best = order;
    orders++;
    plans.put(solve.id(), new Plan(solve.id(), shop, goal, order, null, result));
  }

  private void publish(String state, Progress progress) {
    solve.publish(SolveView.of(solve.id(), state, orders, progress));
  }

  private void fail(Failure failure) {
    solve.publish(SolveView.withoutPlan(solve.id(), "failed", failure));
  }
}
