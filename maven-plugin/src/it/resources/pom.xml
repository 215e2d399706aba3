<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.acme</groupId>
    <artifactId>consumer</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>resources</artifactId>
  <description>Resources that the plugin cannot see from its phase: one added later, and another module's.</description>
  <packaging>pom</packaging>

  <modules>
    <module>library</module>
    <module>program</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <!-- Maven 3.8's, which replaces a copy only if it is older than the original. -->
        <artifactId>maven-resources-plugin</artifactId>
        <version>2.6</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
    </plugins>
  </build>
</project>
