<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.solveq</groupId>
    <artifactId>solveq</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>solveq-solvers</artifactId>
  <description>The back ends and the solver process</description>

  <dependencies>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-common</artifactId></dependency>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-catalog</artifactId></dependency>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-models</artifactId><scope>runtime</scope></dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>${ortools.version}</version>
      <exclusions>
        <!-- The native jars of five platforms, of which the next dependency is ours. -->
        <exclusion><groupId>com.google.ortools</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>net.java.dev.jna</groupId><artifactId>jna-platform</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency><groupId>com.google.ortools</groupId><artifactId>ortools-${ortools.platform}</artifactId><version>${ortools.version}</version><scope>runtime</scope></dependency>
    <dependency><groupId>net.java.dev.jna</groupId><artifactId>jna</artifactId></dependency>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-formats</artifactId><version>${project.version}</version><type>test-jar</type><scope>test</scope></dependency>
    <dependency><groupId>com.code-intelligence</groupId><artifactId>jazzer</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-numbers-fraction</artifactId><version>1.3</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <!-- These tests are long, and nearly all solve on one thread. -->
        <configuration><forkCount>2</forkCount></configuration>
      </plugin>
    </plugins>
  </build>
</project>
