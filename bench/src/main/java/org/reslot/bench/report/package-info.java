/**
 * Tables as Markdown and CSV, and the race's charts. Not thread-safe.
 */
package org.reslot.bench.report;
