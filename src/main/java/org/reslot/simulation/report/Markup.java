package org.reslot.simulation.report;

import java.util.Locale;

/** Text for sentences and HTML. */
public final class Markup {

    private Markup() {}

    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** Formats alike in every locale. */
    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    public static String fill(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }
}
