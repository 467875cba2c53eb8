/**
 * The Lambda function: one door each for direct calls, API Gateway, the request queue and the schedule.
 *
 * <p>An event may come twice, so each door's work can be repeated. Refused input is a result; only a passing fault or
 * a wrongly set-up trigger fails the invocation. No exception that reaches Lambda's log quotes a user's text. All of it
 * runs in a native image, where static initialisers run in the build and nothing is bound by reflection.
 *
 * <p>Lambda sends one event at a time, but the doors are thread-safe. This is not part of the Java API on offer, though
 * its released classes are kept.
 */
package org.reslot.lambda;
