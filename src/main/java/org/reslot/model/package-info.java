/**
 * The rules and the cost of docs/model.md, compiled from a snapshot into arrays. Not part of the Java API on offer.
 *
 * <p>{@link org.reslot.model.WindowRights} says which windows a visit may take, {@link org.reslot.model.Capacities} what
 * each window can hold, and {@link org.reslot.model.Tally} what a plan costs. Windows go by their index in the {@link
 * org.reslot.model.Timeline}, and times are epoch seconds.
 *
 * <p>A {@code Problem} and its {@code Tours} are shared by threads, so nothing may write to their arrays. A {@code
 * Schedule}, a {@code QueueLedger} and a {@code Passage} belong to one thread.
 */
package org.reslot.model;
