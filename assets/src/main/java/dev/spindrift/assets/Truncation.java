package dev.spindrift.assets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Spots cut-off files in the text formats, of which Assimp reads what there is without complaint. */
final class Truncation {
    /** Enough bytes to hold a file's first or last line. */
    private static final int WINDOW = 1024;

    private Truncation() {}

    static boolean isEvident(Path file) throws IOException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".obj")) {
            return objStopsMidLine(tail(file));
        }
        if (name.endsWith(".stl")) {
            return stlLacksItsEnd(text(file, 0), tail(file));
        }
        return name.endsWith(".ply") && plyLacksRows(file);
    }

    /** OBJ has no end mark, so a cut shows only if it leaves a last line that no whole file would end with. */
    private static boolean objStopsMidLine(String tail) {
        String[] words = tail.substring(Math.max(tail.lastIndexOf('\n'), tail.lastIndexOf('\r')) + 1)
                .trim()
                .split("\\s+");
        if (words[0].equals("f")) {
            return words.length < 4 || words[words.length - 1].split("/").length != words[1].split("/").length;
        }
        return words[0].matches("v[nt]?");
    }

    /** A binary STL may start with "solid" too, but has zero bytes in its triangle count. */
    private static boolean stlLacksItsEnd(String head, String tail) {
        boolean isText = head.stripLeading().startsWith("solid") && head.indexOf('\0') < 0;
        return isText && !tail.toLowerCase(Locale.ROOT).contains("endsolid");
    }

    private static boolean plyLacksRows(Path file) throws IOException {
        try (BufferedReader reader = Files.newBufferedReader(file, ISO_8859_1)) {
            long promised = 0;
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                String[] words = line.trim().split("\\s+");
                if (words.length == 3 && words[0].equals("element") && words[2].matches("\\d{1,15}")) {
                    promised += Long.parseLong(words[2]);
                } else if (words[0].equals("end_header")) {
                    // A binary row takes a byte at least.
                    boolean isText = text(file, 0).contains("format ascii");
                    return promised > (isText ? reader.lines().count() : Files.size(file));
                }
            }
            return true;
        }
    }

    private static String tail(Path file) throws IOException {
        return text(file, Math.max(0, Files.size(file) - WINDOW));
    }

    private static String text(Path file, long from) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(from);
            return new String(in.readNBytes(WINDOW), ISO_8859_1);
        }
    }
}
