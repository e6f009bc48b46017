/**
 * The lag network: a bound on the total completion time that keeps every maximum exact, and the
 * proof that it guides. Start at {@link tropic.lag.LagProver}.
 */
package tropic.lag;
