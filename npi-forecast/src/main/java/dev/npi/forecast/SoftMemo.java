package dev.npi.forecast;

import java.lang.ref.SoftReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps a large value for as long as memory allows, and works it out again after that. */
final class SoftMemo<T> implements Supplier<T> {
    private final Supplier<T> source;
    private @Nullable SoftReference<T> kept;

    SoftMemo(Supplier<T> source) {
        this.source = source;
    }

    @Override
    public synchronized T get() {
        T value = kept == null ? null : kept.get();
        if (value == null) {
            value = source.get();
            kept = new SoftReference<>(value);
        }
        return value;
    }
}
