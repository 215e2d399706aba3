<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.acme</groupId>
    <artifactId>consumer</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>strict</artifactId>
  <description>Every kind of field under -Xlint:all -Werror, in a module that reads only the runtime.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs>
            <arg>-Xlint:all</arg>
            <arg>-Werror</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <groupId>dev.interp</groupId>
        <artifactId>interp-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
