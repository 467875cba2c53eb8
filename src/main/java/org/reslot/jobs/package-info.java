/**
 * Jobs: a snapshot is stored now and planned later, on a write-once store that live days use too.
 *
 * <p>No key is ever written twice, and every step can be repeated. So a retry finishes what a crash left half done,
 * and of two racing workers the first to store its plan decides. A job's record is written last: once it is there, the
 * job is whole. Users' text reaches a key only as a digest.
 *
 * <p>Every public class is thread-safe. This is not part of the Java API on offer, though its released classes are
 * kept.
 */
package org.reslot.jobs;
