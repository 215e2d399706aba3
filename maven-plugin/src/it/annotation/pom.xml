<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.acme</groupId>
    <artifactId>consumer</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>annotation</artifactId>
  <description>
    The three forms without the plugin, and what an edit then does. An ANTLR that cannot read our
    parser comes first on the processor path.
  </description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.self="override">
            <path>
              <groupId>org.antlr</groupId>
              <artifactId>antlr4-runtime</artifactId>
              <version>4.9.3</version>
            </path>
            <path>
              <groupId>dev.interp</groupId>
              <artifactId>interp-processor</artifactId>
              <version>@project.version@</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
