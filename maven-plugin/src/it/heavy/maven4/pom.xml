<project xmlns="http://maven.apache.org/POM/4.1.0">
  <modelVersion>4.1.0</modelVersion>
  <parent>
    <groupId>com.acme</groupId>
    <artifactId>consumer</artifactId>
    <version>1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>maven4</artifactId>
  <description>Maven 4's compiler plugin, which compiles only what it holds to be stale, and its sources.</description>

  <build>
    <sources>
      <source>
        <lang>resources</lang>
        <directory>polynomials</directory>
      </source>
    </sources>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>4.0.0-beta-4</version>
      </plugin>
      <plugin>
        <groupId>dev.interp</groupId>
        <artifactId>interp-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
