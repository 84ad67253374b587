package dev.spindrift.compute;

/**
 * A data-parallel loop's body. Keep it in a field: a lambda made at the call would be garbage on every step.
 *
 * <p>Its result must not depend on which worker runs an item, nor on the order of the items.
 */
@FunctionalInterface
public interface Pass {
    /** Does one item. {@code worker} is below {@link Workers#count()}, and picks scratch space. */
    void run(int item, int worker);
}
