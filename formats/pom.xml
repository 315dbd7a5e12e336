<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.solveq</groupId>
    <artifactId>solveq</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>solveq-formats</artifactId>
  <description>Files in and out: archives, encodings, documents, tables and formulations</description>

  <dependencies>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-kit</artifactId></dependency>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-program</artifactId></dependency>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-common</artifactId></dependency>
    <dependency><groupId>com.fasterxml.jackson.dataformat</groupId><artifactId>jackson-dataformat-yaml</artifactId></dependency>
    <dependency><groupId>org.yaml</groupId><artifactId>snakeyaml</artifactId></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-compress</artifactId></dependency>
    <dependency><groupId>commons-io</groupId><artifactId>commons-io</artifactId></dependency>
    <dependency><groupId>com.github.albfernandez</groupId><artifactId>juniversalchardet</artifactId><version>2.5.2</version></dependency>
    <dependency><groupId>de.siegmar</groupId><artifactId>fastcsv</artifactId><version>4.1.0</version></dependency>
    <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel</artifactId><version>0.20.2</version></dependency>
    <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel-reader</artifactId><version>0.19.0</version></dependency>
    <!-- For the classes of CpModelProto alone. The API loads this module, and no native solver. -->
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>${ortools.version}</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>com.google.protobuf</groupId><artifactId>protobuf-java</artifactId></dependency>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-modeling</artifactId><scope>test</scope></dependency>
    <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version><scope>test</scope></dependency>
    <dependency><groupId>com.code-intelligence</groupId><artifactId>jazzer</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <!-- Other modules' tests run Jazzer, and read programs and public instances, in the same way. -->
            <goals><goal>test-jar</goal></goals>
            <configuration><includes><include>**/Fuzzing*</include><include>**/ProgramFiles*</include><include>**/Reference*</include></includes></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
