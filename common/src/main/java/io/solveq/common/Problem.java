package io.solveq.common;

import java.util.List;

/** An error as RFC 9457 has it, with every fault that was found. */
public record Problem(String type, String title, int status, String detail, List<Fault> errors) {}
