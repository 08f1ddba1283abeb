package dev.npi.io;

import com.google.common.io.ByteStreams;
import com.google.common.math.LongMath;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Opens an {@code .xlsx} workbook within the limits, and chooses its sheet. */
final class Workbook {
    /** A cell of 1 MB may take several times that in XML. */
    private static final int XML_RUN_BYTES = 6 * Limits.CELL_BYTES;

    private Workbook() {}

    /** A zip file is read from its end, so the bytes go through a temporary file. */
    static TextDecoding open(InputStream in, Settings settings) throws IOException {
        Path copy = Files.createTempFile("npi", ".xlsx");
        Deque<Closeable> cleanUp = new ArrayDeque<>(List.<Closeable>of(() -> Files.deleteIfExists(copy)));
        Closeable closeAll = () -> {
            while (!cleanUp.isEmpty()) {
                cleanUp.pop().close();
            }
        };
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                checkUnpacked(ByteStreams.limit(in, Limits.WORKBOOK_BYTES + 1).transferTo(out));
            }
            checkContents(copy);
            var workbook = new ReadableWorkbook(copy.toFile(), new ReadingOptions(true, false));
            cleanUp.push(workbook);
            Sheet sheet = choose(workbook, settings);
            return new TextDecoding(new SheetText(sheet, closeAll), sheet.getName());
        } catch (IOException | RuntimeException e) {
            closeAll.close();
            throw e instanceof Problem problem ? problem : damaged(e);
        }
    }

    static Problem damaged(Exception cause) {
        return new Problem("the workbook cannot be read (" + cause.getMessage() + "). Save it again as .xlsx or CSV.");
    }

    /** Unpacks everything once before any parser sees it, as the sizes that a zip file states may be false. */
    private static void checkContents(Path file) throws IOException {
        try (var zip = new ZipFile(file.toFile())) {
            if (zip.getEntry("[Content_Types].xml") == null) {
                throw new Problem(
                        "this is a zip archive but not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.");
            }
            List<? extends ZipEntry> entries = zip.stream().toList();
            long stated = 0;
            for (ZipEntry entry : entries) {
                stated = checkUnpacked(LongMath.saturatedAdd(stated, Math.max(0, entry.getSize())));
            }
            long unpacked = 0;
            for (ZipEntry entry : entries) {
                try (InputStream part = zip.getInputStream(entry)) {
                    unpacked = measure(part, entry.getName().endsWith(".xml"), unpacked);
                }
            }
        }
    }

    private static long measure(InputStream part, boolean xml, long before) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = before;
        long sinceTag = 0;
        for (int count = part.read(buffer); count >= 0; count = part.read(buffer)) {
            total = checkUnpacked(total + count);
            int last = count - 1;
            while (xml && last >= 0 && buffer[last] != '<') {
                last--;
            }
            sinceTag = last >= 0 ? count - last : sinceTag + count;
            if (sinceTag > XML_RUN_BYTES) {
                throw Limits.longCell();
            }
        }
        return total;
    }

    private static long checkUnpacked(long bytes) {
        if (bytes > Limits.WORKBOOK_BYTES) {
            throw new Problem("the workbook unpacks to more than 2 GB, the limit. Save the sheet as CSV.");
        }
        return bytes;
    }

    private static Sheet choose(ReadableWorkbook workbook, Settings settings) throws IOException {
        List<Sheet> sheets = workbook.getSheets().toList();
        String names = Problem.quoteAll(sheets.stream().map(Sheet::getName).toList());
        String wanted = settings.sheet;
        if (wanted != null) {
            return Stream.concat(
                            sheets.stream()
                                    .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(wanted.strip())),
                            sheets.stream()
                                    .filter(sheet ->
                                            String.valueOf(sheet.getIndex() + 1).equals(wanted)))
                    .findFirst()
                    .orElseThrow(() -> new Problem(
                            "there is no sheet " + Problem.quote(wanted) + ". Give --sheet one of " + names + "."));
        }
        if (sheets.size() == 1) {
            return sheets.get(0);
        }
        List<Sheet> filled = new ArrayList<>();
        List<Sheet> withTimes = new ArrayList<>();
        for (Sheet sheet : sheets) {
            if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                try (var text = new SheetText(sheet, () -> {})) {
                    Optional<Heading> layout =
                            DialectSniffer.find(new BlockCutter(text, settings).head(), true, settings);
                    layout.ifPresent(found -> filled.add(sheet));
                    layout.filter(Heading::hasTime).ifPresent(found -> withTimes.add(sheet));
                }
            }
        }
        List<Sheet> candidates = withTimes.isEmpty() ? filled : withTimes;
        if (candidates.size() != 1) {
            throw new Problem("it is unclear which sheet holds the data. Give --sheet one of " + names + ".");
        }
        return candidates.get(0);
    }
}
