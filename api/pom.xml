<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.solveq</groupId>
    <artifactId>solveq</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>solveq-api</artifactId>
  <description>The HTTP API</description>

  <dependencies>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-micrometer-registry-prometheus</artifactId></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-logging-json</artifactId></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-opentelemetry</artifactId></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-oidc</artifactId></dependency>
    <dependency><groupId>com.bucket4j</groupId><artifactId>bucket4j_jdk17-core</artifactId><version>8.14.0</version></dependency>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-db</artifactId></dependency>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-bus</artifactId></dependency>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-intake</artifactId></dependency>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-models</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-rest-jackson</artifactId></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-rest-qute</artifactId></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-smallrye-health</artifactId></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-smallrye-openapi</artifactId></dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId><artifactId>d3</artifactId><version>7.9.0</version><scope>runtime</scope>
      <!-- Its bundle holds all of its modules. -->
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId><artifactId>katex</artifactId><version>0.18.11</version><scope>runtime</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.mvnpm</groupId><artifactId>codemirror</artifactId><version>5.65.19</version><scope>runtime</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><groupId>io.quarkus</groupId><artifactId>quarkus-maven-plugin</artifactId><extensions>true</extensions></plugin>
    </plugins>
  </build>
</project>
