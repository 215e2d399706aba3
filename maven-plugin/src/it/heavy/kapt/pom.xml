<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.acme</groupId>
    <artifactId>consumer</artifactId>
    <version>1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>kapt</artifactId>
  <description>Kotlin's kapt, which runs before Maven copies the resources.</description>

  <properties>
    <kotlin.version>2.2.20</kotlin.version>
    <kotlin.compiler.daemon>false</kotlin.compiler.daemon>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jetbrains.kotlin</groupId>
      <artifactId>kotlin-stdlib</artifactId>
      <version>${kotlin.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.jetbrains.kotlin</groupId>
        <artifactId>kotlin-maven-plugin</artifactId>
        <version>${kotlin.version}</version>
        <extensions>true</extensions>
        <configuration>
          <annotationProcessorPaths>
            <annotationProcessorPath>
              <groupId>dev.interp</groupId>
              <artifactId>interp-processor</artifactId>
              <version>@project.version@</version>
            </annotationProcessorPath>
          </annotationProcessorPaths>
          <annotationProcessorArgs>
            <annotationProcessorArg>interp.dir=${project.basedir}/src/main/polynomials</annotationProcessorArg>
          </annotationProcessorArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <proc>none</proc>
        </configuration>
      </plugin>
      <plugin>
        <groupId>dev.interp</groupId>
        <artifactId>interp-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
