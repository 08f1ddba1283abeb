package dev.npi.io.internal.meaning;

import static dev.npi.io.Role.GROUP;
import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.npi.core.spi.Words;
import dev.npi.io.Role;
import dev.npi.io.internal.Cure;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.table.Heading;
import dev.npi.io.internal.value.Labels;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which column means what. A {@link RoleFinder} fills it in, and it does not change after that. */
public final class Columns {
    /** The columns of one mode's time and status. */
    public record Endpoint(String mode, int time, int status) {}

    /** The values that a column must have in the rows that are read. */
    public record Condition(int column, List<String> values) {}

    /** What may be given a column: each role, and then the options that came too late to be constants of that enum. */
    static final List<Enum<?>> USES = Stream.<Enum<?>>concat(
                    Stream.of(Role.values()), Stream.of(Option.ID, Option.TESTED))
            .toList();

    final Map<Enum<?>, Integer> byRole = new HashMap<>();
    /** For a role that was not settled, the columns that could each have it. */
    final Map<Role, List<Integer>> rivals = new EnumMap<>(Role.class);
    /** What the columns that a layout uses without a role are for. */
    final Map<Integer, String> otherUses = new HashMap<>();

    final Set<Integer> ignored = new HashSet<>();
    final List<Integer> pooled = new ArrayList<>();
    final List<Endpoint> endpoints = new ArrayList<>();
    final List<Condition> conditions = new ArrayList<>();
    final List<Integer> returns = new ArrayList<>();
    /** What was read because of how the values relate, and that a user should know. */
    final List<Message> notes = new ArrayList<>();

    /** What was read on such evidence alone. */
    final List<Problem> guesses = new ArrayList<>();

    int period = -1;
    private final List<Header> headers;
    private final Multiset<String> texts;

    Columns(Heading heading) {
        headers = heading.headers().stream().map(Header::new).toList();
        texts = HashMultiset.create(heading.headers());
    }

    public int size() {
        return headers.size();
    }

    public Header header(int column) {
        return headers.get(column);
    }

    /** Returns what a setting calls a column: its header, or its number if the header is blank, repeated or cannot be typed. */
    public String name(int column) {
        String header = header(column).text();
        String number = String.valueOf(column + 1);
        boolean usable = !header.isEmpty()
                && texts.count(header) == 1
                && CharMatcher.javaIsoControl().matchesNoneOf(header);
        return usable || (!header.isEmpty() && texts.contains(number)) ? header : number;
    }

    public boolean has(Enum<?> role) {
        return byRole.containsKey(role);
    }

    /** Returns the column of a role, or -1. */
    public int of(Enum<?> role) {
        return byRole.getOrDefault(role, -1);
    }

    /** Returns the columns of those of some roles that have one. */
    public IntStream of(Role... roles) {
        return Stream.of(roles).filter(this::has).mapToInt(this::of);
    }

    /** Returns the header of each role's column. */
    public Map<Role, String> roles() {
        Map<Role, String> roles = new EnumMap<>(Role.class);
        Stream.of(Role.values()).filter(this::has).forEach(role -> roles.put(role, name(of(role))));
        return roles;
    }

    /** Returns the settings that give the columns their roles. */
    public Cure settings() {
        Cure roles = USES.stream()
                .filter(this::has)
                .map(role -> Cure.of(role, name(of(role))))
                .reduce(Cure.NONE, Cure::and);
        return pooled.isEmpty() ? roles : roles.and(Cure.of(GROUP, name(pooled.get(0))));
    }

    /** Returns the settings that concern one column. */
    public Cure settingsOf(int column) {
        Stream<Cure> roles = USES.stream()
                .filter(role -> of(role) == column || (role == GROUP && pooled.contains(column)))
                .map(role -> Cure.of(role, name(column)));
        Stream<Cure> modes = endpoints.stream()
                .filter(mode -> mode.time == column || mode.status == column)
                .map(mode -> Option.ENDPOINT.of(mode.mode, name(mode.time), name(mode.status)));
        Stream<Cure> filters =
                conditions.stream().filter(where -> where.column == column).map(where -> where(column, where.values));
        return Stream.of(roles, modes, filters)
                .flatMap(some -> some)
                .reduce(isIgnored(column) ? Option.IGNORE.of(name(column)) : Cure.NONE, Cure::and);
    }

    /** Returns the setting that reads only the rows with some values in a column. */
    public Cure where(int column, Collection<String> values) {
        return Option.WHERE.of(
                Stream.concat(Stream.of(name(column)), values.stream().map(Labels::listed))
                        .toList());
    }

    /** Returns the column that says which units are censored: the status, or else the mode, or else -1. */
    public int deciding() {
        return has(Role.STATUS) ? of(Role.STATUS) : of(Role.MODE);
    }

    /** Returns the deciding column that goes with another, which for an endpoint's column is that endpoint's status. */
    public int decidingFor(int column) {
        for (Endpoint endpoint : endpoints) {
            if (endpoint.time == column || endpoint.status == column) {
                return endpoint.status;
            }
        }
        return deciding();
    }

    /** Says whether a column is the status, or that of an endpoint. */
    public boolean isStatus(int column) {
        return column >= 0
                && (column == of(Role.STATUS) || endpoints.stream().anyMatch(endpoint -> endpoint.status == column));
    }

    /** Says whether a row gives the numbers of units that failed or are left, and so needs no status. */
    public boolean areTallies() {
        return has(Role.FAILURES) || has(Role.SURVIVORS) || !returns.isEmpty();
    }

    public Map<Role, List<Integer>> rivals() {
        return rivals;
    }

    public List<Message> notes() {
        return notes;
    }

    public List<Problem> guesses() {
        return guesses;
    }

    public List<Endpoint> endpoints() {
        return endpoints;
    }

    public List<Condition> conditions() {
        return conditions;
    }

    /** Returns the columns of a warranty chart's returns, period by period. */
    public List<Integer> returns() {
        return returns;
    }

    /** Returns the column that names the periods of a warranty chart, or -1. */
    public int period() {
        return period;
    }

    /** Returns the columns that are read as times. */
    public IntStream times() {
        return IntStream.concat(
                of(Role.TIME, Role.CENSORED_TIME, Role.LOWER, Role.UPPER, Role.ENTRY),
                endpoints.stream().mapToInt(Endpoint::time));
    }

    /** Returns the columns that are read as numbers of units. */
    public IntStream counts() {
        return IntStream.concat(
                of(Role.COUNT, Role.WITHDRAWN, Role.FAILURES, Role.SURVIVORS),
                IntStream.concat(
                        IntStream.of(of(Option.TESTED)).filter(column -> column >= 0),
                        returns.stream().mapToInt(Integer::intValue)));
    }

    /** Returns the columns of groups that are not wanted. */
    public List<Integer> pooled() {
        return pooled;
    }

    /** Returns the columns that part the rows into samples, whether or not those are kept apart. */
    public IntStream parting() {
        return IntStream.concat(of(Role.BY, Role.GROUP), pooled.stream().mapToInt(Integer::intValue));
    }

    public boolean isIgnored(int column) {
        return ignored.contains(column);
    }

    public boolean isUsed(int column) {
        return byRole.containsValue(column) || otherUses.containsKey(column) || isCondition(column);
    }

    /** Returns what a column is used for, in words. */
    public Optional<String> use(int column) {
        Stream<String> roles = USES.stream().filter(role -> of(role) == column).map(Words::constant);
        Stream<String> others =
                Stream.of(otherUses.getOrDefault(column, ""), isCondition(column) ? "selects rows" : "");
        String use =
                Stream.concat(roles, others).filter(text -> !text.isEmpty()).collect(joining(", "));
        return use.isEmpty() ? Optional.empty() : Optional.of(use);
    }

    /** Returns the columns that could still be given a role. */
    public IntStream free() {
        return IntStream.range(0, size()).filter(this::isFree);
    }

    boolean isFree(int column) {
        return !byRole.containsValue(column) && !otherUses.containsKey(column) && !isIgnored(column);
    }

    /** Returns the columns that nothing explains. */
    public IntStream spare() {
        return free().filter(column -> !pooled.contains(column) && !isCondition(column));
    }

    /** Returns the spare columns other than ids and row names. */
    public IntStream spareValues() {
        return spare().filter(column -> !header(column).isIdentifier()
                && (column > 0 || !header(0).text().isEmpty()));
    }

    /** Returns the headers in quotes. */
    public String listed() {
        return Message.quoteAll(headers.stream()
                .map(Header::text)
                .filter(text -> !text.isEmpty())
                .toList());
    }

    private boolean isCondition(int column) {
        return conditions.stream().anyMatch(condition -> condition.column == column);
    }
}
