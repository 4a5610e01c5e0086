<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>kz.esep</groupId>
    <artifactId>esep-parent</artifactId>
    <version>${revision}</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>esep-reference</artifactId>
  <packaging>pom</packaging>
  <description>The generated reference and change notes. Built last, it also publishes the release.</description>

  <!-- These only keep this module last, in a parallel build too. -->
  <dependencies>
    <dependency>
      <groupId>kz.esep</groupId>
      <artifactId>esep-acceptance</artifactId>
      <version>${revision}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>kz.esep</groupId>
      <artifactId>esep-benchmarks</artifactId>
      <version>${revision}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>kz.esep</groupId>
      <artifactId>esep-constructs</artifactId>
      <version>${revision}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>kz.esep</groupId>
      <artifactId>esep-owner</artifactId>
      <version>${revision}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>kz.esep</groupId>
      <artifactId>esep-bom</artifactId>
      <version>${revision}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>kz.esep</groupId>
        <artifactId>esep-generator</artifactId>
        <executions>
          <!-- This module is no format. -->
          <execution>
            <id>default</id>
            <phase>none</phase>
          </execution>
          <execution>
            <id>release</id>
            <goals>
              <goal>reference</goal>
              <goal>publish</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>diff</id>
      <build>
        <plugins>
          <plugin>
            <groupId>kz.esep</groupId>
            <artifactId>esep-generator</artifactId>
            <executions>
              <execution>
                <id>diff</id>
                <goals>
                  <goal>diff</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
