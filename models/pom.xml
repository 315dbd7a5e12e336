<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.solveq</groupId>
    <artifactId>solveq</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>solveq-models</artifactId>
  <description>The bundled models, written as any plugin would be</description>

  <dependencies>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-kit</artifactId></dependency>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-modeling</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
