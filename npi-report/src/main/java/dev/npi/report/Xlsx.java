package dev.npi.report;

import static java.util.Objects.requireNonNull;

import dev.npi.report.internal.writer.WorkbookOutput;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** The {@link Output#workbook}. */
enum Xlsx implements Output {
    INSTANCE;

    @Override
    public String extension() {
        return "xlsx";
    }

    @Override
    public void check(Document document) {
        document.checkBuiltFor(this);
    }

    @Override
    public void write(Document document, OutputStream out) throws IOException {
        check(document);
        var buffered = new BufferedOutputStream(out, 1 << 16);
        try {
            new WorkbookOutput(document.contents, buffered).write();
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
        buffered.flush();
    }
}
