package dev.spindrift.interop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class DeviceTest {
    @Test
    void autoComesToTheCpu() throws DeviceException {
        assertEquals(Device.CPU, Device.AUTO.resolve());
    }

    @Test
    void cudaIsRefusedRatherThanQuietlyReplaced() {
        assertTrue(assertThrows(DeviceException.class, Device.CUDA::resolve)
                .getMessage()
                .contains("--device cpu"));
    }
}
