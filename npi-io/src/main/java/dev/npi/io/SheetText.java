package dev.npi.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * A sheet as CSV, row for row, so that one reader serves both. Text is always quoted and numbers never are, which
 * tells the reader that an unquoted point is a decimal point.
 */
final class SheetText extends ChunkStream {
    private static final int MAX_ROWS = 1 << 20;
    /** Excel stores 8.03 as 8.0299999999999994, and shows 15 digits. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^\\]]*]|general");
    private static final Pattern DATE_OR_TIME = Pattern.compile("[ymdhs]");
    private static final Pattern DATE = Pattern.compile("[yd]|mmm");

    private final Stream<Row> stream;
    private final Iterator<Row> rows;
    private final Closeable workbook;
    private final Map<String, Shown> formats = new HashMap<>();
    private int rowsWritten;

    private enum Shown {
        NUMBER,
        DATE,
        CLOCK
    }

    SheetText(Sheet sheet, Closeable workbook) throws IOException {
        stream = sheet.openStream();
        rows = stream.iterator();
        this.workbook = workbook;
    }

    @Override
    byte @Nullable [] nextChunk() {
        try {
            return rows.hasNext() ? line(rows.next()).getBytes(UTF_8) : null;
        } catch (RuntimeException e) {
            throw e instanceof Problem problem ? problem : Workbook.damaged(e);
        }
    }

    @Override
    public void close() throws IOException {
        try (workbook) {
            stream.close();
        }
    }

    private String line(Row row) {
        if (row.getRowNum() > MAX_ROWS) {
            throw new Problem("the workbook has a row beyond the last that a sheet can have. Save it again.");
        }
        int gap = Math.max(0, row.getRowNum() - rowsWritten - 1);
        rowsWritten += gap + 1;
        var line = new StringBuilder("\n".repeat(gap));
        int column = 0;
        for (Cell cell : row) {
            String text = cell == null ? "" : text(cell);
            if (!text.isEmpty()) {
                line.append(",".repeat(cell.getColumnIndex() - column)).append(text);
                column = cell.getColumnIndex();
            }
        }
        return line.append('\n').toString();
    }

    private String text(Cell cell) {
        Object value = cell.getValue();
        if (value == null) {
            // A formula that was never calculated must not pass for a blank.
            return cell.getFormula() == null ? "" : "#VALUE!";
        }
        if (value instanceof BigDecimal number) {
            return switch (shown(cell)) {
                case NUMBER -> plain(number.round(SHOWN_DIGITS).stripTrailingZeros(), number);
                case DATE -> date(cell);
                case CLOCK -> {
                    long seconds = Math.round(number.doubleValue() * 86_400);
                    yield String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
                }
            };
        }
        if (value instanceof Boolean truth) {
            return truth ? "TRUE" : "FALSE";
        }
        return value.toString().isEmpty() ? "" : '"' + value.toString().replace("\"", "\"\"") + '"';
    }

    private static String plain(BigDecimal rounded, BigDecimal stored) {
        if (stored.scale() == 0) {
            return stored.toPlainString();
        }
        return Math.abs(rounded.scale()) < 30 ? rounded.toPlainString() : rounded.toString();
    }

    private static String date(Cell cell) {
        LocalDateTime date = cell.asDate();
        return date.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? date.toLocalDate().toString()
                : date.toString();
    }

    private Shown shown(Cell cell) {
        Integer id = cell.getDataFormatId();
        // These built-in formats are dates in East Asian versions of Excel, and have no pattern in the file.
        if (id != null && ((27 <= id && id <= 36) || (50 <= id && id <= 58))) {
            return Shown.DATE;
        }
        return formats.computeIfAbsent(Objects.requireNonNullElse(cell.getDataFormatString(), ""), format -> {
            String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
            if (DATE.matcher(codes).find()) {
                return Shown.DATE;
            }
            return DATE_OR_TIME.matcher(codes).find() ? Shown.CLOCK : Shown.NUMBER;
        });
    }
}
