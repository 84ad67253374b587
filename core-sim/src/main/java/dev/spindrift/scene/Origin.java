package dev.spindrift.scene;

import java.nio.file.Path;
import java.util.Optional;

/**
 * Where a value was written.
 *
 * @param place for messages: a file and line, or an override
 * @param folder what a path written there is relative to
 * @param typed an override's value before it was parsed, since a name such as {@code 7} needs no quotes there
 */
record Origin(String place, Path folder, Optional<String> typed) {
    SceneException error(String key, String cause, String remedy) {
        return new SceneException(message(key, cause, remedy));
    }

    String message(String key, String cause, String remedy) {
        return place + ": " + key + ": " + cause + "; " + remedy;
    }
}
