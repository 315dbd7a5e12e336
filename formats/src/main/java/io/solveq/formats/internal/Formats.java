package io.solveq.formats.internal;

import io.solveq.formats.internal.cpsat.CpSatFormat;
import io.solveq.formats.internal.lp.LpFormat;
import io.solveq.formats.internal.mps.MpsFormat;
import io.solveq.formats.internal.nl.NlFormat;
import io.solveq.program.internal.Program;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The one list of formats. If two recognize a file's content, the earlier one reads it. */
public final class Formats {
  /** The formats of linear, integer and quadratic programs. */
  public static final List<Format> MIP = List.of(new MpsFormat(), new LpFormat());

  public static final List<Format> CP_SAT = List.of(new CpSatFormat());

  public static final List<Format> NL = List.of(new NlFormat());

  private Formats() {}

  /** By the name of each format that a formulation can be exported in. The first is the default. */
  public static Map<String, BiConsumer<Program, OutputStream>> writers() {
    Map<String, BiConsumer<Program, OutputStream>> writers = new LinkedHashMap<>();
    for (Format format : Stream.of(MIP, CP_SAT, NL).flatMap(List::stream).toList()) {
      format.writer().ifPresent(writer -> writers.put(format.type().name(), writer));
    }
    return writers;
  }
}
