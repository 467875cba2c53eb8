package org.reslot.format.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.reslot.format.json.JsonTree.Members;
import org.reslot.format.json.JsonTree.Null;
import org.reslot.format.json.JsonTree.Numeral;
import org.reslot.format.text.BadValue;
import org.reslot.format.text.Findings;
import org.reslot.format.text.Range;
import org.reslot.format.text.SizeLimits;
import org.reslot.format.text.Text;
import org.reslot.format.text.Values;

/**
 * Typed access to a JSON object. A value that is null or blank counts as absent. A bad value is recorded as a fault
 * at its pointer and then counts as absent too, so that reading goes on and finds the other faults.
 */
public final class Fields {

    private final Members members;
    private final Findings findings;
    private final String parent;
    private final int index;

    /** The pointer of a list's entry is only put together if it is needed. */
    private Fields(Members members, Findings findings, String parent, int index) {
        this.members = members;
        this.findings = findings;
        this.parent = parent;
        this.index = index;
    }

    /** The object that these bytes hold, with findings of its own. */
    public static Fields ofDocument(byte[] json) {
        Findings findings = new Findings();
        return ofDocument(JsonTree.parse(json, null, findings), findings);
    }

    public static Fields ofDocument(Object root, Findings findings) {
        if (root instanceof Members members) {
            return new Fields(members, findings, "", -1);
        }
        findings.fault("", "must be a JSON object, but is " + kind(root));
        findings.refuseIfFaulty();
        throw new AssertionError("a fault was recorded");
    }

    /** The same object, whose faults and warnings go elsewhere. */
    public Fields reportingTo(Findings other) {
        return new Fields(members, other, parent, index);
    }

    /** A copy with a text, a whole number, a list of texts or another object under a key; without the key for null. */
    public Fields with(String key, @Nullable Object value) {
        Object stored = value instanceof Fields object
                ? object.members
                : value instanceof Integer number ? new Numeral(number.toString()) : value;
        return new Fields(members.with(key, stored), findings, parent, index);
    }

    /** The object that a file holds, in this object's place. */
    public Fields replacedBy(byte[] json) {
        Fields file = ofDocument(JsonTree.parse(json, null, findings), findings);
        return new Fields(file.members, findings, parent, index);
    }

    /** Writes the fields as they were read. */
    public void copyTo(JsonWriter out) {
        for (int i = 0; i < members.keys().length; i++) {
            out.copy(members.keys()[i], members.values()[i]);
        }
    }

    public Findings findings() {
        return findings;
    }

    public String path() {
        return index < 0 ? parent : parent + "/" + index;
    }

    public String path(String key) {
        return path() + "/" + key.replace("~", "~0").replace("/", "~1");
    }

    public void fault(String key, String message) {
        findings.fault(path(key), message);
    }

    public List<String> keys() {
        return List.of(members.keys());
    }

    /** Warns of each field that is not one of these. */
    public Fields expect(List<String> known) {
        for (String key : members.keys()) {
            if (!known.contains(key)) {
                findings.warn("UNKNOWN_FIELD", known.get(known.size() - 1) + ' ' + key, () -> path(key), () -> {
                    String nearest = Text.quote(String.valueOf(Text.nearest(key, known)));
                    return "unknown field " + Text.quote(key) + " is ignored; the nearest known name is " + nearest;
                });
            }
        }
        return this;
    }

    /** Records a fault for each of these fields that is absent. */
    public Fields require(String... keys) {
        for (String key : keys) {
            if (!has(key)) {
                fault(key, "is required" + misspelling(key));
            }
        }
        return this;
    }

    /** Warnings are lost when input is refused, so the fault itself points at a likely slip. */
    public String misspelling(String key) {
        for (String other : members.keys()) {
            if (!other.equals(key) && !Text.suggestion(other, List.of(key)).isEmpty()) {
                return "; is " + Text.quote(other) + " a misspelling of it?";
            }
        }
        return "";
    }

    public boolean has(String key) {
        return raw(key) != null;
    }

    public @Nullable Object raw(String key) {
        Object value = members.get(key);
        return value instanceof String text ? Text.clean(text) : value == Null.NULL ? null : value;
    }

    /** A text, a number or a boolean, as text. */
    public @Nullable String text(String key) {
        Object value = raw(key);
        if (value == null || value instanceof String) {
            return (String) value;
        }
        try {
            if (value instanceof Numeral number) {
                return Values.numberAsId(number.literal());
            }
            throw new BadValue("must be text or a number, but is " + kind(value));
        } catch (BadValue e) {
            fault(key, e.reason());
            return null;
        }
    }

    public <T> @Nullable T parse(String key, Function<String, T> parser) {
        String text = text(key);
        try {
            return text == null ? null : parser.apply(text);
        } catch (BadValue e) {
            fault(key, e.reason());
            return null;
        }
    }

    public <T> T parse(String key, Function<String, T> parser, T fallback) {
        T value = parse(key, parser);
        return value == null ? fallback : value;
    }

    public @Nullable String name(String key) {
        return parse(key, Text::name);
    }

    public @Nullable Double number(String key, Range range) {
        return numeric(key, range, false);
    }

    public double number(String key, Range range, double fallback) {
        Double value = numeric(key, range, false);
        return value == null ? fallback : value;
    }

    public @Nullable Integer whole(String key, Range range) {
        Double value = numeric(key, range, true);
        return value == null ? null : value.intValue();
    }

    public int whole(String key, Range range, int fallback) {
        Integer value = whole(key, range);
        return value == null ? fallback : value;
    }

    private @Nullable Double numeric(String key, Range range, boolean whole) {
        Object value = raw(key);
        if (value == null) {
            return null;
        }
        try {
            double number;
            if (value instanceof Numeral numeral) {
                String literal = numeral.literal();
                boolean finite = Character.isDigit(literal.charAt(literal.length() - 1));
                number = finite ? Double.parseDouble(literal) : Values.number(literal, true);
            } else if (value instanceof String text) {
                number = Values.number(text, true);
            } else {
                throw new BadValue("must be a number, but is " + kind(value));
            }
            return whole ? range.checkWhole(number) : range.check(number);
        } catch (BadValue e) {
            fault(key, e.reason());
            return null;
        }
    }

    public boolean flag(String key, boolean fallback) {
        return raw(key) instanceof Boolean flag ? flag : parse(key, Values::flag, fallback);
    }

    /** The object under a key, or an empty one. */
    public Fields object(String key) {
        Object value = raw(key);
        // PHP and Lua write an empty object as an empty list.
        if (value != null && !(value instanceof Members) && !(value instanceof List<?> list && list.isEmpty())) {
            fault(key, "must be an object, but is " + kind(value));
        }
        return new Fields(value instanceof Members object ? object : Members.NONE, findings, path(key), -1);
    }

    public List<?> list(String key, int limit) {
        Object value = raw(key);
        if (value instanceof List<?> list) {
            if (list.size() > limit) {
                throw SizeLimits.exceeded(path(key), limit, "entries");
            }
            return list;
        }
        if (value != null) {
            fault(key, "must be a list, but is " + kind(value));
        }
        return List.of();
    }

    /** Hands over each text of a list. A {@link BadValue} from the taker is a fault at that entry. */
    public void eachText(String key, int limit, Consumer<String> taker) {
        List<?> list = raw(key) instanceof String one && !one.isBlank() ? List.of(one) : list(key, limit);
        for (int i = 0; i < list.size(); i++) {
            try {
                if (!(list.get(i) instanceof String text)) {
                    throw new BadValue("must be text, but is " + kind(list.get(i)));
                }
                taker.accept(text.strip());
            } catch (BadValue e) {
                findings.fault(path(key) + "/" + i, e.reason());
            }
        }
    }

    public List<Fields> objects(String key, int limit) {
        return objects(list(key, limit), path(key), findings);
    }

    public static List<Fields> objects(List<?> list, String path, Findings findings) {
        List<Fields> objects = new ArrayList<>(list.size());
        for (int i = 0; i < list.size(); i++) {
            if (list.get(i) instanceof Members object) {
                objects.add(new Fields(object, findings, path, i));
            } else {
                findings.fault(path + "/" + i, "must be an object, but is " + kind(list.get(i)));
            }
        }
        return objects;
    }

    /** An object of whole units by resource name. */
    public Map<String, Integer> units(String key, Range range) {
        if (!has(key)) {
            return Map.of();
        }
        Fields object = object(key);
        Map<String, Integer> units = new TreeMap<>();
        for (String written : object.members.keys()) {
            String name = Text.clean(written);
            Integer count = object.whole(written, range);
            if (name == null || name.length() > SizeLimits.MAX_NAME) {
                object.fault(written, "a resource needs a name of 1 to " + SizeLimits.MAX_NAME + " characters");
            } else if (count != null && units.put(name, count) != null && !name.equals(written)) {
                object.fault(written, "is given twice; keep one");
            }
        }
        return units;
    }

    private static String kind(Object value) {
        if (value instanceof Members) {
            return "an object";
        }
        if (value instanceof List) {
            return "a list";
        }
        if (value instanceof Numeral) {
            return "a number";
        }
        return value instanceof Boolean ? value.toString() : value == Null.NULL ? "null" : "text";
    }
}
