package io.solveq.formats.internal.encoding;

import io.solveq.common.internal.InstanceFiles;
import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.files.Refusals;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The names by which a request may give the encoding of its files. */
public final class EncodingNames {

  /**
   * Files that go by these standards' names are written by Windows, in its supersets of them. The
   * standards themselves lack the euro sign, circled digits and many characters of people's names.
   */
  private static final Map<String, String> SUPERSETS =
      Map.of(
          "ISO-8859-1", "windows-1252",
          "Shift_JIS", "windows-31j",
          "GB2312", "GBK",
          "Big5", "x-windows-950",
          "EUC-KR", "x-windows-949");

  /** What Python, Excel and databases call encodings that Java knows otherwise, or as IBM's. */
  private static final Map<String, String> OTHER_SPELLINGS =
      Map.ofEntries(
          Map.entry("utf8sig", "UTF-8"),
          Map.entry("utf8bom", "UTF-8"),
          Map.entry("utf8mb4", "UTF-8"),
          Map.entry("cp65001", "UTF-8"),
          Map.entry("cp874", "x-windows-874"),
          Map.entry("cp932", "windows-31j"),
          Map.entry("cp949", "x-windows-949"),
          Map.entry("uhc", "x-windows-949"),
          Map.entry("cp950", "x-windows-950"),
          Map.entry("macintosh", "x-MacRoman"));

  private EncodingNames() {}

  /**
   * The one spelling of an encoding's name, whatever its letter case and punctuation.
   *
   * @throws BadInput at {@code /encoding}, if no encoding has this name
   */
  public static String canonical(String name) {
    if (name.equals(InstanceFiles.FIRST_RELEASE_ENCODING)) {
      return name;
    }
    String key = key(name).replaceFirst("^(win|windows)?(?=\\d+$)", "cp");
    String known = OTHER_SPELLINGS.getOrDefault(key, JavaNames.BY_KEY.get(key));
    if (known == null) {
      String detail =
          "encoding is "
              + Refusals.quote(name)
              + ", which is not the name of an encoding. Give one such as utf-8, windows-1252,"
              + " windows-1251, shift_jis, gbk, big5 or euc-kr, or leave it out to have it detected.";
      throw BadInput.invalid("/encoding", detail);
    }
    return SUPERSETS.getOrDefault(known, known);
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[-_\\s]", "");
  }

  /** Listing Java's encodings loads them all, so it waits until a request names one. */
  private static final class JavaNames {
    private static final Map<String, String> BY_KEY = new HashMap<>();

    static {
      for (Charset charset : Charset.availableCharsets().values()) {
        BY_KEY.put(key(charset.name()), charset.name());
        charset.aliases().forEach(alias -> BY_KEY.putIfAbsent(key(alias), charset.name()));
      }
    }
  }
}
