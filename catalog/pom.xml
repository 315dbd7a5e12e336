<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.solveq</groupId>
    <artifactId>solveq</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>solveq-catalog</artifactId>
  <description>Which models exist, and how each reads its instance</description>

  <dependencies>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-modeling</artifactId></dependency>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-formats</artifactId></dependency>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-language</artifactId></dependency>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-models</artifactId><scope>test</scope></dependency>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-formats</artifactId><version>${project.version}</version><type>test-jar</type><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <!-- The tests of the running system build their plugins in the same way. -->
            <goals><goal>test-jar</goal></goals>
            <configuration><includes><include>**/PluginJar*</include></includes></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
