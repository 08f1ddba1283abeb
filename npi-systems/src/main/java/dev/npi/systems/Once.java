package dev.npi.systems;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is worked out at most once. If that proved too much work, it is refused at once from then on. */
final class Once<T> implements Supplier<T> {
    private final Supplier<T> work;
    private @Nullable T value;
    private @Nullable String refusal;

    Once(Supplier<T> work) {
        this.work = work;
    }

    @Override
    public synchronized T get() {
        if (value == null && refusal == null) {
            try {
                value = work.get();
            } catch (TooComplexException e) {
                refusal = e.getMessage();
            }
        }
        if (refusal != null) {
            throw new TooComplexException(refusal);
        }
        return requireNonNull(value);
    }
}
