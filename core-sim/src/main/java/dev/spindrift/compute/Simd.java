package dev.spindrift.compute;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/** Chooses, once, between the Vector API kernels and their scalar twins. */
public final class Simd {
    /** Kernels work on whole blocks of this many floats: the widest vector that they use. */
    public static final int BLOCK = 16;

    private static final Optional<String> FALLBACK_REASON = findFallbackReason();

    private Simd() {}

    /** Why the scalar kernels are in use, if they are. */
    public static Optional<String> fallbackReason() {
        return FALLBACK_REASON;
    }

    /** Rounds up to whole blocks. */
    public static int padded(int count) {
        return (count + BLOCK - 1) / BLOCK * BLOCK;
    }

    /**
     * The fastest kernels of a kind: {@code VectorFooKernels} from the package of {@code FooKernels}, or else the
     * scalar ones. The vector class is loaded by name, as it cannot link without its module.
     */
    public static <K> K choose(Class<K> kind, K scalar) {
        if (FALLBACK_REASON.isPresent()) {
            return scalar;
        }
        try {
            var constructor = Class.forName(kind.getPackageName() + ".Vector" + kind.getSimpleName())
                    .getDeclaredConstructor();
            constructor.setAccessible(true);
            return kind.cast(constructor.newInstance());
        } catch (ReflectiveOperationException missing) {
            throw new IllegalStateException("The build lacks vector kernels for " + kind + "; rebuild it.", missing);
        }
    }

    private static Optional<String> findFallbackReason() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return Optional.of("Java was started without --add-modules jdk.incubator.vector");
        }
        if (ModuleLayer.boot().findModule("jdk.management").isEmpty()) {
            return Optional.empty();
        }
        // Where these fail, the Vector API runs as Java code, many times slower than plain loops.
        var vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        try {
            if (!Boolean.parseBoolean(vm.getVMOption("UseFMA").getValue())) {
                return Optional.of("this processor has no fused multiply-add");
            }
            if (Integer.parseInt(vm.getVMOption("TieredStopAtLevel").getValue()) < 4) {
                return Optional.of("Java's optimising compiler is switched off");
            }
        } catch (IllegalArgumentException unknownOption) {
            return Optional.of("this Java is not HotSpot");
        }
        return Optional.empty();
    }
}
