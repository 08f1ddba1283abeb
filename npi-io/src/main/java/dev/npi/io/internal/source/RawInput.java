package dev.npi.io.internal.source;

import dev.npi.io.internal.Option;
import dev.npi.io.internal.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The bytes of a source as they are stored. It reports progress and, if asked, takes their checksum. */
public final class RawInput extends InputStream {
    private final InputStream in;
    private final LongConsumer progress;
    private final @Nullable MessageDigest digest;

    public RawInput(InputStream in, Settings settings) {
        this.in = in;
        progress = settings.progress();
        try {
            digest = settings.has(Option.CHECKSUMS) ? MessageDigest.getInstance("SHA-256") : null;
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform must have SHA-256.", e);
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int count = in.read(target, offset, length);
        if (count > 0) {
            progress.accept(count);
            if (digest != null) {
                digest.update(target, offset, count);
            }
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** Reads whatever is left, and returns the checksum if one was asked for. */
    public @Nullable String sha256() throws IOException {
        if (digest == null) {
            return null;
        }
        transferTo(OutputStream.nullOutputStream());
        return HexFormat.of().formatHex(digest.digest());
    }
}
