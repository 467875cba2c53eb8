package org.reslot.format.bookings;

import org.jspecify.annotations.Nullable;

/**
 * How one column was understood.
 *
 * @param key what a terminal file calls it: its heading, or "column C" if that does not tell it from the others
 * @param meaning what it is read as; null if it is not read, or holds units of a resource
 * @param passedOver the likeliest meaning of its heading, if it is not read as that
 * @param isGuessed whether only its values say what it holds
 */
public record SheetColumn(
        int position,
        String heading,
        String key,
        @Nullable Meaning meaning,
        @Nullable String resource,
        @Nullable Meaning passedOver,
        boolean isGuessed) {

    boolean isRead() {
        return meaning != null || resource != null;
    }

    /** As a terminal file would map it; null if it is not read. */
    public @Nullable String field() {
        return meaning != null ? meaning.field().field() : resource != null ? "uses." + resource : null;
    }

    /** What decided its field: "terminal", "heading" or "values". */
    public @Nullable String decidedBy() {
        return !isRead() ? null : isGuessed ? "values" : meaning != null && meaning.isMapped() ? "terminal" : "heading";
    }
}
