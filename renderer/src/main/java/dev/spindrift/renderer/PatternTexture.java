package dev.spindrift.renderer;

import static org.lwjgl.opengl.GL41C.GL_FLOAT;
import static org.lwjgl.opengl.GL41C.GL_LINEAR_MIPMAP_LINEAR;
import static org.lwjgl.opengl.GL41C.GL_RGBA;
import static org.lwjgl.opengl.GL41C.GL_RGBA8;
import static org.lwjgl.opengl.GL41C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL41C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL41C.glGenerateMipmap;
import static org.lwjgl.opengl.GL41C.glTexImage2D;
import static org.lwjgl.opengl.GL41C.glTexParameteri;

import java.util.Random;

/** The tiling detail of lib/pattern.glsl: ripples, the lace of foam, and clouds. It is decoration, not simulation. */
final class PatternTexture {
    /** PATTERN_PERIOD in the shaders. */
    private static final double PERIOD = 256;

    private static final int SIZE = 256;
    private static final int CHANNELS = 4;
    private static final int WAVES = 160;
    private static final int LACE_CELLS = 12;

    private final int texture;

    PatternTexture(GlObjects objects) {
        Random random = new Random(1);
        float[] texels = new float[SIZE * SIZE * CHANNELS];
        addWaves(texels, random);
        addLace(texels, random);
        texture = objects.texture();
        bind();
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIZE, SIZE, 0, GL_RGBA, GL_FLOAT, centered(texels));
        glGenerateMipmap(GL_TEXTURE_2D);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    }

    /** A coordinate or a time at which the pattern is the same, and which a float holds well. */
    static float wrap(double value) {
        return (float) (value - PERIOD * Math.floor(value / PERIOD));
    }

    void bind() {
        Slot.Texture.PATTERN.bind(texture);
    }

    /** Sinusoids that fit the tile, with equal slope in each octave: their slopes ripple, and their heights billow. */
    private static void addWaves(float[] texels, Random random) {
        float[] cosine = new float[SIZE];
        for (int i = 0; i < SIZE; i++) {
            cosine[i] = (float) (Math.cos(2 * Math.PI * i / SIZE) / Math.sqrt(WAVES));
        }
        for (int wave = 0; wave < WAVES; wave++) {
            double cycles = 3 * Math.pow(14, random.nextDouble());
            double angle = 0.8 * random.nextGaussian();
            int kx = (int) Math.round(cycles * Math.cos(angle));
            int ky = (int) Math.round(cycles * Math.sin(angle));
            int phase = random.nextInt(SIZE);
            float scale = (float) (1 / cycles);
            for (int i = 0; i < SIZE * SIZE; i++) {
                float value = scale * cosine[(kx * (i % SIZE) + ky * (i / SIZE) + phase) & (SIZE - 1)];
                texels[CHANNELS * i] += 0.3f * kx * value;
                texels[CHANNELS * i + 1] += 0.3f * ky * value;
                texels[CHANNELS * i + 3] += 1.6f * value;
            }
        }
    }

    /** The distance to the nearest of some scattered points (Worley noise), bent by the billows. */
    private static void addLace(float[] texels, Random random) {
        double[] jitter = random.doubles(2 * LACE_CELLS * LACE_CELLS).toArray();
        for (int i = 0; i < SIZE * SIZE; i++) {
            int row = i / SIZE;
            double x = (double) (i % SIZE) * LACE_CELLS / SIZE + texels[CHANNELS * i + 3];
            double y = (double) row * LACE_CELLS / SIZE + texels[CHANNELS * i + 1];
            texels[CHANNELS * i + 2] = (float) (nearest(jitter, x, y) - 0.5);
        }
    }

    private static double nearest(double[] jitter, double x, double y) {
        double least = 1;
        for (int neighbor = 0; neighbor < 9; neighbor++) {
            int column = (int) Math.floor(x) + neighbor % 3 - 1;
            int row = (int) Math.floor(y) + neighbor / 3 - 1;
            int cell = Math.floorMod(row, LACE_CELLS) * LACE_CELLS + Math.floorMod(column, LACE_CELLS);
            double dx = column + jitter[2 * cell] - x;
            double dy = row + jitter[2 * cell + 1] - y;
            least = Math.min(least, dx * dx + dy * dy);
        }
        return Math.sqrt(least);
    }

    /** Moves values about 0 into the 0 to 1 that a texel holds. */
    private static float[] centered(float[] texels) {
        for (int i = 0; i < texels.length; i++) {
            texels[i] += 0.5f;
        }
        return texels;
    }
}
