package dev.npi.report.internal.writer;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;

/** Writes a file whole or not at all: a draft is written beside its place, and then moved there. */
public final class WholeFile {
    private static final Set<StandardOpenOption> NEW = Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);

    /** What goes into the file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private WholeFile() {}

    public static void write(Path file, Content content) throws IOException {
        boolean replacing = Files.exists(file);
        Path target = replacing ? file.toRealPath() : file.toAbsolutePath();
        Path draft = target.resolveSibling(
                ".npi-" + Long.toHexString(new SplittableRandom().nextLong()) + System.nanoTime());
        boolean posix = Files.getFileAttributeView(target, PosixFileAttributeView.class) != null;
        // Whoever opens the draft keeps access to it, so nobody may until it has the old file's permissions.
        FileAttribute<?>[] closed = replacing && posix
                ? new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(Set.of(PosixFilePermission.OWNER_READ))}
                : new FileAttribute<?>[0];
        try {
            try (OutputStream out = Channels.newOutputStream(Files.newByteChannel(draft, NEW, closed))) {
                draft.toFile().deleteOnExit();
                if (replacing && posix) {
                    copyOwnership(target, draft);
                } else if (replacing) {
                    copyAccessList(target, draft);
                }
                content.writeTo(out);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void copyOwnership(Path from, Path to) throws IOException {
        PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
        PosixFileAttributeView draft = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        Set<PosixFilePermission> permissions = new HashSet<>(old.permissions());
        try {
            draft.setGroup(old.group());
            draft.setOwner(old.owner());
        } catch (FileSystemException e) {
            // Only root may give a file away. What the old group was allowed must not pass to another.
            if (!draft.readAttributes().group().equals(old.group())) {
                permissions.removeAll(PosixFilePermissions.fromString("---rwx---"));
            }
        }
        try {
            draft.setPermissions(permissions);
        } catch (FileSystemException e) {
            // A memory stick or a network share may refuse, and give all its files the same permissions.
            if (!draft.readAttributes().permissions().equals(old.permissions())) {
                throw e;
            }
        }
    }

    private static void copyAccessList(Path from, Path to) throws IOException {
        AclFileAttributeView old = Files.getFileAttributeView(from, AclFileAttributeView.class);
        if (old != null) {
            Files.getFileAttributeView(to, AclFileAttributeView.class).setAcl(old.getAcl());
        }
    }
}
