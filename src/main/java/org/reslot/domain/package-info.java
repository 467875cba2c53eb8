/**
 * What goes in and what comes out: {@link org.reslot.domain.Snapshot}, {@link org.reslot.domain.Plan} and their parts.
 *
 * <p>This package, {@code planning}, {@code planning.review} and the top level of {@code format} are the Java API on
 * offer. The other packages keep their released classes, but are not meant to be built on, and whatever is marked
 * {@link org.reslot.domain.Internal} carries no promise.
 *
 * <p>Every type here is an immutable record or an enum, and so thread-safe. They check nothing: {@code format} does.
 */
package org.reslot.domain;
