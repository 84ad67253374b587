package dev.spindrift.export;

import dev.spindrift.scene.LoadedScene;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of manifest.toml: the scene as baked, and a table that marks the folder as a bake. */
final class Manifest {
    /** Of the whole folder. Raise it when a file changes in a way that would mislead an older reader. */
    static final int FORMAT = 1;

    /** Matched as text, so that a bake is still known for one after its scene was edited into bad TOML. */
    private static final Pattern MARK = Pattern.compile("(?m)^\\[bake]\\Rformat = (\\d{1,9})$");

    private Manifest() {}

    static String text(LoadedScene scene, String programVersion) {
        String table = String.join(
                "\n",
                "[bake]",
                "format = " + FORMAT,
                "spindrift = \"" + programVersion + "\"",
                "last_frame = " + scene.scene().time().lastFrame());
        return "# The scene as Spindrift baked it here. It can be baked again.\n" + scene.toml() + "\n" + table + "\n";
    }

    /** Empty if the text is not a bake's manifest. */
    static OptionalInt formatOf(String text) {
        Matcher mark = MARK.matcher(text);
        return mark.find() ? OptionalInt.of(Integer.parseInt(mark.group(1))) : OptionalInt.empty();
    }
}
