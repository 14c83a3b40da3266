<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ripplespec</groupId>
    <artifactId>ripple-spec-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>ripple-spec-report</artifactId>
  <description>The suite as living documentation.</description>

  <dependencies>
    <dependency>
      <groupId>org.ripplespec</groupId>
      <artifactId>ripple-spec-steps</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ripplespec</groupId>
      <artifactId>ripple-spec-support</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ripplespec</groupId>
      <artifactId>ripple-spec-audit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ripplespec</groupId>
      <artifactId>ripple-spec-bridge</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <version>1.24.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
