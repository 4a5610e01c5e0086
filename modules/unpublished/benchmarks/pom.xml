<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>kz.esep</groupId>
    <artifactId>esep-parent</artifactId>
    <version>${revision}</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>esep-benchmarks</artifactId>
  <description>Measures Esep against Xerces, JAXB and xmllint.</description>

  <properties>
    <esep.unpublished>true</esep.unpublished>
  </properties>

  <dependencies>
    <dependency>
      <groupId>kz.esep</groupId>
      <artifactId>esep-kase-clearing</artifactId>
    </dependency>
    <dependency>
      <groupId>kz.esep</groupId>
      <artifactId>esep-kase-derivatives</artifactId>
    </dependency>
    <dependency>
      <groupId>kz.esep</groupId>
      <artifactId>esep-export</artifactId>
    </dependency>
    <dependency>
      <groupId>kz.esep</groupId>
      <artifactId>esep-orders</artifactId>
    </dependency>
    <dependency>
      <groupId>kz.esep</groupId>
      <artifactId>esep-archive</artifactId>
    </dependency>
    <dependency>
      <groupId>kz.esep</groupId>
      <artifactId>esep-testkit</artifactId>
      <scope>compile</scope>
    </dependency>
    <!-- The test kit starts PostgreSQL with it, and the parent keeps it to tests. -->
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>1.37</version>
    </dependency>
    <dependency>
      <groupId>xerces</groupId>
      <artifactId>xercesImpl</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>1.37</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
