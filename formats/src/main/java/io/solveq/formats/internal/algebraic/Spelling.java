package io.solveq.formats.internal.algebraic;

import io.solveq.formats.internal.lp.LpHeading;
import java.text.Normalizer;
import java.util.regex.Pattern;

/** The names that every common reader of a format accepts, and the nearest one to any other. */
public enum Spelling {
  MPS {
    @Override
    String nearest(String name) {
      String plain = NOT_MPS.matcher(name).replaceAll("_");
      return plain.isEmpty() || "$*#'+-".indexOf(plain.charAt(0)) >= 0 || plain.matches("[Ss][12]")
          ? "_" + plain
          : plain;
    }
  },
  LP {
    @Override
    String nearest(String name) {
      String bare = ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFD)).replaceAll("");
      String plain = NOT_LP.matcher(bare.replace('[', '(').replace(']', ')')).replaceAll("_");
      return !LP_START.matcher(plain).lookingAt() || LpHeading.isReserved(plain)
          ? "_" + plain
          : plain;
    }
  };

  private static final Pattern NOT_MPS = Pattern.compile("[\\p{Z}\\p{C}]");
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final Pattern NOT_LP = Pattern.compile("[^A-Za-z0-9_.,()#@!$%&?{}~]");

  /** After a number, a name such as e1 would read as its exponent. */
  private static final Pattern LP_START = Pattern.compile("(?![eE]([0-9]|$))[A-Za-z_]");

  abstract String nearest(String name);
}
