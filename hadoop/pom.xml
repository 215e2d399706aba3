<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.interp</groupId>
    <artifactId>interp-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>interp-hadoop</artifactId>
  <name>Interp coder for Hadoop</name>
  <description>A raw erasure coder for the rs codec of HDFS, in plain Java.</description>

  <properties>
    <maven.compiler.release>8</maven.compiler.release>
    <hadoop.version>3.5.0</hadoop.version>
    <hadoop.oldest>3.3.6</hadoop.oldest>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.interp</groupId>
      <artifactId>interp-shard</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.interp</groupId>
      <artifactId>interp-runtime</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.hadoop</groupId>
      <artifactId>hadoop-client-api</artifactId>
      <version>${hadoop.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.hadoop</groupId>
      <artifactId>hadoop-client-runtime</artifactId>
      <version>${hadoop.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.hadoop</groupId>
      <artifactId>hadoop-client-minicluster</artifactId>
      <version>${hadoop.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- MiniDFSCluster loads it without declaring it. -->
      <groupId>org.mockito</groupId>
      <artifactId>mockito-core</artifactId>
      <version>4.11.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- Hadoop's own tests of raw coders, which are written for JUnit 4. -->
      <groupId>org.apache.hadoop</groupId>
      <artifactId>hadoop-common</artifactId>
      <version>${hadoop.oldest}</version>
      <type>test-jar</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.junit.vintage</groupId>
      <artifactId>junit-vintage-engine</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <!-- Newer compilers warn that Java 8 is old. -->
            <arg>-Xlint:-options</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Most of a cluster's code runs once, so optimizing it only takes time. -->
          <argLine>-XX:TieredStopAtLevel=1</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Runs the tests again on Java 8 and the oldest Hadoop, with each of Interp's two jars alone. -->
      <id>java8</id>
      <activation>
        <property>
          <name>env.JAVA8_HOME</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>java8-shard</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <jvm>${env.JAVA8_HOME}/bin/java</jvm>
                  <reportNameSuffix>java8-shard</reportNameSuffix>
                  <classpathDependencyExcludes>dev.interp:interp-runtime,org.apache.hadoop:hadoop-client-*,commons-logging:commons-logging,org.xerial.snappy:snappy-java</classpathDependencyExcludes>
                  <additionalClasspathDependencies>
                    <dependency>
                      <groupId>org.apache.hadoop</groupId>
                      <artifactId>hadoop-client-minicluster</artifactId>
                      <version>${hadoop.oldest}</version>
                    </dependency>
                    <dependency>
                      <!-- Its cluster loads this without declaring it. -->
                      <groupId>ch.qos.reload4j</groupId>
                      <artifactId>reload4j</artifactId>
                      <version>1.2.22</version>
                    </dependency>
                  </additionalClasspathDependencies>
                </configuration>
              </execution>
              <execution>
                <id>java8-runtime</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <jvm>${env.JAVA8_HOME}/bin/java</jvm>
                  <reportNameSuffix>java8-runtime</reportNameSuffix>
                  <excludes>**/ClusterTest.java</excludes>
                  <classpathDependencyExcludes>dev.interp:interp-shard,org.apache.hadoop:hadoop-client-*,commons-logging:commons-logging,org.xerial.snappy:snappy-java</classpathDependencyExcludes>
                  <additionalClasspathDependencies>
                    <dependency>
                      <groupId>org.apache.hadoop</groupId>
                      <artifactId>hadoop-client-runtime</artifactId>
                      <version>${hadoop.oldest}</version>
                    </dependency>
                  </additionalClasspathDependencies>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
