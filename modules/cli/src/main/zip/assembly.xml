<?xml version="1.0" encoding="UTF-8"?>
<!-- The zip for people without a checkout. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>desk</id>
  <formats>
    <format>zip</format>
  </formats>
  <baseDirectory>esep-${project.version}</baseDirectory>
  <files>
    <file>
      <source>${project.build.directory}/${project.build.finalName}-all.jar</source>
      <destName>esep.jar</destName>
      <fileMode>0644</fileMode>
    </file>
    <file>
      <source>src/main/zip/esep</source>
      <lineEnding>unix</lineEnding>
      <fileMode>0755</fileMode>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>src/main/zip</directory>
      <outputDirectory/>
      <includes>
        <include>*.cmd</include>
        <include>*.txt</include>
      </includes>
      <lineEnding>crlf</lineEnding>
      <fileMode>0644</fileMode>
    </fileSet>
  </fileSets>
</assembly>
