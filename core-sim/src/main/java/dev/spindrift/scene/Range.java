package dev.spindrift.scene;

/** The numbers that a key may hold, ends included. */
record Range(double low, double high, String unit) {
    static final Range LENGTH = new Range(1e-4, 1e5, "metres");
    static final Range AMPLITUDE = new Range(-1e3, 1e3, "metres");
    static final Range POSITION = new Range(-1e7, 1e7, "metres");
    static final Range SPEED = new Range(-200, 200, "m/s");
    static final Range HEADING = new Range(-3600, 3600, "degrees");
    static final Range FRACTION = new Range(0, 1, "");

    /** False for NaN. */
    boolean contains(double value) {
        return value >= low && value <= high;
    }

    @Override
    public String toString() {
        return "from " + TomlWriter.value(low) + " to " + TomlWriter.value(high)
                + (unit.isEmpty() ? "" : " (" + unit + ")");
    }
}
