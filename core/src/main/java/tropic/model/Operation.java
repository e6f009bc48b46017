package tropic.model;

import java.math.BigDecimal;

/**
 * One job's stay on one machine, in the shop's own units.
 *
 * @param job the job's name
 * @param machine the machine's name
 * @param setupStart when the changeover and the setup begin, so as to end as the work starts
 * @param start when the work starts
 * @param end when the work ends
 * @param leave when the job leaves the machine, which is after the end if it is blocked
 * @param free when the removal is over, and the machine is free for the next job
 */
public record Operation(
    String job,
    String machine,
    BigDecimal setupStart,
    BigDecimal start,
    BigDecimal end,
    BigDecimal leave,
    BigDecimal free) {}
