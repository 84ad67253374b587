package dev.spindrift.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** An RGB picture with smooth lines. It avoids Java 2D's drawing, which wants a graphics environment and fonts. */
final class Canvas {
    private final int width;
    private final int height;
    private final int[] pixels;

    Canvas(int width, int height, int background) {
        this.width = width;
        this.height = height;
        pixels = new int[width * height];
        Arrays.fill(pixels, background);
    }

    /** From one colour at share 0 to the other at 1. */
    static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int a = from >> shift & 0xFF;
            int b = to >> shift & 0xFF;
            mixed |= (int) Math.round(a + (b - a) * share) << shift;
        }
        return mixed;
    }

    void set(int column, int row, int colour) {
        pixels[row * width + column] = colour;
    }

    /** Copies another canvas into this one, where it must fit. */
    void paste(Canvas other, int left, int top) {
        for (int row = 0; row < other.height; row++) {
            System.arraycopy(other.pixels, row * other.width, pixels, (top + row) * width + left, other.width);
        }
    }

    /** A line with round ends, clipped to the canvas. */
    void line(double x0, double y0, double x1, double y1, Pen pen) {
        double reach = pen.width() / 2 + 0.5;
        double dx = x1 - x0;
        double dy = y1 - y0;
        double squared = Math.max(dx * dx + dy * dy, Double.MIN_NORMAL);
        int right = (int) Math.min(width - 1, Math.max(x0, x1) + reach);
        int bottom = (int) Math.min(height - 1, Math.max(y0, y1) + reach);
        for (int row = (int) Math.max(0, Math.min(y0, y1) - reach); row <= bottom; row++) {
            for (int column = (int) Math.max(0, Math.min(x0, x1) - reach); column <= right; column++) {
                double x = column + 0.5 - x0;
                double y = row + 0.5 - y0;
                double along = Math.max(0, Math.min(1, (x * dx + y * dy) / squared));
                double cover = reach - Math.sqrt(Math.pow(x - along * dx, 2) + Math.pow(y - along * dy, 2));
                if (cover > 0) {
                    set(column, row, mix(pixels[row * width + column], pen.colour(), Math.min(1, cover)));
                }
            }
        }
    }

    void rectangle(double left, double top, double right, double bottom, Pen pen) {
        line(left, top, right, top, pen);
        line(right, top, right, bottom, pen);
        line(right, bottom, left, bottom, pen);
        line(left, bottom, left, top, pen);
    }

    void writePng(OutputStream out) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, width, height, pixels);
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        }
    }

    /** A colour, and a width in pixels. */
    record Pen(int colour, double width) {}
}
