/**
 * The model as a mixed-integer linear programme, for HiGHS and SCIP. The queue's planes never lie above its true
 * cost, so the programme's bound is a bound on every plan. A search belongs to one thread.
 */
package org.reslot.bench.milp;
