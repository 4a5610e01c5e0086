<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>kz.esep</groupId>
    <artifactId>esep-parent</artifactId>
    <version>${revision}</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>esep-archive</artifactId>
  <description>Keeps reports in SQLite or PostgreSQL, with tables from their schemas, and says what a day asks for.</description>

  <dependencies>
    <dependency>
      <groupId>kz.esep</groupId>
      <artifactId>esep-reconcile</artifactId>
    </dependency>
    <dependency>
      <groupId>org.xerial</groupId>
      <artifactId>sqlite-jdbc</artifactId>
    </dependency>
    <dependency>
      <groupId>org.postgresql</groupId>
      <artifactId>postgresql</artifactId>
    </dependency>
    <dependency>
      <groupId>org.checkerframework</groupId>
      <artifactId>checker-qual</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>kz.esep</groupId>
      <artifactId>esep-testkit</artifactId>
    </dependency>
    <dependency>
      <groupId>kz.esep</groupId>
      <artifactId>esep-export</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>kz.esep</groupId>
      <artifactId>esep-kase-derivatives</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- It compiles edited schemas without Maven, and invents documents. -->
    <dependency>
      <groupId>kz.esep</groupId>
      <artifactId>esep-owner</artifactId>
      <version>${revision}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
