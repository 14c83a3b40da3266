<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ripplespec</groupId>
    <artifactId>ripple-spec-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>ripple-spec-simulator</artifactId>
  <description>Virtual time, the network, faults, traces and property checks.</description>

  <dependencies>
    <dependency>
      <groupId>org.ripplespec</groupId>
      <artifactId>ripple-spec-protocol-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ripplespec</groupId>
      <artifactId>ripple-spec-crypto</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ripplespec</groupId>
      <artifactId>ripple-spec-support</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pcollections</groupId>
      <artifactId>pcollections</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ripplespec</groupId>
      <artifactId>ripple-spec-protocol-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
