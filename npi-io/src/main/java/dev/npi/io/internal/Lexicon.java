package dev.npi.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import dev.npi.core.spi.Words;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Properties;
import java.util.Set;

/** The words that the reader knows, which stand in two files of lists beside this class. */
public enum Lexicon {
    HEADERS,
    LABELS;

    /** Returns the list with a name. */
    public Set<String> words(String name) {
        String list = requireNonNull(Lists.ALL.getProperty(Words.constant(this) + "." + name), name);
        return Set.copyOf(Splitter.on(' ').omitEmptyStrings().splitToList(list));
    }

    private static final class Lists {
        static final Properties ALL = load();

        private static Properties load() {
            var lists = new Properties();
            for (Lexicon lexicon : values()) {
                String file = Words.constant(lexicon) + ".properties";
                try (var in = new InputStreamReader(requireNonNull(Lexicon.class.getResourceAsStream(file)), UTF_8)) {
                    lists.load(in);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            return lists;
        }
    }
}
