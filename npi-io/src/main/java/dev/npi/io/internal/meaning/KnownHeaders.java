package dev.npi.io.internal.meaning;

import dev.npi.io.internal.ColumnRole;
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
    private final Map<ColumnRole, Header> wanted = new EnumMap<>(ColumnRole.class);
    private final boolean nevada;

    public KnownHeaders(Settings settings) {
        nevada = settings.nevada;
        settings.columns.forEach((role, header) -> wanted.put(role, new Header(header)));
        settings.endpoints.stream().findFirst().ifPresent(first -> {
            wanted.put(ColumnRole.TIME, new Header(first.time()));
            wanted.put(ColumnRole.STATUS, new Header(first.status()));
        });
    }

    @Override
    public int timeColumn(List<String> cells) {
        ColumnRole role = Stream.of(ColumnRole.START, ColumnRole.LOWER)
                .filter(wanted::containsKey)
                .findFirst()
                .orElse(ColumnRole.TIME);
        List<Match> matches =
                cells.stream().map(cell -> match(new Header(cell), role)).toList();
        Match best = matches.stream().min(Comparator.naturalOrder()).orElse(Match.NONE);
        return best == Match.NONE || nevada ? -1 : matches.indexOf(best);
    }

    @Override
    public long roles(List<String> cells) {
        List<Header> headers = cells.stream().map(Header::new).toList();
        return Stream.of(ColumnRole.values())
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

    private Match match(Header header, ColumnRole role) {
        Header given = wanted.get(role);
        if (given == null) {
            return header.match(role);
        }
        // A column that is named by its number has no header.
        return header.resembles(given) && header.text().chars().anyMatch(c -> !Character.isDigit(c))
                ? Match.OWN_NAME
                : Match.NONE;
    }
}
