package dev.spindrift.body;

import java.util.OptionalDouble;

/**
 * The size wanted of a hull, in metres. What is left empty follows from the length and the hull's own proportions.
 *
 * @param length overall
 * @param beam the overall width
 * @param height from the keel to the top
 * @param draft how far the keel lies below the waterline
 */
public record HullSize(double length, OptionalDouble beam, OptionalDouble height, OptionalDouble draft) {
    private static final double SMALLEST = 1e-4;
    private static final double LARGEST = 1e5;

    /** Throws {@link IllegalArgumentException} if a size is not one that a boat can have. */
    public HullSize {
        check("length", length);
        beam.ifPresent(metres -> check("beam", metres));
        height.ifPresent(metres -> check("height", metres));
        draft.ifPresent(metres -> check("draft", metres));
    }

    /** A hull of this length, with its own proportions. */
    public static HullSize ofLength(double length) {
        return new HullSize(length, OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
    }

    public HullSize withBeam(double metres) {
        return new HullSize(length, OptionalDouble.of(metres), height, draft);
    }

    public HullSize withHeight(double metres) {
        return new HullSize(length, beam, OptionalDouble.of(metres), draft);
    }

    public HullSize withDraft(double metres) {
        return new HullSize(length, beam, height, OptionalDouble.of(metres));
    }

    private static void check(String name, double metres) {
        if (!(metres >= SMALLEST && metres <= LARGEST)) {
            throw new IllegalArgumentException(
                    "a hull's " + name + " cannot be " + metres + "; give it in metres, from 0.0001 to 100000");
        }
    }
}
