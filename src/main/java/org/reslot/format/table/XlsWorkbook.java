package org.reslot.format.table;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the values of a binary .xls file: Excel 95 to 2003, and the bare sheets of earlier versions that some exports
 * still write.
 */
final class XlsWorkbook {

    private static final int BEGIN = 0x809;
    private static final int BEGIN_4 = 0x409;
    private static final int BEGIN_3 = 0x209;
    private static final int BEGIN_2 = 0x09;
    private static final int END = 0x0a;
    private static final int PASSWORD = 0x2f;
    private static final int CODE_PAGE = 0x42;
    private static final int DATE_SYSTEM = 0x22;
    private static final int FORMAT = 0x41e;
    private static final int STYLE = 0xe0;
    private static final int SHEET = 0x85;
    private static final int SHARED_TEXTS = 0xfc;
    private static final int SHARED_TEXT_CELL = 0xfd;
    private static final int TEXT_CELL = 0x204;
    private static final int RICH_TEXT_CELL = 0xd6;
    private static final int NUMBER_CELL = 0x203;
    private static final int PACKED_CELL = 0x27e;
    private static final int PACKED_CELLS = 0xbd;
    private static final int FLAG_OR_ERROR_CELL = 0x205;
    private static final int FORMULA_CELL = 0x06;
    private static final int FORMULA_CELL_3 = 0x206;
    private static final int FORMULA_CELL_4 = 0x406;
    private static final int FORMULA_TEXT = 0x207;
    private static final int MERGED_CELLS = 0xe5;
    private static final int WHOLE_CELL_2 = 0x02;
    private static final int NUMBER_CELL_2 = 0x03;
    private static final int TEXT_CELL_2 = 0x04;
    private static final int EXCEL_97 = 0x600;
    private static final int WHOLE_WORKBOOK = 5;
    private static final int WORKSHEET = 0x10;

    private final BiffRecords records;
    private final @Nullable Charset declared;
    private final CellStore store = new CellStore();
    private final Map<Integer, CellStore.StoredSheet> sheetsByOffset = new LinkedHashMap<>();
    private final List<String> texts = new ArrayList<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private final Map<Integer, String> formatCodes = new HashMap<>();
    private CellText cellText = new CellText(false, formatCodes);
    private Charset codePage;
    private boolean isUnicode;
    private boolean isWholeWorkbook;
    private int row;
    private int column;

    private XlsWorkbook(byte[] stream, @Nullable Charset declared) {
        this.declared = declared;
        records = new BiffRecords(stream);
        codePage = declared != null ? declared : Charset.forName("windows-1252");
    }

    static boolean isOne(byte[] file) {
        boolean isBareSheet = file.length > 8
                && file[0] == 9
                && (file[1] & ~0x0e) == 0
                && file[2] >= 4
                && file[2] <= 16
                && file[3] == 0
                && file[7] == 0
                && (file[6] == WORKSHEET || file[6] == WHOLE_WORKBOOK);
        return isBareSheet || CompoundFile.isOne(file);
    }

    static List<Sheet> sheets(byte[] file, @Nullable Charset declared) {
        try {
            return new XlsWorkbook(CompoundFile.isOne(file) ? stream(new CompoundFile(file)) : file, declared).read();
        } catch (IndexOutOfBoundsException e) {
            throw SheetFile.damaged();
        }
    }

    private static byte[] stream(CompoundFile container) {
        for (String name : List.of("Workbook", "Book")) {
            byte[] stream = container.stream(name);
            if (stream != null) {
                return stream;
            }
        }
        throw container.stream("EncryptionInfo") != null
                ? SheetFile.locked()
                : SheetFile.unsupported("an Office file without a workbook");
    }

    private List<Sheet> read() {
        CellStore.StoredSheet sheet = null;
        // A chart inside a sheet begins and ends like one, and has cells of its own.
        int depth = 0;
        for (int type = records.next(); type >= 0; type = records.next()) {
            if (type == BEGIN || type == BEGIN_4 || type == BEGIN_3 || type == BEGIN_2) {
                sheet = depth++ == 0 ? begin() : sheet;
            } else if (type == END) {
                depth = Math.max(0, depth - 1);
            } else if (depth == 1) {
                setting(type);
                if (sheet != null) {
                    cells(type, sheet);
                }
            }
        }
        if (depth > 0) {
            throw SheetFile.damaged();
        }
        return List.copyOf(sheetsByOffset.values());
    }

    private CellStore.@Nullable StoredSheet begin() {
        int offset = records.offset();
        int version = records.twoBytes();
        int kind = records.twoBytes();
        if (offset == 0) {
            isUnicode = version == EXCEL_97;
            isWholeWorkbook = kind == WHOLE_WORKBOOK;
        }
        if (offset == 0 && kind == WORKSHEET) {
            sheetsByOffset.put(0, store.newSheet(""));
        }
        return sheetsByOffset.get(offset);
    }

    private void setting(int type) {
        switch (type) {
            case PASSWORD -> throw SheetFile.locked();
            case DATE_SYSTEM -> cellText = new CellText(records.twoBytes() == 1, formatCodes);
            case CODE_PAGE -> codePage(records.twoBytes());
            case FORMAT -> {
                if (isWholeWorkbook) {
                    formatCodes.put(
                            records.twoBytes(), store.keep(text(isUnicode ? records.twoBytes() : records.oneByte())));
                }
            }
            case STYLE -> formatOfStyle.add(records.fourBytes() >>> 16);
            case SHEET -> sheetEntry();
            case SHARED_TEXTS -> {
                records.skip(Integer.BYTES);
                for (int left = records.fourBytes(); left > 0 && records.goesOn(); left--) {
                    texts.add(store.keep(records.unicode(records.twoBytes())));
                }
            }
            default -> {}
        }
    }

    private void codePage(int number) {
        if (declared == null && !isUnicode && Charset.isSupported("windows-" + number)) {
            codePage = Charset.forName("windows-" + number);
        }
    }

    private void sheetEntry() {
        int offset = records.fourBytes();
        boolean isHidden = (records.oneByte() & 3) != 0;
        if (records.oneByte() == 0) {
            CellStore.StoredSheet sheet = store.newSheet(text(records.oneByte()));
            sheetsByOffset.put(offset, sheet);
            if (isHidden) {
                sheet.hide();
            }
        }
    }

    private void cells(int type, CellStore.StoredSheet sheet) {
        String value = switch (type) {
            case SHARED_TEXT_CELL -> {
                place(2);
                yield texts.get(records.fourBytes());
            }
            case TEXT_CELL, RICH_TEXT_CELL -> {
                place(2);
                yield text(records.twoBytes());
            }
            case NUMBER_CELL -> number(place(2), Double.longBitsToDouble(records.eightBytes()));
            case PACKED_CELL -> number(place(2), unpacked(records.fourBytes()));
            case FLAG_OR_ERROR_CELL -> {
                place(2);
                int code = records.oneByte();
                yield records.oneByte() == 0 ? Boolean.toString(code != 0) : error(code);
            }
            case FORMULA_CELL, FORMULA_CELL_3, FORMULA_CELL_4 -> result(place(2), records.eightBytes());
            case FORMULA_TEXT -> text(records.twoBytes());
            case WHOLE_CELL_2, NUMBER_CELL_2, TEXT_CELL_2 -> isWholeWorkbook ? "" : oldestCell(type);
            default -> "";
        };
        sheet.put(row, column, value);
        if (type == PACKED_CELLS) {
            for (place(0); records.remaining() >= 6; column++) {
                sheet.put(row, column, number(records.twoBytes(), unpacked(records.fourBytes())));
            }
        } else if (type == MERGED_CELLS) {
            for (int left = records.twoBytes(); left > 0; left--) {
                sheet.merge(records.twoBytes() + 1, records.twoBytes() + 1, records.fourBytes() & 0xffff);
            }
        }
    }

    private String oldestCell(int type) {
        place(3);
        if (type == TEXT_CELL_2) {
            return text(records.oneByte());
        }
        return cellText.number(
                type == WHOLE_CELL_2 ? records.twoBytes() : Double.longBitsToDouble(records.eightBytes()), 0);
    }

    /** Reads a cell's row and column, and returns its style, which takes so many bytes. */
    private int place(int styleBytes) {
        row = records.twoBytes() + 1;
        column = records.twoBytes();
        if (styleBytes == 2) {
            return records.twoBytes();
        }
        records.skip(styleBytes);
        return 0;
    }

    private String text(int length) {
        return isUnicode ? records.unicode(length) : records.bytes(length, codePage);
    }

    private String number(int style, double value) {
        return cellText.number(value, style < formatOfStyle.size() ? formatOfStyle.get(style) : 0);
    }

    /** Thirty bits of a whole number or of a double, perhaps in hundredths. */
    private static double unpacked(int packed) {
        double value = (packed & 2) != 0 ? packed >> 2 : Double.longBitsToDouble((long) (packed & ~3) << 32);
        return (packed & 1) != 0 ? value / 100 : value;
    }

    /** A formula's saved result. Text follows in a record of its own. */
    private String result(int style, long bits) {
        if (bits >>> 48 != 0xffff) {
            return number(style, Double.longBitsToDouble(bits));
        }
        int code = (int) (bits >> 16) & 0xff;
        return switch ((int) bits & 0xff) {
            case 1 -> Boolean.toString(code != 0);
            case 2 -> error(code);
            default -> "";
        };
    }

    private static String error(int code) {
        return switch (code) {
            case 0x07 -> "#DIV/0!";
            case 0x17 -> "#REF!";
            case 0x1d -> "#NAME?";
            case 0x2a -> "#N/A";
            default -> "#VALUE!";
        };
    }
}
