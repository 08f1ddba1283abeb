package dev.npi.report.internal.writer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpoolTest {
    @Test
    void whatDoesNotFitInMemoryComesBackFromTheFileInAnyOrder() throws IOException {
        var spool = new Spool(100);
        List<Spool.Kept> kept = IntStream.range(0, 200)
                .parallel()
                .mapToObj(i -> spool.keep(text(i)))
                .toList();
        for (int i = kept.size() - 1; i >= 0; i--) {
            assertThat(kept.get(i).read()).isEqualTo(text(i));
        }
        assertThat(kept.get(199).read()).isNotSameAs(kept.get(199).read());
    }

    private static byte[] text(int number) {
        return ("ö" + number).repeat(number).getBytes(UTF_8);
    }
}
