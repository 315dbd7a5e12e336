<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.solveq</groupId>
    <artifactId>solveq</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>solveq-intake</artifactId>
  <description>Reads and validates a request, for the API and for solving without a server</description>

  <dependencies>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-common</artifactId></dependency>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-catalog</artifactId></dependency>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-models</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
