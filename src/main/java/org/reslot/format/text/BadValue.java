package org.reslot.format.text;

/** Why one value cannot be read. Whoever knows the value's place turns it into a fault. */
public final class BadValue extends RuntimeException {

    private static final long serialVersionUID = 1;

    private final String cause;

    public BadValue(String cause) {
        super(cause, null, false, false);
        this.cause = cause;
    }

    /** A cause that starts with the value itself. */
    public static BadValue of(String value, String cause) {
        return new BadValue(Text.quote(value) + " " + cause);
    }

    public String reason() {
        return cause;
    }
}
