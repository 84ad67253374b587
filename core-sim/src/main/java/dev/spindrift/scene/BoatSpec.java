package dev.spindrift.scene;

import dev.spindrift.body.Course;
import dev.spindrift.body.Hull;

/** A named hull on a course. */
public record BoatSpec(String name, Hull hull, Course course) {}
