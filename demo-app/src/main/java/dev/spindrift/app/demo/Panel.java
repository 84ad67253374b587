package dev.spindrift.app.demo;

import dev.spindrift.compute.Stage;
import imgui.ImGui;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiCond;
import imgui.flag.ImGuiStyleVar;
import imgui.flag.ImGuiTreeNodeFlags;
import imgui.flag.ImGuiWindowFlags;
import java.util.Arrays;
import java.util.List;

/** The panel of timings and key help. Its text changes only on {@link #refresh}, slowly enough to be read. */
final class Panel {
    /** Widths are in font heights. */
    private static final float BAR_START = 11.8f;

    private static final float BAR_WIDTH = 3.5f;

    private final List<Group> groups =
            Arrays.stream(Stage.Solver.values()).map(Group::new).toList();
    private String status = "";
    private String load = "";

    void refresh(Readings readings, boolean paused) {
        status = readings.status(paused);
        load = readings.load();
        for (Group group : groups) {
            group.total.set(readings, readings.seconds(group.solver));
            for (int i = 0; i < group.stages.size(); i++) {
                group.rows.get(i).set(readings, readings.seconds(group.stages.get(i)));
            }
        }
    }

    /** Call within an ImGui frame. */
    void layOut() {
        float em = ImGui.getFontSize();
        ImGui.setNextWindowPos(em, em, ImGuiCond.Once);
        if (ImGui.begin(Window.NAME, ImGuiWindowFlags.AlwaysAutoResize)) {
            ImGui.textUnformatted(status);
            ImGui.textUnformatted(load);
            // With no padding, a bar is as high as a line of text.
            ImGui.pushStyleVar(ImGuiStyleVar.FramePadding, 0, 0);
            for (int i = 0; i < groups.size(); i++) {
                layOut(groups.get(i));
            }
            ImGui.popStyleVar();
            ImGui.separator();
            ImGui.textUnformatted(Controls.HELP);
        }
        ImGui.end();
    }

    private static void layOut(Group group) {
        if (group.total.share == 0) {
            return;
        }
        ImGui.separator();
        boolean open =
                ImGui.treeNodeEx(group.name, ImGuiTreeNodeFlags.DefaultOpen | ImGuiTreeNodeFlags.NoTreePushOnOpen);
        layOutCost(group.total);
        if (open) {
            ImGui.indent(ImGui.getFontSize());
            ImGui.pushStyleColor(ImGuiCol.Text, 0.72f, 0.80f, 0.86f, 1f);
            for (int i = 0; i < group.stages.size(); i++) {
                ImGui.textUnformatted(group.stages.get(i).label());
                layOutCost(group.rows.get(i));
            }
            ImGui.popStyleColor();
            ImGui.unindent(ImGui.getFontSize());
        }
    }

    private static void layOutCost(Cost cost) {
        float em = ImGui.getFontSize();
        ImGui.sameLine(BAR_START * em);
        ImGui.progressBar(cost.share, BAR_WIDTH * em, em, "");
        ImGui.sameLine();
        ImGui.textUnformatted(cost.text);
    }

    /** One solver's lines. */
    private static final class Group {
        final Stage.Solver solver;
        final String name;
        final List<Stage> stages;
        final List<Cost> rows;
        final Cost total = new Cost();

        Group(Stage.Solver solver) {
            this.solver = solver;
            name = switch (solver) {
                case FLIP -> "FLIP";
                case OCEAN -> "Ocean";
                case COUPLING -> "Coupling";
            };
            stages = Arrays.stream(Stage.values())
                    .filter(stage -> stage.solver() == solver)
                    .toList();
            rows = stages.stream().map(stage -> new Cost()).toList();
        }
    }

    /** A time, as a bar and as text. */
    private static final class Cost {
        float share;
        String text = "";

        void set(Readings readings, double seconds) {
            share = (float) readings.share(seconds);
            text = Readings.milliseconds(seconds);
        }
    }
}
