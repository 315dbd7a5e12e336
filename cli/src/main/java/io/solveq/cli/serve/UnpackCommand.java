package io.solveq.cli.serve;

import io.solveq.common.internal.settings.Setting;
import io.solveq.common.internal.settings.Settings;
import io.solveq.solvers.internal.natives.NativeLibraries;
import java.nio.file.Path;
import picocli.CommandLine.Command;

@Command(
    name = "unpack",
    hidden = true,
    description = "Unpack the solvers' native libraries ahead of time, as for an image.",
    footer = {"%nExample:", "  SOLVEQ_NATIVE_DIR=/opt/solveq/native solveq unpack"})
public final class UnpackCommand implements Runnable {
  @Override
  public void run() {
    String folder = Settings.fromEnvironment().required(Setting.NATIVE_DIR, "/opt/solveq/native");
    // Loading them too makes an image whose C library is too old fail as it is built.
    new NativeLibraries(Path.of(folder)).loadOrTools();
  }
}
