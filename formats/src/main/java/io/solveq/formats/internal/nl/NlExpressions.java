package io.solveq.formats.internal.nl;

import com.carrotsearch.hppc.ByteArrayList;
import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntStack;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Limits;
import io.solveq.formats.internal.files.Refusals;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/**
 * All expressions of a file, each operator before its operands. A node is known by its position.
 */
final class NlExpressions {
  private static final Opcode[] OPCODES = Opcode.values();

  /** A node takes a quarter of the memory of a document's value, or less. */
  private static final int NODES_PER_VALUE = 4;

  private final ByteArrayList opcodes = new ByteArrayList();
  private final DoubleArrayList numbers = new DoubleArrayList();
  private final IntArrayList ends = new IntArrayList();
  private final InputFile file;

  NlExpressions(InputFile file) {
    this.file = file;
  }

  /** With no recursion, since some writers nest a long sum two terms at a time. */
  int read(NlInput in, IntSupplier variable) {
    int root = size();
    IntStack open = new IntStack();
    IntStack missing = new IntStack();
    do {
      open.push(size());
      missing.push(readNode(in, variable));
      while (!open.isEmpty() && missing.peek() == 0) {
        missing.pop();
        ends.set(open.pop(), size());
      }
      if (!open.isEmpty()) {
        missing.push(missing.pop() - 1);
      }
    } while (!open.isEmpty());
    return root;
  }

  /** Returns its count of operands. */
  private int readNode(NlInput in, IntSupplier variable) {
    Limits.check(
        file.name(),
        size() / NODES_PER_VALUE,
        file.limits().values(),
        "terms in expressions",
        "VALUES");
    char letter = in.letter();
    Opcode opcode =
        letter == 'o' ? Opcode.read(in) : letter == 'v' ? Opcode.VARIABLE : Opcode.NUMBER;
    opcodes.add((byte) opcode.ordinal());
    ends.add(0);
    numbers.add(
        switch (letter) {
          case 'o' -> 0;
          case 'v' -> variable.getAsInt();
          case 'n' -> in.finite();
          case 's' -> in.shortWhole();
          case 'l' -> in.whole();
          default ->
              throw in.fault(
                  Refusals.quote(String.valueOf(letter))
                      + " begins no number, variable or operator.");
        });
    in.endLine();
    if (opcode.arity != Opcode.COUNTED) {
      return opcode.arity;
    }
    int count = in.below(1 << 30, "a count of operands");
    in.endLine();
    // Slopes alternate with breakpoints, and the operand comes last.
    return opcode == Opcode.PIECEWISE ? 2 * count : count;
  }

  int size() {
    return opcodes.size();
  }

  Opcode opcode(int node) {
    return OPCODES[opcodes.get(node)];
  }

  /** A constant's value, or a variable's index. */
  double number(int node) {
    return numbers.get(node);
  }

  int[] operands(int node) {
    return IntStream.iterate(node + 1, operand -> operand < ends.get(node), ends::get).toArray();
  }
}
