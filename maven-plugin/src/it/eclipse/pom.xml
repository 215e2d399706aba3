<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.acme</groupId>
    <artifactId>consumer</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>eclipse</artifactId>
  <description>The Eclipse compiler, through an edit.</description>

  <dependencies>
    <dependency>
      <groupId>dev.interp</groupId>
      <artifactId>interp-processor</artifactId>
      <version>@project.version@</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerId>eclipse</compilerId>
        </configuration>
        <dependencies>
          <dependency>
            <!-- Debian's Maven 3.8.7 cannot load the later adapters, which are built for Java 17. -->
            <groupId>org.codehaus.plexus</groupId>
            <artifactId>plexus-compiler-eclipse</artifactId>
            <version>2.13.0</version>
          </dependency>
          <dependency>
            <groupId>org.eclipse.jdt</groupId>
            <artifactId>ecj</artifactId>
            <version>3.44.0</version>
          </dependency>
        </dependencies>
      </plugin>
      <plugin>
        <groupId>dev.interp</groupId>
        <artifactId>interp-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
