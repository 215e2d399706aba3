<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.acme</groupId>
    <artifactId>consumer</artifactId>
    <version>1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>gradle</artifactId>
  <description>The plugin on each Gradle, and the recipes of release 0.1.0; the script runs them.</description>
  <packaging>pom</packaging>
</project>
