package dev.npi.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes the calls that a message spells out, as a programmer would by pasting them. */
final class Calls {
    private static final String TEXT = "\"(?:[^\"\\\\]|\\\\.)*\"";
    private static final String CALL = "(with\\w+)\\(((?:\\w+\\.\\w+\\(" + TEXT + "\\)|" + TEXT
            + "|'.{1,2}'|(?:Role|AfterFailure)\\.\\w+|\\d+|true|false|, )*)\\)";
    private static final Pattern ADVICE = Pattern.compile("use (" + CALL + "(?:\\." + CALL + ")*)");
    private static final Pattern ARGUMENT =
            Pattern.compile(TEXT + "|'.{1,2}'|(?<=Role\\.|AfterFailure\\.)\\w+|\\d+|true|false");

    private Calls() {}

    static String firstAdviceIn(String message) {
        Matcher advice = ADVICE.matcher(message);
        assertThat(advice.find()).as("Advice in: %s", message).isTrue();
        return advice.group(1);
    }

    static LifetimeReader make(LifetimeReader reader, String calls) {
        LifetimeReader result = reader;
        for (MatchResult call : Pattern.compile(CALL)
                .matcher(calls == null ? "" : calls)
                .results()
                .toList()) {
            Method method = Stream.of(LifetimeReader.class.getMethods())
                    .filter(known -> known.getName().equals(call.group(1)))
                    .findFirst()
                    .orElseThrow();
            Deque<String> texts = new ArrayDeque<>();
            ARGUMENT.matcher(call.group(2)).results().forEach(text -> texts.add(unquoted(text.group())));
            try {
                result = (LifetimeReader) method.invoke(
                        result,
                        Stream.of(method.getParameterTypes())
                                .map(type -> argument(type, texts))
                                .toArray());
            } catch (ReflectiveOperationException e) {
                throw new AssertionError(call.group(), e);
            }
        }
        return result;
    }

    private static String unquoted(String literal) {
        return literal.replaceAll("^[\"']|[\"']$", "").replace("\\t", "\t").replaceAll("\\\\(.)", "$1");
    }

    private static Object argument(Class<?> type, Deque<String> texts) {
        return switch (type.getSimpleName()) {
            case "String[]" -> texts.toArray(String[]::new);
            case "Role" -> Role.valueOf(texts.remove());
            case "AfterFailure" -> AfterFailure.valueOf(texts.remove());
            case "int" -> Integer.valueOf(texts.remove());
            case "char" -> texts.remove().charAt(0);
            case "boolean" -> Boolean.valueOf(texts.remove());
            case "LocalDate" -> LocalDate.parse(texts.remove());
            case "Charset" -> Charset.forName(texts.remove());
            default -> texts.remove();
        };
    }
}
