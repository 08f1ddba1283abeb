package dev.npi.io.internal.table;

import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.Settings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** A table in text. A position has the block in its high half, and the row within the block in its low half. */
final class TextTable implements Table {
    private final BlockCutter blocks;
    private final Block head;
    /** The head as it was, before the blocks used it up. */
    private final byte[] start;

    private final Separator separator;
    private final Heading heading;
    private final Map<Integer, Integer> rowsByBlock = new ConcurrentHashMap<>();

    TextTable(InputStream text, Settings settings, HeaderSense sense) throws IOException {
        blocks = new BlockCutter(text, settings);
        head = blocks.head();
        start = head.bytes.clone();
        DialectSniffer.Dialect dialect = new DialectSniffer(head, sense)
                .sniff(settings.value(Option.DELIMITER)
                        .map(given -> given.charAt(0))
                        .orElse(null));
        separator = dialect.separator();
        heading = dialect.heading();
        TextRows rows = rowsOfHead();
        int passed = 0;
        while (passed < heading.rowsBefore() && rows.nextRow()) {
            passed++;
        }
        blocks.skip(rows.position());
    }

    @Override
    public Heading heading() {
        return heading;
    }

    @Override
    public Optional<String> sheet() {
        return Optional.empty();
    }

    @Override
    public Optional<Separator> separator() {
        return Optional.of(separator);
    }

    @Override
    public boolean visitHead(Predicate<Row> visitor) {
        TextRows rows = rowsOfHead();
        try {
            while (rows.nextRow()) {
                if (!visitor.test(rows)) {
                    return false;
                }
            }
            return head.last;
        } catch (Problem e) {
            // Reading the data meets the same problem, and can say in which row.
            return false;
        }
    }

    @Override
    public Table again(Settings settings, HeaderSense sense) throws IOException {
        return new TextTable(new ByteArrayInputStream(start), settings, sense);
    }

    @Override
    public boolean isWorthThreads() {
        return !blocks.isShort();
    }

    @Override
    public Cursor cursor() {
        return new BlockCursor();
    }

    @Override
    public void stop() {
        blocks.stop();
    }

    @Override
    public long rowNumber(long position) {
        long row = heading.rowsBefore() + 1L + (int) position;
        for (int block = 0; block < position >>> 32; block++) {
            row += rowsByBlock.getOrDefault(block, 0);
        }
        return row;
    }

    private TextRows rowsOfHead() {
        var rows = new TextRows(separator);
        rows.start(head.bytes, head.length, head.last);
        return rows;
    }

    private final class BlockCursor implements Cursor {
        private final Block block = new Block();
        private final TextRows rows = new TextRows(separator);
        private int index;

        @Override
        public boolean nextBlock() throws IOException {
            index = 0;
            if (!blocks.next(block, separator)) {
                return false;
            }
            rows.start(block.bytes, block.length, true);
            index = -1;
            return true;
        }

        @Override
        public boolean nextRow() {
            index++;
            if (rows.nextRow()) {
                return true;
            }
            rowsByBlock.put(block.index, index);
            return false;
        }

        @Override
        public Row row() {
            return rows;
        }

        @Override
        public long position() {
            return (long) block.index << 32 | index;
        }

        @Override
        public void close() {
            blocks.stop();
        }
    }
}
