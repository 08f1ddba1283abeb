package dev.npi.io.internal.meaning;

import dev.npi.io.Role;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Settings;
import dev.npi.io.internal.meaning.Header.Match;
import dev.npi.io.internal.table.HeaderSense;
import dev.npi.io.internal.value.Labels;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Tells the search for a heading which cells name roles, by the known headers and those in the settings. */
public final class KnownHeaders implements HeaderSense {
    private final Map<Role, Header> wanted = new EnumMap<>(Role.class);
    private final boolean nevada;
    private final int headerRow;

    public KnownHeaders(Settings settings) {
        nevada = settings.has(Option.NEVADA);
        headerRow = settings.value(Option.HEADER_ROW).map(Integer::parseInt).orElse(0);
        for (Role role : Role.values()) {
            settings.value(role).ifPresent(header -> wanted.put(role, new Header(header)));
        }
        if (settings.has(Option.ENDPOINT)) {
            wanted.put(Role.TIME, new Header(settings.values(Option.ENDPOINT).get(1)));
            wanted.put(Role.STATUS, new Header(settings.values(Option.ENDPOINT).get(2)));
        }
    }

    @Override
    public int timeColumn(List<String> cells) {
        Role role = Stream.of(Role.START, Role.LOWER)
                .filter(wanted::containsKey)
                .findFirst()
                .orElse(Role.TIME);
        List<Match> matches =
                cells.stream().map(cell -> match(new Header(cell), role)).toList();
        Match best = matches.stream().min(Comparator.naturalOrder()).orElse(Match.NONE);
        return best == Match.NONE || nevada ? -1 : matches.indexOf(best);
    }

    @Override
    public long roles(List<String> cells) {
        List<Header> headers = cells.stream().map(Header::new).toList();
        return Stream.of(Role.values())
                .filter(role -> headers.stream().anyMatch(header -> match(header, role) != Match.NONE))
                .count();
    }

    @Override
    public boolean isMissing(String cell) {
        return Labels.isNotKnown(cell);
    }

    @Override
    public boolean expectsPeriods() {
        return nevada;
    }

    @Override
    public int headerRow() {
        return headerRow;
    }

    private Match match(Header header, Role role) {
        Header given = wanted.get(role);
        if (given == null) {
            return header.match(role);
        }
        // A column that is named by its number has no header.
        return header.resembles(given)
                        && (headerRow > 0 || header.text().chars().anyMatch(c -> !Character.isDigit(c)))
                ? Match.OWN_NAME
                : Match.NONE;
    }
}
