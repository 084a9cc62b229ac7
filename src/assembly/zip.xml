<?xml version="1.0" encoding="UTF-8"?>
<!-- The zip to publish: the three jars, the macros, and a page on where to put them. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>zip</id>
  <formats>
    <format>zip</format>
  </formats>
  <files>
    <file>
      <source>src/assembly/INSTALL.txt</source>
      <filtered>true</filtered>
    </file>
    <file>
      <source>${project.build.directory}/${project.build.finalName}.jar</source>
    </file>
    <file>
      <source>${imagej.jar}</source>
    </file>
    <file>
      <source>${project.build.directory}/${project.build.finalName}-cli.jar</source>
    </file>
    <file>
      <source>LICENSE</source>
    </file>
    <file>
      <source>CITATION.cff</source>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>macros</directory>
    </fileSet>
  </fileSets>
</assembly>
