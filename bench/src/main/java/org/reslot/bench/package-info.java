/**
 * The sections of bench/run, one class each. They run one after another, and every plan that they time is checked off
 * the clock. Nothing in the benchmarks is shipped or is part of the Java API on offer.
 */
package org.reslot.bench;
