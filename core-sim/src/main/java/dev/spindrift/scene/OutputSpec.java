package dev.spindrift.scene;

import dev.spindrift.frame.ParticleSelection;

/** What a bake stores: geometry every so many frames, and which particles. */
public record OutputSpec(int every, ParticleSelection particles) {}
