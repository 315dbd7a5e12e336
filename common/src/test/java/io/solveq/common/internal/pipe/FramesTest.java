package io.solveq.common.internal.pipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.solveq.common.Termination;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class FramesTest {
  private static final Command STOP = new Command.Stop(Termination.TIME_LIMIT);

  private static byte[] framed(Object... messages) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (Object message : messages) {
      Frames.write(new DataOutputStream(bytes), message);
    }
    return bytes.toByteArray();
  }

  private static DataInputStream reading(byte[] bytes) {
    return new DataInputStream(new ByteArrayInputStream(bytes));
  }

  @Test
  void messagesComeOutInOrderAsTheirOwnKinds() throws IOException {
    DataInputStream in = reading(framed(new Command.WarmUp(), STOP));

    assertThat(Frames.read(in, Command.class)).isEqualTo(new Command.WarmUp());
    assertThat(Frames.read(in, Command.class)).isEqualTo(STOP);
  }

  @Test
  void namesAndNumbersArriveExactly() throws IOException {
    NamedValues sent =
        new NamedValues(
            List.of("ship[Zürich]", "a\nb", "far"),
            new double[] {0.1 + 0.2, Double.MIN_VALUE, Double.NEGATIVE_INFINITY});

    NamedValues received = Frames.read(reading(framed(sent)), NamedValues.class);

    assertThat(received.names()).isEqualTo(sent.names());
    assertThat(received.values()).containsExactly(sent.values());
  }

  @Test
  void aFrameThatIsCutAnywhereMeansThatTheSenderHasGone() throws IOException {
    byte[] whole = framed(STOP);

    for (int length = 0; length < whole.length; length++) {
      DataInputStream in = reading(Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> Frames.read(in, Command.class)).isInstanceOf(EOFException.class);
    }
  }
}
