package io.solveq.e2e.commands;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.e2e.support.Cli;
import io.solveq.e2e.support.TestStack;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccessCommandsTest {
  private final TestStack stack = TestStack.shared();
  private final String tenant = "t-" + UUID.randomUUID();

  @Test
  void aKeyIsShownOnceAndCanBeRevokedByItself() {
    Cli cli = new Cli(Map.of());
    String key =
        cli.run(
                "keys",
                "create",
                "--tenant",
                tenant,
                "--role",
                "read",
                "--name",
                "Zürich",
                "--data",
                stack.folder())
            .expect(0)
            .out()
            .strip();

    cli.run("keys", "revoke", key, "--data", stack.folder()).expect(0);

    assertThat(cli.run("keys", "list", "--data", stack.folder()).expect(0).out())
        .containsPattern(tenant + " +read +revoked +Zürich")
        .doesNotContain(key.substring(key.lastIndexOf('_') + 1));
  }

  @Test
  void aQuotaIsSetThroughTheDatabasesSettings() {
    assertThat(
            new Cli(stack.settings())
                .run("quotas", "set", tenant, "--max-running", 8, "--max-time-limit", "2h")
                .expect(0)
                .out())
        .containsPattern(tenant + " +- +8 +2h00m +-");
  }

  @Test
  void aFolderWithNoRunningStackIsNamed(@TempDir Path empty) {
    assertThat(new Cli(Map.of()).run("keys", "list", "--data", empty).expect(1).err())
        .contains("no stack is running on " + empty);
  }
}
