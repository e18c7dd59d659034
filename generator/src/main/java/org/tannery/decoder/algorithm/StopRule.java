package org.tannery.decoder.algorithm;

/**
 * When a pass ends. A solution is a set of flips that explains the syndrome. {@link Controller}
 * applies the rule.
 *
 * @param iterations the most iterations in a Relay leg, or in a pass that has no legs
 * @param solutions how many solutions to compare if the first leg finds none
 * @param votes whether they vote on the observables. Then the leader wins once it is ahead by
 *     {@code solutions}, and otherwise the lightest does.
 * @param early whether the first leg has a stop test after every layer
 */
public record StopRule(int iterations, int solutions, boolean votes, boolean early) {}
