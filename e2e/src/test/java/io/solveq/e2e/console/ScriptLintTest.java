package io.solveq.e2e.console;

import io.solveq.e2e.files.OtherSolvers;
import io.solveq.e2e.support.Shell;
import io.solveq.e2e.support.TestStack;
import org.junit.jupiter.api.Test;

class ScriptLintTest {
  @Test
  void theConsolesScriptsPassEslint() throws Exception {
    OtherSolvers.requireOnPath("npm");
    new Shell(TestStack.CHECKOUT.resolve("e2e/target/eslint"))
        .run(
            """
            tools=$PWD
            cp "$1"/config/eslint/* .
            npm install --no-audit --no-fund --ignore-scripts --prefer-offline
            cd "$1/api/src/main/resources/console"
            "$tools/node_modules/.bin/eslint" --config "$tools/eslint.config.mjs" --max-warnings 0 .
            """,
            TestStack.CHECKOUT);
  }
}
