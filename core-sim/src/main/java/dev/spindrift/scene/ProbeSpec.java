package dev.spindrift.scene;

/** A wave gauge, fixed in the world. */
public record ProbeSpec(String name, double x, double z) {}
