<?xml version="1.0" encoding="UTF-8"?>
<!-- The ledpanel tool: the panel code without openHAB, and the libraries that it needs. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>tool</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>

  <fileSets>
    <fileSet>
      <directory>${project.build.outputDirectory}</directory>
      <outputDirectory>.</outputDirectory>
      <excludes>
        <exclude>org/openhab/binding/ledpanel/internal/action/**</exclude>
        <exclude>org/openhab/binding/ledpanel/internal/console/**</exclude>
        <exclude>org/openhab/binding/ledpanel/internal/handler/**</exclude>
        <exclude>org/openhab/binding/ledpanel/generator/**</exclude>
        <exclude>org/openhab/core/**</exclude>
        <exclude>META-INF/**</exclude>
        <exclude>OH-INF/**</exclude>
        <exclude>OSGI-INF/**</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/licenses</directory>
      <outputDirectory>META-INF/licenses</outputDirectory>
    </fileSet>
  </fileSets>

  <files>
    <file>
      <source>${project.basedir}/LICENSE</source>
      <outputDirectory>META-INF</outputDirectory>
    </file>
    <file>
      <source>${project.basedir}/NOTICE</source>
      <outputDirectory>META-INF</outputDirectory>
    </file>
    <file>
      <source>${project.basedir}/config/tool/simplelogger.properties</source>
    </file>
  </files>

  <dependencySets>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <unpack>true</unpack>
      <unpackOptions>
        <excludes>
          <!-- The libraries' licences would overwrite each other. They are in META-INF/licenses instead. -->
          <exclude>LICENSE.txt</exclude>
          <exclude>NOTICE.txt</exclude>
          <exclude>README.md</exclude>
          <exclude>META-INF/AL2.0</exclude>
          <exclude>META-INF/LGPL2.1</exclude>
          <exclude>META-INF/LICENSE*</exclude>
          <exclude>META-INF/maven/**</exclude>
          <exclude>META-INF/versions/**</exclude>
          <exclude>module-info.class</exclude>
          <!-- JNA serves only Linux's GPIO device. -->
          <exclude>%regex[com/sun/jna/(aix|darwin|freebsd|openbsd|sunos|win32)-.*]</exclude>
        </excludes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
