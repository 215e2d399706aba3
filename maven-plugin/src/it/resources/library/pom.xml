<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.acme</groupId>
    <artifactId>resources</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>library</artifactId>
</project>
