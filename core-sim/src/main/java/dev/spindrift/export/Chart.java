package dev.spindrift.export;

import static dev.spindrift.export.RoundNumbers.label;

import java.util.function.DoubleConsumer;

/** The page around the preview's map: axes in metres, the time, and the colour scale's legend. */
final class Chart {
    // Margins, in pixels.
    static final int SIDE = 100;
    static final int TOP = 56;

    private static final int PAPER = 0xFFFFFF;
    private static final int INK = 0x39424C;
    private static final Canvas.Pen RULE = new Canvas.Pen(INK, 1);

    private static final int BOTTOM = 150;
    private static final int LEGEND_WIDTH = 560;
    private static final int LEGEND_HEIGHT = 16;
    private static final int TICK = 6;
    private static final int TICK_SPACING = 110;

    private final View view;
    private final Canvas page;
    private final Lettering lettering;
    private final int pageWidth;
    private final int left;

    private Chart(View view) {
        this.view = view;
        pageWidth = Math.max(view.width(), LEGEND_WIDTH) + 2 * SIDE;
        left = (pageWidth - view.width()) / 2;
        page = new Canvas(pageWidth, TOP + view.height() + BOTTOM, PAPER);
        lettering = new Lettering(page, INK);
    }

    static Canvas around(Canvas map, View view, ColourScale scale, double time) {
        Chart chart = new Chart(view);
        chart.page.paste(map, chart.left, TOP);
        chart.axes();
        chart.legend(scale);
        chart.lettering.write(
                "t = " + label(Math.rint(time * 1000) / 1000) + " s", chart.pageWidth - SIDE, TOP - 22, 1);
        return chart.page;
    }

    private void axes() {
        double edge = left - 0.5;
        double foot = TOP + view.height() + 0.5;
        page.rectangle(edge, TOP - 0.5, left + view.width() + 0.5, foot, RULE);
        forEachTick(view.minX(), view.width(), x -> tickBelow(left + view.column(x), foot, x));
        forEachTick(view.minZ(), view.height(), z -> {
            double y = Math.floor(TOP + view.row(z)) + 0.5;
            page.line(edge - TICK, y, edge, y, RULE);
            lettering.write(label(z), edge - 2 * TICK, y, 1);
        });
        lettering.write("x (m)", left + view.width() + 36, foot + 22, 0);
        lettering.write("z (m)", edge - 2 * TICK, TOP - 22, 1);
    }

    private void forEachTick(double from, int pixels, DoubleConsumer tick) {
        double step = RoundNumbers.atLeast(TICK_SPACING / view.scale(), 1, 2, 5);
        for (long i = (long) Math.ceil(from / step); i * step <= from + (pixels + 0.5) / view.scale(); i++) {
            tick.accept(i * step);
        }
    }

    private void legend(ColourScale scale) {
        int start = (pageWidth - LEGEND_WIDTH) / 2;
        int top = TOP + view.height() + 84;
        for (int column = 0; column < LEGEND_WIDTH; column++) {
            for (int row = 0; row < LEGEND_HEIGHT; row++) {
                page.set(start + column, top + row, ColourScale.colourAt((column + 0.5) / LEGEND_WIDTH));
            }
        }
        for (double share : new double[] {-1, -0.5, -0.2, 0, 0.2, 0.5, 1}) {
            double height = scale.level() + share * scale.reach();
            tickBelow(start + scale.position(height) * (LEGEND_WIDTH - 1), top + LEGEND_HEIGHT, height);
        }
        lettering.write("height (m)", pageWidth / 2.0, top - 16, 0.5);
    }

    private void tickBelow(double x, double y, double value) {
        double crisp = Math.floor(x) + 0.5;
        page.line(crisp, y, crisp, y + TICK, RULE);
        lettering.write(label(value), crisp, y + 22, 0.5);
    }
}
