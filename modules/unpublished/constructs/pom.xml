<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>kz.esep</groupId>
    <artifactId>esep-parent</artifactId>
    <version>${revision}</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>esep-constructs</artifactId>
  <description>Invented schemas with every XSD construct, taken through generation, reading and the exports.</description>

  <properties>
    <esep.unpublished>true</esep.unpublished>
  </properties>

  <dependencies>
    <dependency>
      <groupId>kz.esep</groupId>
      <artifactId>esep-core</artifactId>
    </dependency>
    <dependency>
      <groupId>kz.esep</groupId>
      <artifactId>esep-export</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>kz.esep</groupId>
      <artifactId>esep-orders</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>kz.esep</groupId>
      <artifactId>esep-testkit</artifactId>
    </dependency>
    <dependency>
      <groupId>kz.esep</groupId>
      <artifactId>esep-generator-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi-ooxml</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- Only for the order. The command waits for the desk too. So the two are built side by side, when a core is free. -->
    <dependency>
      <groupId>kz.esep</groupId>
      <artifactId>esep-desk</artifactId>
      <version>${revision}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>kz.esep</groupId>
        <artifactId>esep-generator</artifactId>
        <configuration>
          <schemas>${project.basedir}/src/test/schemas</schemas>
          <module>constructs</module>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>jaxb2-maven-plugin</artifactId>
        <configuration>
          <xjbSources combine.self="override">
            <xjbSource>${esep.root}/bindings/shared.xjb</xjbSource>
          </xjbSources>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
