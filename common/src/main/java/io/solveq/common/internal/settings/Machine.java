package io.solveq.common.internal.settings;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;

/** This machine, or its container. */
public final class Machine {
  private Machine() {}

  public static int megabytes() {
    return (int)
        (ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize()
            >> 20);
  }
}
