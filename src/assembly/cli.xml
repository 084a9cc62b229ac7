<?xml version="1.0" encoding="UTF-8"?>
<!-- The -cli jar: everything but the Fiji commands, with its libraries unpacked beside it. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>cli</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <containerDescriptorHandlers>
    <containerDescriptorHandler>
      <handlerName>metaInf-services</handlerName>
    </containerDescriptorHandler>
  </containerDescriptorHandlers>
  <fileSets>
    <fileSet>
      <directory>${project.build.outputDirectory}</directory>
      <outputDirectory/>
      <excludes>
        <exclude>org/maxmintiling/fiji/**</exclude>
        <exclude>META-INF/json/**</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>src/assembly/licences</directory>
      <outputDirectory>META-INF/maxmin-tiling</outputDirectory>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <useTransitiveFiltering>true</useTransitiveFiltering>
      <excludes>
        <exclude>org.scijava:scijava-common</exclude>
      </excludes>
      <unpack>true</unpack>
      <unpackOptions>
        <excludes>
          <exclude>**/module-info.class</exclude>
          <exclude>LICENSE.txt</exclude>
          <!-- Parquet's copy of Apache-2.0. THIRD-PARTY.txt has its notices. -->
          <exclude>META-INF/LICENSE*</exclude>
          <exclude>META-INF/NOTICE*</exclude>
          <!-- 2 MB that Parquet needs only to write. -->
          <exclude>shaded/parquet/it/**</exclude>
          <exclude>shaded/parquet/net/**</exclude>
        </excludes>
      </unpackOptions>
    </dependencySet>
    <!-- At the top of the jar, this licence would seem to cover all of it. -->
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>gov.nasa.gsfc.heasarc:nom-tam-fits</include>
      </includes>
      <outputDirectory>META-INF/nom-tam-fits</outputDirectory>
      <unpack>true</unpack>
      <unpackOptions>
        <includes>
          <include>LICENSE.txt</include>
        </includes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
