<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.solveq</groupId>
    <artifactId>solveq</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>solveq-e2e</artifactId>
  <description>Tests of the whole running system</description>

  <dependencies>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-cli</artifactId><scope>test</scope></dependency>
    <dependency>
      <groupId>io.solveq</groupId><artifactId>solveq-api</artifactId><scope>test</scope>
      <exclusions><exclusion><groupId>io.quarkus</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>io.solveq</groupId><artifactId>solveq-worker</artifactId><scope>test</scope>
      <exclusions><exclusion><groupId>io.quarkus</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-models</artifactId><scope>test</scope></dependency>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-formats</artifactId><version>${project.version}</version><type>test-jar</type><scope>test</scope></dependency>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-catalog</artifactId><version>${project.version}</version><type>test-jar</type><scope>test</scope></dependency>
    <dependency><groupId>com.standardwebhooks</groupId><artifactId>standardwebhooks</artifactId><version>1.1.1</version><scope>test</scope></dependency>
    <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.5.0</version><scope>test</scope></dependency>
    <dependency><groupId>com.microsoft.playwright</groupId><artifactId>playwright</artifactId><version>1.64.0</version><scope>test</scope></dependency>
    <dependency><groupId>io.github.classgraph</groupId><artifactId>classgraph</artifactId><version>4.8.184</version><scope>test</scope></dependency>
    <dependency><groupId>com.marcnuri.helm-java</groupId><artifactId>helm-java</artifactId><version>0.0.15</version><scope>test</scope></dependency>
    <dependency><groupId>com.networknt</groupId><artifactId>json-schema-validator</artifactId><version>1.5.9</version><scope>test</scope></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId><version>3.6.1</version><scope>test</scope></dependency>
    <dependency><groupId>org.junit.platform</groupId><artifactId>junit-platform-suite</artifactId><scope>test</scope></dependency>
    <!-- The benchmarks' peers. JobRunr is under the LGPL, and must stay out of what we ship. -->
    <dependency><groupId>com.github.kagkarlsson</groupId><artifactId>db-scheduler</artifactId><version>16.7.1</version><scope>test</scope></dependency>
    <dependency><groupId>org.jobrunr</groupId><artifactId>jobrunr</artifactId><version>9.0.1</version><scope>test</scope></dependency>
  </dependencies>

  <profiles>
    <!-- Unless -Dtest names some tests, all run, in two JVMs side by side. -->
    <profile>
      <id>lanes</id>
      <activation><property><name>!test</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <includes><include>*Lane</include></includes>
              <forkCount>2</forkCount>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Of this module's tests, only those that need the built product but no running stack. -->
    <profile>
      <id>stackless</id>
      <activation><property><name>stackless</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <includes>
                <include>ArchitectureTest</include>
                <include>ChartTest</include>
                <include>ChromiumTest</include>
                <include>CompatibilityTest</include>
                <include>PublicApiTest</include>
                <include>SolveCommandTest</include>
              </includes>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
