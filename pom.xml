<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.openhab.addons.bundles</groupId>
  <artifactId>org.openhab.binding.ledpanel</artifactId>
  <version>1.1.0</version>
  <packaging>bundle</packaging>

  <name>openHAB Add-ons :: Bundles :: LED Panel Binding</name>
  <description>Drives LED display and keypad chips from GPIO lines.</description>

  <licenses>
    <license>
      <name>EPL-2.0</name>
      <url>https://www.eclipse.org/legal/epl-2.0/</url>
    </license>
  </licenses>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.reporting.outputEncoding>UTF-8</project.reporting.outputEncoding>

    <!-- JNA, SLF4J and the OSGi services have openHAB 4.3's versions, the oldest that the bundle must run with. -->
    <openhab.version>4.3.11</openhab.version>
    <jna.version>5.14.0</jna.version>
    <slf4j.version>2.0.12</slf4j.version>
    <!-- Pi4J 3 needs Java 21, which rules out openHAB 4.3. -->
    <pi4j.version>2.8.0</pi4j.version>
    <jmh.version>1.37</jmh.version>
    <!-- openHAB's code style and static analysis. 0.18 needs Maven 3.9. -->
    <sat.version>0.17.0</sat.version>

    <stand-in.skip>false</stand-in.skip>
  </properties>

  <dependencies>
    <!-- Embedded in the bundle and in the tool -->
    <dependency>
      <groupId>com.pi4j</groupId>
      <artifactId>pi4j-core</artifactId>
      <version>${pi4j.version}</version>
    </dependency>
    <dependency>
      <groupId>com.pi4j</groupId>
      <artifactId>pi4j-library-gpiod</artifactId>
      <version>${pi4j.version}</version>
    </dependency>

    <!-- Only in the tool: openHAB brings its own -->
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <version>${jna.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <version>${slf4j.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <version>${slf4j.version}</version>
      <scope>runtime</scope>
    </dependency>

    <dependency>
      <groupId>com.fazecast</groupId>
      <artifactId>jSerialComm</artifactId>
      <version>2.11.4</version>
    </dependency>

    <!-- Never packaged -->
    <dependency>
      <groupId>javax.measure</groupId>
      <artifactId>unit-api</artifactId>
      <version>2.2</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jdt</groupId>
      <artifactId>org.eclipse.jdt.annotation</artifactId>
      <version>2.2.600</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.osgi</artifactId>
      <version>3.18.600</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.util.function</artifactId>
      <version>1.2.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.util.promise</artifactId>
      <version>1.3.0</version>
      <scope>provided</scope>
    </dependency>

    <!-- Tests and benchmarks -->
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.11.4</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-core</artifactId>
      <version>5.20.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.scr</artifactId>
      <version>2.2.6</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
      <version>2.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.4.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>exec-maven-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
      </plugins>
    </pluginManagement>

    <plugins>
      <!-- Compiling -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.0</version>
        <executions>
          <execution>
            <id>stand-in</id>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <skipAddSource>${stand-in.skip}</skipAddSource>
              <sources>
                <source>src/openhab-api/java</source>
              </sources>
            </configuration>
          </execution>
          <execution>
            <!-- Compiled with the binding, whose tables it reads, and packaged in neither jar. -->
            <id>generator</id>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>src/generator/java</source>
              </sources>
            </configuration>
          </execution>
          <execution>
            <id>feature</id>
            <goals>
              <goal>attach-artifact</goal>
            </goals>
            <configuration>
              <artifacts>
                <artifact>
                  <file>${project.build.directory}/feature/feature.xml</file>
                  <type>xml</type>
                  <classifier>features</classifier>
                </artifact>
              </artifacts>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.13.0</version>
        <configuration>
          <proc>none</proc>
          <!-- Stack traces keep their lines. The names of local variables would add a tenth to the bundle's classes. -->
          <debuglevel>lines,source</debuglevel>
        </configuration>
      </plugin>

      <!-- Packaging -->
      <plugin>
        <groupId>org.apache.felix</groupId>
        <artifactId>maven-bundle-plugin</artifactId>
        <version>6.0.0</version>
        <extensions>true</extensions>
        <configuration>
          <obrRepository>NONE</obrRepository>
          <instructions>
            <Bundle-SymbolicName>${project.artifactId}</Bundle-SymbolicName>
            <Export-Package>!*</Export-Package>
            <Private-Package>
              !org.openhab.binding.ledpanel.internal.tool.*,
              org.openhab.binding.ledpanel.internal.*
            </Private-Package>
            <!-- The ranges admit both openHAB 4.3 and 5.x. -->
            <Import-Package>
              !org.eclipse.jdt.annotation,
              org.openhab.core.io.transport.serial;version=!;resolution:=optional,
              javax.imageio.*;resolution:=optional,
              org.w3c.dom;resolution:=optional,
              org.openhab.*;version=!,
              com.sun.jna.*;version="[5.14,6)",
              org.slf4j.*;version="[1.7,3)",
              *
            </Import-Package>
            <!-- The serial feature may be installed after the bundle has started. -->
            <DynamicImport-Package>org.openhab.core.io.transport.serial</DynamicImport-Package>
            <!-- Pi4J's jars stay whole, with their own notices, and users can replace libgpiod as its licence asks. -->
            <Embed-Dependency>*;groupId=com.pi4j</Embed-Dependency>
            <Embed-Directory>lib</Embed-Directory>
            <Include-Resource>{maven-resources},META-INF/LICENSE=LICENSE,META-INF/NOTICE=NOTICE,META-INF/licenses=licenses</Include-Resource>
            <_donotcopy>.*/internal/tool/.*</_donotcopy>
            <_noimportjava>true</_noimportjava>
            <_removeheaders>Embed-*,Embedded-Artifacts,Include-Resource,Private-Package</_removeheaders>
          </instructions>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <executions>
          <execution>
            <id>tool</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>config/tool/assembly.xml</descriptor>
              </descriptors>
              <finalName>ledpanel</finalName>
              <archive>
                <manifest>
                  <mainClass>org.openhab.binding.ledpanel.internal.tool.LedPanelTool</mainClass>
                  <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
                </manifest>
                <manifestEntries>
                  <!-- Java 24 and later warn when JNA or Pi4J loads a library without this. -->
                  <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                </manifestEntries>
              </archive>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
        <executions>
          <execution>
            <id>feature</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/feature</outputDirectory>
              <resources>
                <resource>
                  <directory>feature</directory>
                  <filtering>true</filtering>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>xml-maven-plugin</artifactId>
        <version>1.1.0</version>
        <dependencies>
          <dependency>
            <groupId>org.apache.karaf.features</groupId>
            <artifactId>org.apache.karaf.features.core</artifactId>
            <version>4.4.6</version>
            <exclusions>
              <exclusion>
                <groupId>*</groupId>
                <artifactId>*</artifactId>
              </exclusion>
            </exclusions>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <id>feature</id>
            <phase>package</phase>
            <goals>
              <goal>validate</goal>
            </goals>
            <configuration>
              <validationSets>
                <validationSet>
                  <dir>${project.build.directory}/feature</dir>
                  <systemId>org/apache/karaf/features/karaf-features-1.6.0.xsd</systemId>
                </validationSet>
              </validationSets>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <!-- Tests -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.2</version>
        <configuration>
          <environmentVariables>
            <LEDPANEL_TEST_CODES>family=12</LEDPANEL_TEST_CODES>
          </environmentVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.2</version>
        <configuration>
          <!-- The default is the bundle, which lacks the tool and the stand-in. -->
          <classesDirectory>${project.build.outputDirectory}</classesDirectory>
          <!-- -Dopenhab.bundles=DIR reaches the tests as well, like any property on the command line. -->
          <systemPropertyVariables>
            <ledpanel.bundle>${project.build.directory}/${project.build.finalName}.jar</ledpanel.bundle>
            <ledpanel.kar>${project.build.directory}/${project.build.finalName}.kar</ledpanel.kar>
            <ledpanel.version>${project.version}</ledpanel.version>
            <ledpanel.tool>${project.build.directory}/ledpanel-tool.jar</ledpanel.tool>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>

      <!-- Checks -->
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.10.3</version>
        <dependencies>
          <dependency>
            <groupId>org.openhab.tools</groupId>
            <artifactId>openhab-codestyle</artifactId>
            <version>${sat.version}</version>
          </dependency>
        </dependencies>
        <configuration>
          <java>
            <includes>
              <include>src/**/*.java</include>
            </includes>
            <eclipse>
              <version>4.33</version>
              <file>openhab_codestyle.xml</file>
            </eclipse>
            <removeUnusedImports>
              <engine>cleanthat-javaparser-unnecessaryimport</engine>
            </removeUnusedImports>
            <importOrder>
              <order>\#,java,javax,org,com,net,</order>
            </importOrder>
            <licenseHeader>
              <file>config/license-header.txt</file>
            </licenseHeader>
            <endWithNewline/>
          </java>
        </configuration>
        <executions>
          <execution>
            <id>format</id>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <dependencies>
          <dependency>
            <groupId>org.eclipse.jdt</groupId>
            <artifactId>ecj</artifactId>
            <!-- 3.43 and 3.46 reject a record whose accessor implements a non-null method. -->
            <version>3.42.0</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <!-- A kar is a Maven repository in a jar. Karaf's own plugin would fetch much of Karaf to zip two files. -->
            <id>kar</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="kar" value="${project.build.directory}/${project.build.finalName}.kar"/>
                <property name="entry"
                  value="repository/org/openhab/addons/bundles/${project.artifactId}/${project.version}/${project.artifactId}-${project.version}"/>
                <jar destfile="${kar}" filesonly="true">
                  <zipfileset file="${project.build.directory}/feature/feature.xml" fullpath="${entry}-features.xml"/>
                  <zipfileset file="${project.build.directory}/${project.build.finalName}.jar" fullpath="${entry}.jar"/>
                </jar>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>null-analysis</id>
            <phase>verify</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <java classname="org.eclipse.jdt.internal.compiler.batch.Main" classpathref="maven.plugin.classpath"
                  fork="true" failonerror="true" taskname="ecj">
                  <arg line="--release ${maven.compiler.release} -encoding UTF-8 -proc:none -d none"/>
                  <arg value="-properties"/>
                  <arg file="config/null-analysis.properties"/>
                  <arg value="-annotationpath"/>
                  <arg file="config/null-annotations"/>
                  <arg value="-classpath"/>
                  <arg pathref="maven.compile.classpath"/>
                  <arg file="${project.build.sourceDirectory}"/>
                  <arg file="src/generator/java"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!--
        openHAB's static analysis: its Checkstyle checks, its PMD rules and SpotBugs with the SLF4J detectors.
        Its own Maven plugin is not used, since that passes builds with warnings and downloads schemas as it runs.
      -->
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <version>3.6.0</version>
        <dependencies>
          <dependency>
            <groupId>com.puppycrawl.tools</groupId>
            <artifactId>checkstyle</artifactId>
            <version>10.17.0</version>
          </dependency>
          <dependency>
            <groupId>org.openhab.tools.sat.custom-checks</groupId>
            <artifactId>checkstyle</artifactId>
            <version>${sat.version}</version>
          </dependency>
        </dependencies>
        <configuration>
          <configLocation>config/checkstyle.xml</configLocation>
          <sourceDirectories>
            <sourceDirectory>src</sourceDirectory>
          </sourceDirectories>
          <includes>**/*.java,main/resources/OH-INF/**/*.xml</includes>
          <includeResources>false</includeResources>
          <includeTestResources>false</includeTestResources>
          <!-- The OH-INF checks compare files with each other, so none may be skipped as unchanged. -->
          <cacheFile/>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-pmd-plugin</artifactId>
        <version>3.28.0</version>
        <dependencies>
          <dependency>
            <groupId>org.openhab.tools.sat</groupId>
            <artifactId>sat-plugin</artifactId>
            <version>${sat.version}</version>
            <exclusions>
              <exclusion>
                <groupId>*</groupId>
                <artifactId>*</artifactId>
              </exclusion>
            </exclusions>
          </dependency>
        </dependencies>
        <configuration>
          <rulesets>
            <ruleset>config/pmd.xml</ruleset>
          </rulesets>
          <includeTests>true</includeTests>
          <analysisCache>true</analysisCache>
          <linkXRef>false</linkXRef>
          <printFailingErrors>true</printFailingErrors>
          <skipPmdError>false</skipPmdError>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>com.github.spotbugs</groupId>
        <artifactId>spotbugs-maven-plugin</artifactId>
        <version>4.9.8.1</version>
        <configuration>
          <includeTests>true</includeTests>
          <excludeFilterFile>config/spotbugs-exclusions.xml</excludeFilterFile>
          <plugins>
            <plugin>
              <groupId>jp.skypencil.findbugs.slf4j</groupId>
              <artifactId>bug-pattern</artifactId>
              <version>1.5.0</version>
            </plugin>
          </plugins>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- mvn -Pchecks: formatter, null analysis and linters, without tests or packaging. -->
    <profile>
      <id>checks</id>
      <build>
        <defaultGoal>test-compile spotless:check antrun:run@null-analysis checkstyle:check pmd:check spotbugs:check</defaultGoal>
      </build>
    </profile>

    <!-- mvn -Pgenerate: rewrites OH-INF and the tables of docs/reference.md. -->
    <profile>
      <id>generate</id>
      <build>
        <defaultGoal>compile exec:java@generate</defaultGoal>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>generate</id>
                <configuration>
                  <mainClass>org.openhab.binding.ledpanel.generator.Generator</mainClass>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- mvn -Popenhab verify: against openHAB's real API. Name its repository in your settings.xml. -->
    <profile>
      <id>openhab</id>
      <properties>
        <stand-in.skip>true</stand-in.skip>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.openhab.core.bundles</groupId>
          <artifactId>org.openhab.core</artifactId>
          <version>${openhab.version}</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.openhab.core.bundles</groupId>
          <artifactId>org.openhab.core.automation</artifactId>
          <version>${openhab.version}</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.openhab.core.bundles</groupId>
          <artifactId>org.openhab.core.config.core</artifactId>
          <version>${openhab.version}</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.openhab.core.bundles</groupId>
          <artifactId>org.openhab.core.io.console</artifactId>
          <version>${openhab.version}</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.openhab.core.bundles</groupId>
          <artifactId>org.openhab.core.io.transport.serial</artifactId>
          <version>${openhab.version}</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.openhab.core.bundles</groupId>
          <artifactId>org.openhab.core.thing</artifactId>
          <version>${openhab.version}</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.openhab.core.bundles</groupId>
          <artifactId>org.openhab.core.transform</artifactId>
          <version>${openhab.version}</version>
          <scope>provided</scope>
        </dependency>
        <!-- openHAB's quantities need these, and its own POMs do not pass them on. -->
        <dependency>
          <groupId>tech.units</groupId>
          <artifactId>indriya</artifactId>
          <version>2.2</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>si.uom</groupId>
          <artifactId>si-units</artifactId>
          <version>2.1</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <!-- Classes compiled against one API must never meet another. -->
        <directory>${project.basedir}/target/openhab-${openhab.version}</directory>
      </build>
    </profile>

    <!-- mvn -Pbenchmark: runs the benchmarks. -Dbenchmark.args="..." passes arguments. -->
    <profile>
      <id>benchmark</id>
      <properties>
        <benchmark.args/>
        <pico.firmware/>
        <board.emulator/>
      </properties>
      <build>
        <defaultGoal>test-compile exec:exec@benchmark</defaultGoal>
        <!-- Keeps the classes that JMH generates away from the tests and the linters. -->
        <directory>${project.basedir}/target/benchmark</directory>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <proc combine.self="override"/>
                  <annotationProcessorPaths>
                    <path>
                      <groupId>org.openjdk.jmh</groupId>
                      <artifactId>jmh-generator-annprocess</artifactId>
                      <version>${jmh.version}</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>benchmark</id>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <classpathScope>test</classpathScope>
                  <commandlineArgs>-Dpico.firmware=${pico.firmware} -Dboard.emulator=${board.emulator} -classpath %classpath org.openhab.binding.ledpanel.benchmark.Benchmarks ${benchmark.args}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
