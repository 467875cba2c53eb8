package org.reslot.domain;

import org.jspecify.annotations.Nullable;

/**
 * A haulier.
 *
 * @param pastDeviations its late and early arrivals before this snapshot
 * @param language of its drivers' messages, as a BCP 47 tag; null stands for the snapshot's
 */
public record Company(
        String id, int pastDeviations, @Nullable String language) {

    public Company(String id, int pastDeviations) {
        this(id, pastDeviations, null);
    }

    public Company withId(String value) {
        return new Company(value, pastDeviations, language);
    }

    public Company withPastDeviations(int value) {
        return new Company(id, value, language);
    }

    public Company withLanguage(@Nullable String value) {
        return new Company(id, pastDeviations, value);
    }
}
