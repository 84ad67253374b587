package dev.spindrift.scene;

import java.util.List;

/**
 * A scene as it was read.
 *
 * @param name of its file, without folder or extension
 * @param warnings about choices that are legal but poor, each with its place and remedy
 * @param toml the same scene with overrides applied, defaults spelled out and absolute paths
 */
public record LoadedScene(String name, Scene scene, List<String> warnings, String toml) {
    public LoadedScene {
        warnings = List.copyOf(warnings);
    }
}
