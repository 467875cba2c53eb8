package org.reslot.days;

/** The update that an idempotency key stands for, with the digests of the key and of the body. */
record KeyUse(String key, String body, int revision) {}
