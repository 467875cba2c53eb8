/**
 * Cases, contenders and the record of a run. A run fails if a plan breaks a rule or misstates its cost, or a bound is
 * above the best known plan. Only a RunTrace's recording of plans is thread-safe.
 */
package org.reslot.bench.race;
