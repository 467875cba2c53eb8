package org.reslot.days;

import org.jspecify.annotations.Nullable;

/**
 * What drivers have to be told after one revision, or a part of it.
 *
 * @param team null unless a team shares the day
 * @param json small enough for a queue's message
 */
public record DayNotice(String day, @Nullable String team, int revision, byte[] json) {}
