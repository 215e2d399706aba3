<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.interp</groupId>
    <artifactId>interp-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>interp-maven-plugin</artifactId>
  <packaging>maven-plugin</packaging>
  <name>Interp Maven plugin</name>
  <description>Generates classes from .interp files and keeps annotated classes current.</description>

  <prerequisites>
    <maven>${maven.api.version}</maven>
  </prerequisites>

  <properties>
    <maven.api.version>3.6.3</maven.api.version>
    <maven.plugin.tools.version>3.16.0</maven.plugin.tools.version>
    <skipTests>false</skipTests>
    <invoker.skip>${skipTests}</invoker.skip>
    <invoker.parallelThreads>2</invoker.parallelThreads>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.interp</groupId>
      <artifactId>interp-processor</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-core</artifactId>
      <version>${maven.api.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-plugin-api</artifactId>
      <version>${maven.api.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven.plugin-tools</groupId>
      <artifactId>maven-plugin-annotations</artifactId>
      <version>${maven.plugin.tools.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.codehaus.plexus</groupId>
      <artifactId>plexus-build-api</artifactId>
      <version>1.2.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- Listed first, so that it runs before the descriptor in the same phase. -->
        <artifactId>maven-compiler-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-plugin-plugin</artifactId>
        <version>${maven.plugin.tools.version}</version>
        <configuration>
          <goalPrefix>interp</goalPrefix>
        </configuration>
        <executions>
          <execution>
            <!-- Early, so that the examples can use the plugin in a plain `mvn compile`. -->
            <id>default-descriptor</id>
            <phase>compile</phase>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <interp.version>${project.version}</interp.version>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.10.1</version>
        <configuration>
          <cloneProjectsTo>${project.build.directory}/it</cloneProjectsTo>
          <localRepositoryPath>${project.build.directory}/local-repository</localRepositoryPath>
          <settingsFile>src/it/settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <goals>compile</goals>
          <mavenOpts>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</mavenOpts>
          <postBuildHookScript>verify</postBuildHookScript>
          <streamLogsOnFailures>true</streamLogsOnFailures>
          <addTestClassPath>true</addTestClassPath>
          <!-- One project fills the repository first; Maven 3.8 does not lock it for others. -->
          <setupIncludes>quickstart/pom.xml</setupIncludes>
          <scriptVariables>
            <runtimeJar>${project.build.directory}/local-repository/dev/interp/interp-runtime/${project.version}/interp-runtime-${project.version}.jar</runtimeJar>
          </scriptVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Also the consumers that need large downloads or other programs. -->
      <id>heavy</id>
      <properties>
        <newest.maven.version>4.0.0-rc-5</newest.maven.version>
        <!-- One or more programs, with commas between them. -->
        <interp.gradle>gradle</interp.gradle>
        <!-- The homes of a JDK 8 and a JDK 25, likewise, unless Gradle finds them itself. -->
        <interp.jdks/>
        <!-- Eclipse's language server, and a Java 21 or later to run it. -->
        <interp.jdtls>jdtls</interp.jdtls>
        <interp.jdtls.java>java</interp.jdtls.java>
      </properties>
      <dependencies>
        <dependency>
          <groupId>dev.interp</groupId>
          <artifactId>interp-cli</artifactId>
          <version>${project.version}</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>dev.interp</groupId>
          <artifactId>dev.interp.gradle.plugin</artifactId>
          <version>${project.version}</version>
          <type>pom</type>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <phase>pre-integration-test</phase>
                <goals>
                  <goal>unpack</goal>
                </goals>
                <configuration>
                  <outputDirectory>${project.build.directory}</outputDirectory>
                  <artifactItems>
                    <artifactItem>
                      <groupId>org.apache.maven</groupId>
                      <artifactId>apache-maven</artifactId>
                      <version>${maven.api.version}</version>
                      <classifier>bin</classifier>
                      <type>tar.gz</type>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.apache.maven</groupId>
                      <artifactId>apache-maven</artifactId>
                      <version>${newest.maven.version}</version>
                      <classifier>bin</classifier>
                      <type>tar.gz</type>
                    </artifactItem>
                  </artifactItems>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-invoker-plugin</artifactId>
            <configuration>
              <extraArtifacts>
                <extraArtifact>dev.interp:interp-cli:${project.version}</extraArtifact>
                <extraArtifact>dev.interp:dev.interp.gradle.plugin:${project.version}:pom</extraArtifact>
              </extraArtifacts>
              <pomIncludes>
                <pomInclude>*/pom.xml</pomInclude>
                <pomInclude>heavy/*/pom.xml</pomInclude>
              </pomIncludes>
              <scriptVariables>
                <gradle>${interp.gradle}</gradle>
                <jdks>${interp.jdks}</jdks>
                <jdtls>${interp.jdtls}</jdtls>
                <jdtlsJava>${interp.jdtls.java}</jdtlsJava>
              </scriptVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!-- This profile and this property leave the class that the consumers need uncompiled. -->
      <id>demo</id>
      <activation>
        <property>
          <name>maven.test.skip</name>
        </property>
      </activation>
      <properties>
        <invoker.skip>${maven.test.skip}</invoker.skip>
      </properties>
    </profile>
  </profiles>
</project>
