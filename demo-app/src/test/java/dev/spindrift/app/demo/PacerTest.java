package dev.spindrift.app.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class PacerTest {
    private final Pacer pacer = new Pacer(100, 0);

    @Test
    void aQuickStepWaitsForTheClock() {
        assertEquals(0, pacer.delay(100));
        assertEquals(70, pacer.delay(130));
    }

    @Test
    void wakingALittleLateDoesNotSlowTheBeat() {
        assertEquals(0, pacer.delay(115));
        assertEquals(80, pacer.delay(120));
    }

    @Test
    void aStallIsNotFollowedByABurstOfSteps() {
        assertEquals(0, pacer.delay(5000));
        assertEquals(90, pacer.delay(5010));
    }
}
