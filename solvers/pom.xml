<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.solveq</groupId>
    <artifactId>solveq</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>solveq-solvers</artifactId>
  <description>The back ends and the solver process</description>

  <dependencies>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-common</artifactId></dependency>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-modeling</artifactId></dependency>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-models</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>com.google.ortools</groupId><artifactId>ortools-java</artifactId><version>${ortools.version}</version></dependency>
    <dependency><groupId>net.java.dev.jna</groupId><artifactId>jna</artifactId></dependency>
  </dependencies>
</project>
