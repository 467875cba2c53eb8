/**
 * The store on S3 and the queues on SQS.
 *
 * <p>A client is built on first use, so that a call which needs none does not wait for it. Region, credentials and
 * transport are always named, never searched for. Writes are conditional, and nothing is deleted.
 *
 * <p>Every class is thread-safe. This is not part of the Java API on offer, though its released classes are kept.
 */
package org.reslot.jobs.aws;
