package org.reslot.days;

import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.reslot.jobs.Digests;

/** The layout of days in the store. */
final class DayKeys {

    static final String DAYS = "days/";

    /** The underscore keeps these apart from every day. */
    static final String OWNERS = DAYS + "_owners/";

    static final int DIGEST_LENGTH = 32;
    static final Pattern DIGEST = Pattern.compile("[0-9a-f]{32}");

    /** A run's name starts with its expiry, so that even one that never got its start record can be swept. */
    static final Pattern RUN = Pattern.compile("(\\d{1,12})-[0-9a-f]{16}");

    static final Pattern LISTING = Pattern.compile(RUN + "-(" + DIGEST + ")\\.json");

    private DayKeys() {}

    static String digest(String text) {
        return Digests.sha256(text).substring(0, DIGEST_LENGTH);
    }

    static String folder(String key) {
        return DAYS + key + "/";
    }

    static String start(String key) {
        return folder(key) + "day.json";
    }

    static String listings(DayOwner owner) {
        return OWNERS + owner.digest() + "/";
    }

    static String listing(DayOwner owner, DayStart start) {
        return listings(owner) + start.run() + "-" + start.key() + ".json";
    }

    static String revision(DayStart start, int number) {
        return inRun(start, number + ".json");
    }

    static String checkpoint(DayStart start, int number) {
        return inRun(start, number + "-whole.json");
    }

    /** Says that the notices up to this revision have been sent. */
    static String sent(DayStart start, int number) {
        return inRun(start, number + "-sent.json");
    }

    /** Takes a match of {@link #RUN} or {@link #LISTING}. */
    static boolean hasExpired(Matcher name, Instant now) {
        return Long.parseLong(name.group(1)) <= now.getEpochSecond();
    }

    private static String inRun(DayStart start, String name) {
        return folder(start.key()) + start.run() + "/" + name;
    }
}
