package io.solveq.modeling.internal.formats;

import com.carrotsearch.hppc.ByteArrayList;
import com.carrotsearch.hppc.IntArrayList;
import io.solveq.modeling.internal.input.Encoding;
import io.solveq.modeling.internal.program.Label;
import io.solveq.modeling.internal.program.Names;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ThreadLocalRandom;

/** A file's names, packed in one array of bytes and looked up without making strings. */
final class NameTable implements Names {
  static final int ABSENT = -1;

  /** Unknown to whoever wrote the file, so that its names cannot be made to collide. */
  private final long seed = ThreadLocalRandom.current().nextLong() | 1;

  private final ByteArrayList bytes = new ByteArrayList();
  private final IntArrayList starts = IntArrayList.from(0);

  /** A name's hash in the high half and its index plus one in the low half; 0 is free. */
  private long[] slots = new long[64];

  int size() {
    return starts.size() - 1;
  }

  int find(byte[] text, int from, int to) {
    int hash = hash(text, from, to);
    int mask = slots.length - 1;
    for (int at = hash & mask; slots[at] != 0; at = (at + 1) & mask) {
      int index = (int) slots[at] - 1;
      if ((int) (slots[at] >>> 32) == hash && is(index, text, from, to)) {
        return index;
      }
    }
    return ABSENT;
  }

  /** Adds a name that is absent. */
  int add(byte[] text, int from, int to) {
    bytes.add(text, from, to - from);
    starts.add(bytes.size());
    if (size() > slots.length / 4 * 3) {
      long[] old = slots;
      slots = new long[old.length * 2];
      for (long slot : old) {
        if (slot != 0) {
          place(slot);
        }
      }
    }
    place((long) hash(text, from, to) << 32 | size());
    return size() - 1;
  }

  boolean is(int index, byte[] text, int from, int to) {
    int start = starts.buffer[index];
    if (starts.buffer[index + 1] - start != to - from) {
      return false;
    }
    byte[] own = bytes.buffer;
    for (int i = from; i < to; i++) {
      if (own[start++] != text[i]) {
        return false;
      }
    }
    return true;
  }

  String name(int index) {
    return decode(bytes.buffer, starts.get(index), starts.get(index + 1));
  }

  @Override
  public Label label(int index) {
    return ProgramFiles.labelOf(name(index));
  }

  /** UTF-8 where that fits, and otherwise the Latin code page that CPLEX and Windows write. */
  static String decode(byte[] text, int from, int to) {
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
