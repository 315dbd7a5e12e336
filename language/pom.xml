<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.solveq</groupId>
    <artifactId>solveq</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>solveq-language</artifactId>
  <description>MathProg: models as text</description>

  <dependencies>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-formats</artifactId></dependency>
    <dependency><groupId>org.antlr</groupId><artifactId>antlr4-runtime</artifactId><version>${antlr.version}</version></dependency>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-formats</artifactId><version>${project.version}</version><type>test-jar</type><scope>test</scope></dependency>
    <dependency><groupId>com.code-intelligence</groupId><artifactId>jazzer</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.antlr</groupId>
        <artifactId>antlr4-maven-plugin</artifactId>
        <version>${antlr.version}</version>
        <configuration><listener>false</listener></configuration>
        <executions><execution><goals><goal>antlr4</goal></goals></execution></executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <!-- Jazzer inherits the peak memory of the JVM that starts it, and holds that to its limit. -->
        <configuration><reuseForks>false</reuseForks><forkCount>2</forkCount></configuration>
      </plugin>
    </plugins>
  </build>
</project>
