package dev.spindrift.scene;

import java.util.Optional;

/**
 * The boundary element water body: a box tank, in metres.
 *
 * @param edge the finest edge length of its mesh
 * @param absorbing whether a band outside the given size swallows waves; else the walls reflect them
 * @param adaptive whether the mesh may be coarser than {@code edge} on calm water
 * @param follow the boat that the tank travels with; its centre is then relative to that boat
 */
public record OceanSpec(
        double sizeX,
        double sizeZ,
        double centerX,
        double centerZ,
        double depth,
        double edge,
        boolean absorbing,
        boolean adaptive,
        Optional<String> follow) {}
