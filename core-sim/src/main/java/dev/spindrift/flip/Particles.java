package dev.spindrift.flip;

/** A domain's particles, beam by beam. Beams without any take no space. */
final class Particles {
    /** In a cell that is full of water. */
    static final int PER_CELL = 8;
    /** A cell that crowds beyond this loses the rest. */
    static final int MOST_PER_CELL = 16;

    final Beam[] beams;

    private final int tilesY;
    private final int tilesZ;

    Particles(Grid grid) {
        tilesY = grid.height / Grid.TILE;
        tilesZ = grid.depth / Grid.TILE;
        beams = new Beam[tilesY * tilesZ];
        for (int i = 0; i < beams.length; i++) {
            beams[i] = new Beam(i % tilesY, i / tilesY);
        }
    }

    /** The index of the beam so many tiles from another, or -1 if that is off the grid. */
    int beamBeside(Beam beam, int up, int across) {
        int y = beam.tileY + up;
        int z = beam.tileZ + across;
        return y < 0 || y >= tilesY || z < 0 || z >= tilesZ ? -1 : y + tilesY * z;
    }

    long count() {
        long count = 0;
        for (Beam beam : beams) {
            count += beam.count;
        }
        return count;
    }

    /** In m/s. */
    double spraySpeed() {
        float fastest = 0;
        for (Beam beam : beams) {
            fastest = Math.max(fastest, beam.spraySpeed);
        }
        return fastest;
    }
}
