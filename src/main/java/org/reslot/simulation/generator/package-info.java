/**
 * Makes up days: a {@link org.reslot.simulation.generator.DayRecipe} and a seed give a snapshot.
 *
 * <p>The same recipe and seed give the same snapshot on every machine; the benchmark's stored plans rest on that. The
 * bookings do not depend on the drivers' punctuality, and no truck reports a time that its earlier visits rule out.
 *
 * <p>Recipes are immutable and thread-safe; a {@code Draws} belongs to one thread. Not part of the Java API on offer,
 * though its released classes are kept.
 */
package org.reslot.simulation.generator;
