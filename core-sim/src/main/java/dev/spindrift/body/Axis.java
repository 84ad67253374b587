package dev.spindrift.body;

import org.joml.Vector3d;

/** A direction along one of a mesh file's axes. */
public enum Axis {
    PLUS_X(0, 1),
    MINUS_X(0, -1),
    PLUS_Y(1, 1),
    MINUS_Y(1, -1),
    PLUS_Z(2, 1),
    MINUS_Z(2, -1);

    private final int component;
    private final int sign;

    Axis(int component, int sign) {
        this.component = component;
        this.sign = sign;
    }

    Vector3d direction() {
        return new Vector3d().setComponent(component, sign);
    }

    /** As a scene file spells it, such as "+x". */
    String label() {
        return (sign > 0 ? "+" : "-") + "xyz".charAt(component);
    }
}
