<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.acme</groupId>
    <artifactId>consumer</artifactId>
    <version>1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>jdtls</artifactId>
  <description>Import, edits and full builds in Eclipse's language server, which the script drives.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <groupId>dev.interp</groupId>
        <artifactId>interp-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
              <goal>test-generate</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
