package dev.spindrift.body;

import dev.spindrift.geometry.TriangleMesh;

/**
 * A boat's shape in its own frame, in metres: x ahead, y up, z to starboard, and the origin amidships on the
 * waterline, {@code draft} above the keel.
 */
public record Hull(TriangleMesh mesh, double length, double beam, double draft) {}
