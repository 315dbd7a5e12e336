<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.solveq</groupId>
    <artifactId>solveq</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>solveq-modeling</artifactId>
  <description>Builds and binds models that are written with the kit, and tests them</description>

  <dependencies>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-kit</artifactId></dependency>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-program</artifactId></dependency>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-common</artifactId></dependency>
    <dependency><groupId>org.hibernate.validator</groupId><artifactId>hibernate-validator</artifactId></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><artifactId>maven-source-plugin</artifactId></plugin>
      <plugin><artifactId>maven-javadoc-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
