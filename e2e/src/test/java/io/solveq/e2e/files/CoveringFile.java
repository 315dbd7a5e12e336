package io.solveq.e2e.files;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** A seeded covering problem in MPS, of about so many megabytes, with rows in random order. */
public final class CoveringFile {
  private static final int ENTRIES_PER_COLUMN = 5;

  /** About what one column and its share of the rows take in the file. */
  private static final int BYTES_PER_COLUMN = 205;

  private CoveringFile() {}

  public static Path write(Path folder, int megabytes) throws IOException {
    int columns = (megabytes << 20) / BYTES_PER_COLUMN;
    int rows = columns / 4;
    Random random = new Random(megabytes);
    Path file = folder.resolve("covering-" + megabytes + ".mps");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("NAME covering\nROWS\n N  cost\n");
      for (int row = 0; row < rows; row++) {
        out.write(" G  " + name('r', row) + "\n");
      }
      out.write("COLUMNS\n");
      for (int column = 0; column < columns; column++) {
        String start = "    " + name('x', column) + "  ";
        out.write(start + "cost      " + (1 + random.nextInt(99)) + "\n");
        int row = column % rows;
        for (int entry = 0; entry < ENTRIES_PER_COLUMN; entry++) {
          out.write(start + name('r', row) + "  " + (1001 + random.nextInt(8999)) / 1000.0 + "\n");
          row = (row + 1 + random.nextInt(rows / ENTRIES_PER_COLUMN - 1)) % rows;
        }
      }
      out.write("RHS\n");
      for (int row = 0; row < rows; row++) {
        out.write("    rhs       " + name('r', row) + "  1\n");
      }
      out.write("BOUNDS\n");
      for (int column = 0; column < columns; column++) {
        out.write(" UP bounds    " + name('x', column) + "  10\n");
      }
      out.write("ENDATA\n");
    }
    return file;
  }

  private static String name(char letter, int number) {
    return letter + Integer.toString(10_000_000 + number).substring(1);
  }
}
