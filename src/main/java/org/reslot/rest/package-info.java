/**
 * The door of {@code reslot serve}: Quarkus in front of the shared API, with jobs and days in a folder.
 *
 * <p>It routes nothing and words no answer of its own beyond refusals. The key, the size and the load are checked before
 * a body is read, and nothing blocks the event loop.
 *
 * <p>Every bean is thread-safe. This is not part of the Java API on offer, though its released classes are kept.
 */
package org.reslot.rest;
