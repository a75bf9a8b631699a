<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>

  <files>
    <file>
      <source>src/archive/bin/fsig</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/archive/bin/fsig.cmd</source>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>crlf</lineEnding>
    </file>
    <file>
      <source>${project.build.directory}/library/fsig.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
    <!-- One script serves both shells. -->
    <file>
      <source>${project.build.directory}/completion.sh</source>
      <outputDirectory>completion</outputDirectory>
      <destName>fsig.bash</destName>
      <lineEnding>lf</lineEnding>
    </file>
    <file>
      <source>${project.build.directory}/completion.sh</source>
      <outputDirectory>completion</outputDirectory>
      <destName>fsig.zsh</destName>
      <lineEnding>lf</lineEnding>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>src/archive</directory>
      <outputDirectory/>
      <includes>
        <include>lib/**</include>
        <include>licenses/**</include>
      </includes>
    </fileSet>
    <fileSet>
      <outputDirectory/>
      <includes>
        <include>README.md</include>
        <include>CHANGELOG.md</include>
        <include>LICENSE</include>
        <include>NOTICE</include>
        <include>docs/**</include>
        <include>rules/**</include>
        <include>corpus/**</include>
      </includes>
      <excludes>
        <exclude>**/target/**</exclude>
      </excludes>
    </fileSet>
  </fileSets>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
    </dependencySet>
  </dependencySets>
</assembly>
