<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ripplespec</groupId>
    <artifactId>ripple-spec-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>ripple-spec-compatibility</artifactId>
  <description>Only tests: compares the public Java API with those of the releases.</description>

  <dependencies>
    <dependency>
      <groupId>org.ripplespec</groupId>
      <artifactId>ripple-spec-steps</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <version>0.27.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
