<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ripplespec</groupId>
    <artifactId>ripple-spec-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>ripple-spec-analyze</artifactId>
  <description>Reads validator lists and says what it takes to fork them.</description>

  <dependencies>
    <dependency>
      <groupId>org.ripplespec</groupId>
      <artifactId>ripple-spec-protocol-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ripplespec</groupId>
      <artifactId>ripple-spec-simulator</artifactId>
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
      <groupId>org.bouncycastle</groupId>
      <artifactId>bcprov-jdk18on</artifactId>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
      <version>2.7</version>
    </dependency>
    <dependency>
      <groupId>org.ripplespec</groupId>
      <artifactId>ripple-spec-steps</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
