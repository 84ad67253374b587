package dev.spindrift.export;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The folder of one bake: which files are the bake's own, and a lock that keeps a second bake out. */
final class BakeFolder implements Closeable {
    static final String OCEAN = "ocean";
    static final String PARTICLES = "particles";
    static final String PROBES = "probes.csv";
    static final String BOATS = "boats.csv";
    static final String STATS = "stats.csv";
    static final String PREVIEW = "preview.png";

    private static final String MANIFEST = "manifest.toml";
    private static final Pattern FRAME_FILE =
            Pattern.compile("\\d{5}\\.ply(" + Pattern.quote(AtomicFile.PARTIAL) + ")?");
    /** Windows' locks stop readers too, so the lock is on a byte far past the manifest's end. */
    private static final long LOCKED_BYTE = Integer.MAX_VALUE - 1;

    private final Path path;
    private final FileChannel manifest;

    private BakeFolder(Path path, FileChannel manifest) {
        this.path = path;
        this.manifest = manifest;
    }

    /** Locks the folder, making it if need be, and replaces any earlier bake's files by a new manifest. */
    static BakeFolder claim(Path path, boolean overwrite, String manifestText) throws IOException {
        check(path, overwrite);
        Files.createDirectories(path);
        FileChannel manifest = FileChannel.open(path.resolve(MANIFEST), CREATE, READ, WRITE);
        try {
            lock(path, manifest);
            checkContents(path, manifest, overwrite);
            for (Path file : ownFiles(path)) {
                Files.delete(file);
            }
            Channels.newOutputStream(manifest.truncate(0)).write(manifestText.getBytes(StandardCharsets.UTF_8));
            return new BakeFolder(path, manifest);
        } catch (IOException e) {
            manifest.close();
            throw e;
        }
    }

    /** Refuses what {@link #claim} would, but changes nothing. */
    static void check(Path path, boolean overwrite) throws IOException {
        for (Path folder = path; folder != null; folder = folder.getParent()) {
            refuseIfFile(folder);
        }
        refuseIfFile(path.resolve(OCEAN));
        refuseIfFile(path.resolve(PARTICLES));
        if (!Files.isRegularFile(path.resolve(MANIFEST))) {
            refuseStrangers(path);
            return;
        }
        try (FileChannel manifest = FileChannel.open(path.resolve(MANIFEST), READ, WRITE)) {
            lock(path, manifest);
            checkContents(path, manifest, overwrite);
        }
    }

    Path file(String name) {
        return path.resolve(name);
    }

    Path frameFile(String layer, int index) throws IOException {
        Path folder = path.resolve(layer);
        if (!Files.isDirectory(folder)) {
            Files.createDirectory(folder);
        }
        return folder.resolve(String.format(Locale.ROOT, "%05d.ply", index));
    }

    CsvFile newTable(String name) throws IOException {
        return new CsvFile(Files.newByteChannel(file(name), CREATE_NEW, WRITE));
    }

    @Override
    public void close() throws IOException {
        manifest.close();
    }

    private static void lock(Path path, FileChannel manifest) throws IOException {
        boolean taken;
        try {
            taken = manifest.tryLock(LOCKED_BYTE, 1, false) == null;
        } catch (OverlappingFileLockException e) {
            taken = true;
        } catch (IOException e) {
            // Some network file systems have no locks; the manifest still guards against an unasked overwrite.
            taken = false;
        }
        if (taken) {
            throw new FolderTakenException(
                    "another bake is writing to " + path + "; wait for it, or choose another folder with --out");
        }
    }

    /** Reads through the locked channel: on POSIX, closing a second one would release the lock. */
    private static void checkContents(Path path, FileChannel manifest, boolean overwrite) throws IOException {
        String text = new String(Channels.newInputStream(manifest).readAllBytes(), StandardCharsets.UTF_8);
        if (text.isEmpty()) {
            refuseStrangers(path);
            return;
        }
        OptionalInt format = Manifest.formatOf(text);
        if (format.isEmpty()) {
            throw inTheWay(path.resolve(MANIFEST));
        }
        if (format.getAsInt() > Manifest.FORMAT) {
            throw new FolderTakenException(path
                    + " holds a bake by a newer Spindrift; remove it yourself, or choose another folder with --out");
        }
        if (!overwrite) {
            throw new FolderTakenException(
                    path + " already holds a bake; add --overwrite to replace it, or choose another folder with --out");
        }
    }

    /** With no manifest, a file that bears one of a bake's names is somebody else's. */
    private static void refuseStrangers(Path path) throws IOException {
        List<Path> strangers = ownFiles(path);
        if (!strangers.isEmpty()) {
            throw inTheWay(strangers.get(0));
        }
    }

    private static void refuseIfFile(Path folder) throws FolderTakenException {
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(folder)) {
            throw new FolderTakenException(folder + " is not a folder; move it, or choose another folder with --out");
        }
    }

    private static FolderTakenException inTheWay(Path file) {
        return new FolderTakenException(
                file + " is in the way and belongs to no bake; move it, or choose another folder with --out");
    }

    private static List<Path> ownFiles(Path path) throws IOException {
        List<Path> files = new ArrayList<>();
        Stream.of(PROBES, BOATS, STATS, PREVIEW, PREVIEW + AtomicFile.PARTIAL)
                .map(path::resolve)
                .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                .forEach(files::add);
        for (String layer : List.of(OCEAN, PARTICLES)) {
            if (Files.isDirectory(path.resolve(layer))) {
                try (Stream<Path> listed = Files.list(path.resolve(layer))) {
                    listed.filter(file -> FRAME_FILE
                                    .matcher(file.getFileName().toString())
                                    .matches())
                            .forEach(files::add);
                }
            }
        }
        return files;
    }
}
