package io.solveq.formats.internal.algebraic;

import com.carrotsearch.hppc.ByteArrayList;
import com.carrotsearch.hppc.IntArrayList;
import io.solveq.formats.internal.encoding.Encoding;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Names;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A file's names, packed in one array of bytes and looked up without making strings. Each is stored
 * as its index, its text and a zero, so that a lookup in a large file misses the cache only twice.
 */
public final class NameTable implements Names {
  public static final int ABSENT = -1;
  private static final int SLOTS_BEYOND_CACHE = 1 << 16;
  private static final int PRELOADED_AT_ONCE = 256;

  private static final VarHandle INDEX =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.nativeOrder());

  /** Unknown to whoever wrote the file, so that its names cannot be made to collide. */
  private final long seed = ThreadLocalRandom.current().nextLong() | 1;

  private final ByteArrayList bytes = new ByteArrayList();
  private final IntArrayList starts = IntArrayList.from(Integer.BYTES);

  /** A name's hash in the high half and where its text starts in the low half; 0 is free. */
  private long[] slots = new long[64];

  /** Only written, so that the compiler keeps the loads of {@link #preload}. */
  @SuppressWarnings("UnusedVariable")
  private int preloaded;

  public int size() {
    return starts.size() - 1;
  }

  public int find(byte[] text, int from, int to) {
    int hash = hash(text, from, to);
    int mask = slots.length - 1;
    for (int at = hash & mask; slots[at] != 0; at = (at + 1) & mask) {
      int start = (int) slots[at];
      if ((int) (slots[at] >>> 32) == hash && isAt(start, text, from, to)) {
        return (int) INDEX.get(bytes.buffer, start - Integer.BYTES);
      }
    }
    return ABSENT;
  }

  /**
   * Loads the slots and names for the words of a text into the processor's cache, ahead of their
   * lookups. Loads that do not wait for each other overlap, while a parser would sit through each
   * miss in turn.
   */
  public void preload(byte[] text, int from, int to) {
    if (slots.length < SLOTS_BEYOND_CACHE) {
      return;
    }
    int mask = slots.length - 1;
    int[] places = new int[PRELOADED_AT_ONCE];
    for (int at = from; at < to; ) {
      int count = 0;
      for (; at < to && count < places.length; at++) {
        int start = at;
        while (at < to && (text[at] & 0xFF) > ' ') {
          at++;
        }
        if (at > start && (text[start] & 0xFF) >= 'A') {
          places[count++] = hash(text, start, at) & mask;
        }
      }
      for (int i = 0; i < count; i++) {
        places[i] = (int) slots[places[i]];
      }
      for (int i = 0; i < count; i++) {
        preloaded += bytes.buffer[places[i]];
      }
    }
  }

  /** Adds a name that is absent. */
  int add(byte[] text, int from, int to) {
    int start = starts.get(size());
    bytes.resize(start + to - from + 1);
    INDEX.set(bytes.buffer, start - Integer.BYTES, size());
    System.arraycopy(text, from, bytes.buffer, start, to - from);
    starts.add(bytes.size() + Integer.BYTES);
    if (size() > slots.length / 4 * 3) {
      long[] old = slots;
      slots = new long[old.length * 2];
      for (long slot : old) {
        if (slot != 0) {
          place(slot);
        }
      }
    }
    place((long) hash(text, from, to) << 32 | start);
    return size() - 1;
  }

  public boolean is(int index, byte[] text, int from, int to) {
    return isAt(starts.buffer[index], text, from, to);
  }

  /** No name has a zero in it, so the comparison stops at the stored one. */
  private boolean isAt(int start, byte[] text, int from, int to) {
    byte[] own = bytes.buffer;
    int at = start;
    for (int i = from; i < to; i++) {
      if (own[at++] != text[i]) {
        return false;
      }
    }
    return own[at] == 0;
  }

  public String name(int index) {
    return decode(bytes.buffer, starts.get(index), starts.get(index + 1) - Integer.BYTES - 1);
  }

  @Override
  public Label label(int index) {
    return Label.parse(name(index));
  }

  /** UTF-8, or Windows-1252 for the invalid names in a file that is read as release 0.1.0 did. */
  public static String decode(byte[] text, int from, int to) {
    String decoded = new String(text, from, to - from, StandardCharsets.UTF_8);
    if (decoded.indexOf(0xFFFD) < 0) {
      return decoded;
    }
    try {
      ByteBuffer content = ByteBuffer.wrap(text, from, to - from);
      return StandardCharsets.UTF_8.newDecoder().decode(content).toString();
    } catch (CharacterCodingException e) {
      return new String(text, from, to - from, Encoding.WINDOWS);
    }
  }

  private void place(long slot) {
    int mask = slots.length - 1;
    int at = (int) (slot >>> 32) & mask;
    while (slots[at] != 0) {
      at = (at + 1) & mask;
    }
    slots[at] = slot;
  }

  private int hash(byte[] text, int from, int to) {
    long hash = seed;
    for (int i = from; i < to; i++) {
      hash = Long.rotateLeft((hash ^ text[i]) * seed, 29);
    }
    return (int) (hash * 0x9E3779B97F4A7C15L >>> 32);
  }
}
