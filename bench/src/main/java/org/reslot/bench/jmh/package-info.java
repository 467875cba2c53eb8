/**
 * Microbenchmarks. Each thread has its own state, whose set-up checks that the rival methods agree.
 */
package org.reslot.bench.jmh;
