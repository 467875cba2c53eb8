package org.reslot.format.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.InputException;
import org.reslot.format.text.SizeLimits;

/**
 * A first pass over an xlsx file. The library that reads the cells trusts their sizes, and shows neither merged cells
 * nor formulas without a result; this pass bounds the first and notes the others.
 */
final class WorkbookSurvey {

    private static final int MAX_PARTS = 5_000;
    private static final int MAX_DEPTH = 64;
    private static final int MAX_CELL_BYTES = 256 << 10;
    private static final int MAX_NUMBER_LENGTH = 100;
    private static final int EXCEL_COLUMNS = 16_384;
    /** The library holds shared texts, styles and formulas in memory, while it streams the cells. */
    private static final int MAX_HELD_BYTES = 16 << 20;

    private static final int MAX_HELD_ITEMS = 500_000;
    /** It also pads every row to the widest, and compares every cell with every array formula. */
    private static final long MAX_STEPS = 200_000_000;

    /** What one worksheet holds besides values. */
    static final class Notes {
        final List<CellRangeAddress> merged = new ArrayList<>();
        final BitSet uncalculatedColumns = new BitSet();
    }

    private final XMLInputFactory factory = new InputFactoryImpl();
    private final Map<String, Notes> notesByPart = new HashMap<>();
    private final Map<String, String> partsById = new HashMap<>();
    private boolean hasStyles;
    private boolean hasSharedTexts;
    private boolean needsSharedTexts;
    private long bytes;
    private long heldBytes;
    private int heldItems;
    private long rows;
    private long cells;
    private long widest;
    private long arrayFormulas;
    private long sharedFormulas;
    private long longestFormula;

    private WorkbookSurvey() {
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    }

    static WorkbookSurvey of(byte[] file) throws IOException, XMLStreamException {
        if (directoryEntries(file) > MAX_PARTS) {
            throw SizeLimits.exceeded("", MAX_PARTS, "parts");
        }
        WorkbookSurvey survey = new WorkbookSurvey();
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get()) {
            if (zip.getEntry("[Content_Types].xml") == null) {
                throw FileKinds.unsupported("a zip archive or an OpenDocument file");
            }
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (entry.getMethod() != ZipEntry.STORED && entry.getMethod() != ZipEntry.DEFLATED) {
                    throw new IOException("a compression that xlsx does not use");
                }
                try (InputStream in = zip.getInputStream(entry)) {
                    survey.new Part(entry.getName().toLowerCase(Locale.ROOT), in).scan();
                }
            }
        }
        if (survey.needsSharedTexts && !survey.hasSharedTexts) {
            throw new IOException("the cells' texts are missing");
        }
        return survey;
    }

    private static int directoryEntries(byte[] file) {
        int count = 0;
        for (int i = 0; i + 3 < file.length; i++) {
            count += file[i] == 'P' && file[i + 1] == 'K' && file[i + 2] == 1 && file[i + 3] == 2 ? 1 : 0;
        }
        return count;
    }

    boolean hasStyles() {
        return hasStyles;
    }

    /** The same object for sheets that share a part; null for one that is no worksheet, such as a chart. */
    @Nullable
    Notes notes(@Nullable String sheetId) {
        return notesByPart.get(partsById.get(sheetId));
    }

    /** Counts one part's bytes while it is scanned. */
    private final class Part extends FilterInputStream {

        private final String name;
        private final Notes notes = new Notes();
        private boolean inSheetData;
        private int sinceLastItem;
        private int depth;
        private int itemDepth;
        private String element = "";
        private int column;
        private @Nullable String cellType;
        private boolean hasFormula;
        private int valueLength;

        Part(String name, InputStream in) {
            super(in);
            this.name = name;
        }

        void scan() throws IOException, XMLStreamException {
            boolean begun = false;
            try {
                XMLStreamReader xml = factory.createXMLStreamReader(this);
                while (xml.hasNext()) {
                    int event = xml.next();
                    if (event == XMLStreamConstants.START_ELEMENT) {
                        begun = true;
                        start(xml);
                    } else if (event == XMLStreamConstants.END_ELEMENT) {
                        end(xml.getLocalName());
                    } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                        text(xml);
                    }
                }
            } catch (XMLStreamException e) {
                // Pictures and printer settings are no XML, and old comment drawings are not always well formed.
                if (begun && !name.endsWith(".vml")) {
                    throw e;
                }
                bytes += in.transferTo(new Counter());
            }
        }

        private void start(XMLStreamReader xml) throws IOException {
            element = xml.getLocalName();
            if (++depth > MAX_DEPTH) {
                throw SizeLimits.exceeded("", MAX_DEPTH, "levels of nesting");
            }
            if (itemDepth == 0) {
                sinceLastItem = 0;
            }
            switch (element) {
                case "c" -> cell(xml);
                case "f" -> formula(xml);
                case "row" -> {
                    column = -1;
                    rows++;
                    checkSteps();
                }
                case "si" -> {
                    itemDepth = itemDepth == 0 ? depth : itemDepth;
                    inSheetData = false;
                    hasSharedTexts = true;
                    hold();
                }
                case "sheetData" -> {
                    inSheetData = true;
                    notesByPart.put(name, notes);
                }
                case "mergeCell" -> {
                    hold();
                    notes.merged.add(CellRangeAddress.valueOf(attribute(xml, "ref")));
                }
                case "Relationship" -> relationship(attribute(xml, "Id"), attribute(xml, "Target"));
                case "cellXfs" -> hasStyles = true;
                case "xf", "numFmt", "sheet" -> hold();
                default -> {}
            }
        }

        private void cell(XMLStreamReader xml) {
            if (!inSheetData) {
                return;
            }
            itemDepth = itemDepth == 0 ? depth : itemDepth;
            String address = xml.getAttributeValue(null, "r");
            column = address == null ? column + 1 : columnOf(address);
            cellType = xml.getAttributeValue(null, "t");
            needsSharedTexts |= "s".equals(cellType);
            hasFormula = false;
            valueLength = 0;
            cells++;
            widest = Math.max(widest, column + 1L);
            if (column < 0 || column >= EXCEL_COLUMNS) {
                throw SizeLimits.exceeded("", EXCEL_COLUMNS, "columns");
            }
            if ("d".equals(cellType)) {
                throw FileKinds.unsupported("a workbook with dates in the Strict Open XML form");
            }
        }

        private void formula(XMLStreamReader xml) {
            hasFormula = true;
            String type = xml.getAttributeValue(null, "t");
            arrayFormulas += "array".equals(type) ? 1 : 0;
            sharedFormulas += "shared".equals(type) ? 1 : 0;
            if (xml.getAttributeValue(null, "ref") != null) {
                hold();
            }
        }

        private void text(XMLStreamReader xml) throws IOException {
            if (element.equals("v") && itemDepth > 0) {
                valueLength += xml.getTextLength();
                if (valueLength > MAX_NUMBER_LENGTH && (cellType == null || cellType.equals("n"))) {
                    throw new IOException("a number that no spreadsheet writes");
                }
            } else if (element.equals("f")) {
                longestFormula = Math.max(longestFormula, xml.getTextLength());
            }
        }

        private void end(String ended) {
            if (depth-- == itemDepth) {
                itemDepth = 0;
                if (ended.equals("c") && hasFormula && valueLength == 0 && !"str".equals(cellType)) {
                    notes.uncalculatedColumns.set(column);
                }
                checkSteps();
            }
            inSheetData &= !ended.equals("sheetData");
        }

        private void relationship(String id, String target) {
            hold();
            int rels = name.lastIndexOf("_rels/workbook");
            if (rels >= 0) {
                String part = target.startsWith("/") ? target.substring(1) : name.substring(0, rels) + target;
                partsById.put(id, part.toLowerCase(Locale.ROOT));
            }
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            bytes += Math.max(0, count);
            sinceLastItem += Math.max(0, count);
            heldBytes += inSheetData ? 0 : Math.max(0, count);
            checkBytes(0);
            if (heldBytes > MAX_HELD_BYTES) {
                throw SizeLimits.exceeded("", MAX_HELD_BYTES, "bytes of texts and styles");
            }
            if (sinceLastItem > MAX_CELL_BYTES) {
                throw SizeLimits.exceeded("", MAX_CELL_BYTES, "bytes in one cell");
            }
            return count;
        }
    }

    /** Discards a part that is no XML, within the limit on bytes. */
    private final class Counter extends OutputStream {

        private long written;

        @Override
        public void write(int value) {
            checkBytes(++written);
        }

        @Override
        public void write(byte[] buffer, int offset, int length) {
            written += length;
            checkBytes(written);
        }
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    private static int columnOf(String address) {
        int column = 0;
        for (int i = 0; i < address.length() && column <= EXCEL_COLUMNS; i++) {
            char letter = Character.toUpperCase(address.charAt(i));
            column = letter >= 'A' && letter <= 'Z' ? 26 * column + letter - 'A' + 1 : column;
        }
        return column - 1;
    }

    private void hold() {
        if (++heldItems > MAX_HELD_ITEMS) {
            throw SizeLimits.exceeded("", MAX_HELD_ITEMS, "texts and styles");
        }
    }

    private void checkBytes(long more) {
        if (bytes + more > SizeLimits.MAX_WORKBOOK_BYTES) {
            throw SizeLimits.exceeded("", SizeLimits.MAX_WORKBOOK_BYTES, "bytes once unzipped");
        }
    }

    private void checkSteps() {
        if (rows * widest + cells * arrayFormulas + sharedFormulas * longestFormula > MAX_STEPS) {
            throw new InputException(
                    InputException.Kind.TOO_LARGE,
                    "",
                    "is too wide, or has too many formulas, for its number of rows; save the bookings as CSV");
        }
    }
}
