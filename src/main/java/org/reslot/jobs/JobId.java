package org.reslot.jobs;

import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A job's name. Its few characters make it safe in a storage key, a file name, a header and a log. */
public record JobId(String value) {
    private static final Pattern FORM = Pattern.compile("[a-z0-9][a-z0-9-]{0,63}");

    public JobId {
        if (!FORM.matcher(value).matches()) {
            throw new IllegalArgumentException("A job id is 1 to 64 lower-case letters, digits and hyphens");
        }
    }

    /** The id that the text spells, or null if no job can have it. */
    public static @Nullable JobId parse(String text) {
        return FORM.matcher(text).matches() ? new JobId(text) : null;
    }

    /** The same id for the same text. Whoever can guess the text can guess the id: see {@link Jobs#idFor}. */
    public static JobId derivedFrom(String text) {
        return new JobId(Digests.sha256(text).substring(0, 32));
    }

    static JobId random() {
        return new JobId(UUID.randomUUID().toString());
    }

    /** Where the store keeps this job's plan, as plain plan JSON. */
    public String planKey() {
        return JobKeys.plan(this);
    }

    @Override
    public String toString() {
        return value;
    }
}
