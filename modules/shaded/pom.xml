<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>kz.esep</groupId>
    <artifactId>esep-parent</artifactId>
    <version>${revision}</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>esep-shaded</artifactId>
  <description>Esep's private copies of Xerces, Woodstox and two check digit routines of Commons Validator.</description>

  <properties>
    <esep.javadoc.skip>true</esep.javadoc.skip>
  </properties>

  <!-- Optional, so that the originals and their service files reach no one's class path. -->
  <dependencies>
    <dependency>
      <groupId>xerces</groupId>
      <artifactId>xercesImpl</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.woodstox</groupId>
      <artifactId>woodstox-core</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>commons-validator</groupId>
      <artifactId>commons-validator</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>

  <!-- The copies go into target/classes, and not only into the jar, so that `mvn compile` and `mvn test` find them. -->
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- A new version alone does not compile this module again, so its descriptor would keep the last one. -->
          <useModuleVersion>false</useModuleVersion>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/relocated.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <excludes>
                  <exclude>kz.esep:*</exclude>
                  <exclude>org.jspecify:*</exclude>
                </excludes>
              </artifactSet>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <includes>
                    <include>org/apache/xerces/**</include>
                    <include>org/apache/xml/serialize/**</include>
                    <include>com/ctc/wstx/**</include>
                    <include>org/codehaus/stax2/**</include>
                    <include>org/apache/commons/validator/GenericValidator.class</include>
                    <include>org/apache/commons/validator/routines/**</include>
                  </includes>
                  <excludes>
                    <exclude>com/ctc/wstx/shaded/**</exclude>
                    <exclude>com/ctc/wstx/msv/**</exclude>
                    <exclude>**/osgi/**</exclude>
                  </excludes>
                </filter>
              </filters>
              <relocations>
                <relocation>
                  <pattern>org.apache.xerces</pattern>
                  <shadedPattern>kz.esep.shaded.xerces</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.xml.serialize</pattern>
                  <shadedPattern>kz.esep.shaded.serialize</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.ctc.wstx</pattern>
                  <shadedPattern>kz.esep.shaded.wstx</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.codehaus.stax2</pattern>
                  <shadedPattern>kz.esep.shaded.stax2</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.commons.validator</pattern>
                  <shadedPattern>kz.esep.shaded.validator</shadedPattern>
                </relocation>
              </relocations>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>process-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <!-- Unchanged files keep their time stamps, or every other module would be compiled again. -->
              <target>
                <unzip src="${project.build.directory}/relocated.jar" dest="${project.build.directory}/relocated"/>
                <copy todir="${project.build.outputDirectory}" overwrite="true">
                  <fileset dir="${project.build.directory}/relocated" includes="kz/**">
                    <different targetdir="${project.build.outputDirectory}" ignoreFileTimes="true"/>
                  </fileset>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
