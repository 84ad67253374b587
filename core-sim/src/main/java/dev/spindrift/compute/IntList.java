package dev.spindrift.compute;

/** A reusable list of ints. */
public final class IntList {
    private int[] values = new int[Simd.BLOCK];
    private int size;

    public int size() {
        return size;
    }

    public int get(int index) {
        return values[index];
    }

    public void add(int value) {
        if (size == values.length) {
            values = Room.of(values, 2 * size);
        }
        values[size++] = value;
    }

    public int removeLast() {
        return values[--size];
    }

    public void clear() {
        size = 0;
    }
}
