<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.interp</groupId>
    <artifactId>interp-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>interp-runtime</artifactId>
  <name>Interp runtime</name>
  <description>The @Interpolate annotation, field arithmetic and interpolation at run time.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <!-- Linking the first invokedynamic of a JVM takes longer than most calls. -->
            <arg>-XDstringConcat=inline</arg>
          </compilerArgs>
        </configuration>
        <executions>
          <execution>
            <!-- The classes of interp-shard run on Java 8 from this jar too, whichever comes first. -->
            <id>java8</id>
            <phase>process-classes</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <release>8</release>
              <proc>none</proc>
              <compilerArgs combine.self="override">
                <arg>-Xlint:-options</arg>
              </compilerArgs>
              <includes>
                <include>dev/interp/shard/*.java</include>
                <include>dev/interp/internal/shard/*.java</include>
                <include>dev/interp/internal/WarmUp.java</include>
                <include>dev/interp/InconsistentValuesException.java</include>
                <include>dev/interp/field/BinaryField.java</include>
                <include>dev/interp/field/Field.java</include>
              </includes>
            </configuration>
          </execution>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <!-- The tests ask the JVM for its flags, which the module itself may not. -->
              <useModulePath>false</useModulePath>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <!-- Inflating the classes measured an eighth of a short first call. -->
            <compress>false</compress>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <!-- The kernels on doubles have a twin for processors with no fused multiply-add. -->
            <id>without-fma</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>-XX:-UseFMA</argLine>
              <groups>doubles</groups>
              <reportNameSuffix>without-fma</reportNameSuffix>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- mvn -Pmutation -pl runtime test-compile pitest:mutationCoverage
           A survivor runs every test that reaches it, so narrowing both properties saves time. -->
      <id>mutation</id>
      <properties>
        <mutation.classes>dev.interp.field.*,dev.interp.internal.kernel.word.*,dev.interp.internal.kernel.integer.*,dev.interp.method.*</mutation.classes>
        <mutation.tests>dev.interp.*</mutation.tests>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <configuration>
              <targetClasses>${mutation.classes}</targetClasses>
              <targetTests>${mutation.tests}</targetTests>
              <excludedGroups>long</excludedGroups>
              <threads>1</threads>
              <timeoutConstant>1500</timeoutConstant>
              <!-- Each mutant discards compiled code, and each test would start jqwik anew. -->
              <jvmArgs>-Xmx512m,-XX:TieredStopAtLevel=1,-XX:+UseSerialGC</jvmArgs>
              <classpathDependencyExcludes>net.jqwik:jqwik-engine</classpathDependencyExcludes>
              <outputFormats>HTML,CSV</outputFormats>
            </configuration>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
