package org.reslot.learning.advice;

import org.reslot.simulation.day.Estimate;

/** What a change saves a day. */
public record Gain(Estimate turnedAway, Estimate waitHours, Estimate cost) {}
