/**
 * The rules and the cost of docs/model.md, compiled from a snapshot into arrays. Not part of the Java API on offer.
 *
 * <p>{@link org.reslot.model.WindowRights} says which windows a visit may take, {@link org.reslot.model.Capacities} what
 * each window can hold, and {@link org.reslot.model.Tally} what a plan costs. Windows go by their index in the {@link
 * org.reslot.model.Timeline}, and times are epoch seconds.
 *
 * <p>{@code rules.lookahead} reaches the solver only as a visit's kind ({@code EtaDoubt}) and as its own cost in a window
 * or unplaced ({@code Standby}). Both depend on the snapshot alone, never on the plan, which keeps the bound true.
 *
 * <p>A {@code Problem} and its {@code Tours} are shared by threads, so nothing may write to their arrays. A {@code
 * Schedule}, a {@code QueueLedger} and a {@code Passage} belong to one thread.
 */
package org.reslot.model;
