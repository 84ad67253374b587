package dev.spindrift.app.demo;

import static org.lwjgl.glfw.GLFW.glfwGetWindowContentScale;

import imgui.ImFontConfig;
import imgui.ImGui;
import imgui.ImGuiIO;
import imgui.ImGuiStyle;
import imgui.flag.ImGuiCol;
import imgui.gl3.ImGuiImplGl3;
import imgui.glfw.ImGuiImplGlfw;

/** Dear ImGui, attached to the window. Where its native library does not load, as on ARM, it draws nothing. */
final class Gui implements AutoCloseable {
    /** The size that ImGui's own font is drawn for, in pixels. */
    private static final int FONT_SIZE = 13;

    private final Window window;
    private final float[] contentScale = new float[1];
    private final boolean available = createContext();
    private ImGuiImplGlfw input;
    private ImGuiImplGl3 output;
    private float fontScale;

    /** ImGui passes events on to the callbacks that the window has by now. */
    Gui(Window window) {
        this.window = window;
        if (available) {
            ImGui.getIO().setIniFilename(null);
            addFont();
            setStyle(ImGui.getStyle());
            input = new ImGuiImplGlfw();
            input.init(window.handle(), true);
            output = new ImGuiImplGl3();
            output.init("#version 410 core");
        }
    }

    boolean wantsMouse() {
        return available && ImGui.getIO().getWantCaptureMouse();
    }

    void draw(Panel panel) {
        if (available) {
            input.newFrame();
            // ImGui works in screen coordinates, which are pixels on Windows and X11 but not on macOS or Wayland.
            ImGuiIO io = ImGui.getIO();
            io.setFontGlobalScale(contentScale() / (fontScale * io.getDisplayFramebufferScaleX()));
            ImGui.newFrame();
            panel.layOut();
            ImGui.render();
            output.renderDrawData(ImGui.getDrawData());
        }
    }

    @Override
    public void close() {
        if (available) {
            output.dispose();
            input.dispose();
            ImGui.destroyContext();
        }
    }

    private static boolean createContext() {
        try {
            ImGui.createContext();
            return true;
        } catch (LinkageError e) {
            System.err.println("The panel is left out, since Dear ImGui does not load here (" + e + ").");
            System.err.println(Controls.HELP);
            return false;
        }
    }

    private void addFont() {
        fontScale = contentScale();
        ImFontConfig font = new ImFontConfig();
        font.setSizePixels(FONT_SIZE * fontScale);
        ImGui.getIO().getFonts().addFontDefault(font);
        font.destroy();
    }

    private float contentScale() {
        glfwGetWindowContentScale(window.handle(), contentScale, null);
        return Math.max(contentScale[0], 1);
    }

    private static void setStyle(ImGuiStyle style) {
        style.setWindowRounding(6);
        style.setWindowBorderSize(0);
        style.setItemSpacing(8, 3);
        style.setColor(ImGuiCol.WindowBg, 0.02f, 0.06f, 0.10f, 0.8f);
        style.setColor(ImGuiCol.TitleBg, 0.03f, 0.12f, 0.20f, 0.9f);
        style.setColor(ImGuiCol.TitleBgActive, 0.03f, 0.12f, 0.20f, 0.9f);
        style.setColor(ImGuiCol.FrameBg, 1f, 1f, 1f, 0.08f);
        style.setColor(ImGuiCol.PlotHistogram, 0.35f, 0.78f, 0.85f, 1f);
    }
}
