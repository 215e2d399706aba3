<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.interp</groupId>
    <artifactId>interp-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>interp-release</artifactId>
  <packaging>pom</packaging>
  <name>Interp release</name>
  <description>Packs what the other modules have staged into one bundle.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <unpublished>true</unpublished>
  </properties>

  <!-- Only to come last in the reactor. -->
  <dependencies>
    <dependency>
      <groupId>dev.interp</groupId>
      <artifactId>interp-shard</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.interp</groupId>
      <artifactId>interp-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.interp</groupId>
      <artifactId>interp-maven-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.interp</groupId>
      <artifactId>dev.interp.gradle.plugin</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>deploy</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <zip destfile="${project.build.directory}/interp-${project.version}-bundle.zip"
                    basedir="${staging}" includes="**/${project.version}/*" excludes="**/*.asc.*"
                    filesonly="true" whenempty="fail"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
