<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ripplespec</groupId>
    <artifactId>ripple-spec-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>ripple-spec-steps</artifactId>
  <description>The Cucumber glue, and the entry point for JUnit 5 builds.</description>

  <properties>
    <!-- Every later module waits for this one. -->
    <forkCount>2</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ripplespec</groupId>
      <artifactId>ripple-spec-simulator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ripplespec</groupId>
      <artifactId>ripple-spec-protocol-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ripplespec</groupId>
      <artifactId>ripple-spec-features</artifactId>
    </dependency>
    <dependency>
      <groupId>io.cucumber</groupId>
      <artifactId>cucumber-java</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <!-- Failures cite the rules from the page that specifies them. -->
      <resource>
        <directory>../../docs</directory>
        <targetPath>org/ripplespec/steps/internal/difference</targetPath>
        <includes>
          <include>rippled-3.0.md</include>
        </includes>
      </resource>
    </resources>
  </build>

  <profiles>
    <!-- See docs/mutation.md. -->
    <profile>
      <id>mutation</id>
      <properties>
        <mutation.profile>paper</mutation.profile>
        <mutation.folder>features/rules/</mutation.folder>
        <targetClasses>org.ripplespec.core.internal.paper.*</targetClasses>
        <mutators>STRONGER</mutators>
        <mutationThreshold>95</mutationThreshold>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <executions>
              <execution>
                <phase>test</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
            <configuration>
              <crossModule>true</crossModule>
              <parseSurefireConfig>false</parseSurefireConfig>
              <jvmArgs>
                <!-- Otherwise jqwik leaves its database among the sources. -->
                <arg>-Djqwik.database=</arg>
                <arg>-Dmutation.profile=${mutation.profile}</arg>
                <arg>-Dmutation.folder=${mutation.folder}</arg>
                <!-- Each class gets a new JVM, which lives for seconds. -->
                <arg>-XX:TieredStopAtLevel=1</arg>
                <arg>-XX:+UseSerialGC</arg>
              </jvmArgs>
              <!-- A mutant that times out counts as killed, so a busy machine must not cause that. -->
              <timeoutConstant>20000</timeoutConstant>
              <skipTests>false</skipTests>
              <excludedClasses>*.Immutable*</excludedClasses>
              <targetTests>org.ripplespec.steps.internal.MutationScenarios</targetTests>
              <outputFormats>HTML,CSV</outputFormats>
            </configuration>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Beside the profile above, points it at another package. -->
    <profile>
      <id>mutate-rippled</id>
      <properties>
        <mutation.profile>rippled</mutation.profile>
        <mutation.folder>features/rippled/</mutation.folder>
        <targetClasses>org.ripplespec.core.internal.rippled.*,*.common.BestSupported</targetClasses>
        <mutationThreshold>90</mutationThreshold>
      </properties>
    </profile>
    <profile>
      <id>mutate-rippled-3.0</id>
      <properties>
        <mutation.profile>rippled-3.0</mutation.profile>
        <mutation.folder>features/rippled-3.0/,features/incidents/,features/network/3-operation</mutation.folder>
        <targetClasses>org.ripplespec.core.internal.rippled3.*,*.common.BestSupported,*.common.Level,*.internal.Restart</targetClasses>
        <mutationThreshold>95</mutationThreshold>
      </properties>
    </profile>
  </profiles>
</project>
