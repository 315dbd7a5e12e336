package io.solveq.api.internal.access;

import io.solveq.common.internal.settings.CannotStart;
import io.solveq.common.internal.settings.Setting;
import io.solveq.common.internal.settings.Settings;

/** How callers prove who they are. */
public record AccessSettings(
    boolean needsKey, boolean oidc, boolean loopbackOnly, String tenantClaim) {
  public static AccessSettings of(Settings settings) {
    String mode = settings.choice(Setting.AUTH, "none", "keys", "oidc");
    String host = settings.text(Setting.HTTP_HOST).orElse("127.0.0.1");
    boolean loopback = Origins.isLoopback(host);
    if (mode.equals("none")
        && !loopback
        && settings.choice(Setting.ALLOW_ANYONE_WITHOUT_A_KEY, "false", "true").equals("false")) {
      throw new CannotStart(
          "SOLVEQ_HTTP_HOST is "
              + host
              + ", where others can reach the API, but nothing checks who they are. Set SOLVEQ_AUTH=keys, or SOLVEQ_ALLOW_ANYONE_WITHOUT_A_KEY=true.");
    }
    return new AccessSettings(
        !mode.equals("none"),
        mode.equals("oidc"),
        loopback,
        settings.text(Setting.OIDC_TENANT_CLAIM).orElse("tenant"));
  }

  /** Hands our OIDC settings to Quarkus's extension. */
  public void configureOidc(Settings settings) {
    System.setProperty("quarkus.oidc.tenant-enabled", Boolean.toString(oidc));
    if (oidc) {
      System.setProperty(
          "quarkus.oidc.auth-server-url",
          settings.required(Setting.OIDC_ISSUER, "https://login.example.com/realms/main"));
      System.setProperty(
          "quarkus.oidc.token.audience", settings.required(Setting.OIDC_AUDIENCE, "solveq"));
      settings
          .text(Setting.OIDC_ROLES_CLAIM)
          .ifPresent(path -> System.setProperty("quarkus.oidc.roles.role-claim-path", path));
    }
  }
}
