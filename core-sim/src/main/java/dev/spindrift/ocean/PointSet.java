package dev.spindrift.ocean;

import dev.spindrift.compute.Room;

/** Points of an N-body sum, an array to a component. */
final class PointSet {
    /** x, y and z. */
    final float[][] position = new float[3][0];
    /** As sources: a scalar, then a vector. */
    final float[][] strength = new float[4][0];
    /** As targets: a scalar, then a vector. */
    final float[][] field = new float[4][0];

    void reserve(int count) {
        Room.inEach(position, count);
        Room.inEach(strength, count);
        Room.inEach(field, count);
    }
}
