/**
 * Runs an earlier commit beside the working tree, each under a class loader of its own in one JVM. The probe uses
 * only released classes, so that it compiles against both. Not thread-safe.
 */
package org.reslot.bench.history;
