<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.solveq</groupId>
    <artifactId>solveq</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>solveq-bus</artifactId>
  <description>Kafka topics, records, producers and consumers</description>

  <dependencies>
    <dependency><groupId>io.solveq</groupId><artifactId>solveq-common</artifactId></dependency>
    <dependency><groupId>org.apache.kafka</groupId><artifactId>kafka-clients</artifactId></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-api</artifactId></dependency>
    <dependency><groupId>org.apache.kafka</groupId><artifactId>kafka_2.13</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
