package org.mcpttss.referenceue.media;

import java.util.Set;

/** The bits of the Floor Indicator (TS 24.380 8.2.3.15) that this client reads or writes. */
public enum Indicator {
    NORMAL(0x8000),
    BROADCAST(0x4000),
    EMERGENCY(0x1000),
    IMMINENT_PERIL(0x0800),
    QUEUEING(0x0400),
    DUAL_FLOOR(0x0200),
    MULTI_TALKER(0x0080);

    private final int bit;

    Indicator(int bit) {
        this.bit = bit;
    }

    public static int value(Set<Indicator> indicators) {
        return indicators.stream().mapToInt(indicator -> indicator.bit).sum();
    }

    public boolean isIn(ControlMessage message) {
        return (message.number(ControlField.INDICATOR).orElse(0) & bit) != 0;
    }
}
