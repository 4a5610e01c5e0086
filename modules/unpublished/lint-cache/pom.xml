<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>kz.esep</groupId>
    <artifactId>esep-parent</artifactId>
    <version>${revision}</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>esep-lint-cache</artifactId>
  <description>Keeps Error Prone loaded from one compilation to the next. The checks are the same without it.</description>

  <properties>
    <esep.unpublished>true</esep.unpublished>
  </properties>

  <dependencies>
    <!-- The version that maven-compiler-plugin brings. -->
    <dependency>
      <groupId>org.codehaus.plexus</groupId>
      <artifactId>plexus-compiler-javac</artifactId>
      <version>2.15.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
