package dev.spindrift.ocean;

import dev.spindrift.geometry.Water;

/**
 * What an ocean is made from.
 *
 * @param edge the finest edge length, in metres
 * @param adaptive whether calm water may have longer edges
 * @param gravity in m/s^2
 * @param start the water at t = 0
 * @param swell the water outside the tank, which the absorbing band imposes
 * @param swellLength its shortest wavelength, in metres; infinite if it is still
 */
public record OceanSetup(
        Tank tank, double edge, boolean adaptive, double gravity, Water start, Water swell, double swellLength) {}
