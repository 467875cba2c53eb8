package org.reslot.days;

/** A driver has become due to be asked whether the truck will make its window. */
record Reminder(String appointment, String window, String message) {}
