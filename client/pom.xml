<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.solveq</groupId>
    <artifactId>solveq</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>solveq-client</artifactId>
  <description>The Java client of the HTTP API</description>

  <dependencies>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-common</artifactId></dependency>
  </dependencies>
</project>
