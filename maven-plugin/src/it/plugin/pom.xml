<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.acme</groupId>
    <artifactId>consumer</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>plugin</artifactId>
  <description>The plugin without the processor, through edits and a deletion.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.self="override"/>
        </configuration>
      </plugin>
      <plugin>
        <groupId>dev.interp</groupId>
        <artifactId>interp-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
