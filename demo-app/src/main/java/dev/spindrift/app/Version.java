package dev.spindrift.app;

import java.util.Objects;
import picocli.CommandLine.IVersionProvider;

/** Spindrift's version, which the build writes into the jar's manifest. */
final class Version implements IVersionProvider {
    static String number() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    @Override
    public String[] getVersion() {
        return new String[] {"spindrift " + number()};
    }
}
