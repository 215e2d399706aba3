<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.interp</groupId>
    <artifactId>interp-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>interp-cli</artifactId>
  <name>Interp command</name>
  <description>The interp command, as one jar.</description>

  <properties>
    <!-- picocli sets the fields that carry its annotations. -->
    <errorprone.options>-XepOpt:NullAway:ExcludedFieldAnnotations=picocli</errorprone.options>
    <!-- These tests are too short to repay the optimizing compiler. -->
    <argLine>-XX:TieredStopAtLevel=1</argLine>
    <!-- Failsafe does not read -DskipTests itself. -->
    <skipTests>false</skipTests>
    <skipITs>${skipTests}</skipITs>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.interp</groupId>
      <artifactId>interp-processor</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.lsp4j</groupId>
      <artifactId>org.eclipse.lsp4j</artifactId>
      <version>1.0.0</version>
    </dependency>
    <dependency>
      <!-- LSP4J asks for a range of versions, which would make the build vary with its date. -->
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.15.0</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>interp</finalName>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <!-- LSP4J's jars lack the text of their licence, which this one has. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>licence</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.codehaus.mojo</groupId>
                  <artifactId>license-maven-plugin</artifactId>
                  <version>${licence.texts.version}</version>
                  <includes>META-INF/licenses/epl_only_v2/license.txt</includes>
                  <overWrite>true</overWrite>
                  <outputDirectory>${project.build.outputDirectory}</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.MergeFileMapper>
                      <targetName>META-INF/EPL-2.0-LICENSE</targetName>
                    </org.codehaus.plexus.components.io.filemappers.MergeFileMapper>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <!-- The processor's jar already holds the grammar and its libraries. -->
                <includes>
                  <include>dev.interp:interp-processor</include>
                  <include>dev.interp:interp-runtime</include>
                  <include>info.picocli:picocli</include>
                  <include>org.eclipse.lsp4j:*</include>
                  <include>com.google.code.gson:gson</include>
                </includes>
              </artifactSet>
              <relocations>
                <!-- The jar also serves as an annotation processor, beside others in one loader. -->
                <relocation>
                  <pattern>org.eclipse.lsp4j</pattern>
                  <shadedPattern>dev.interp.shaded.lsp4j</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.google.gson</pattern>
                  <shadedPattern>dev.interp.shaded.lsp4j.gson</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>about.html</pattern>
                  <shadedPattern>META-INF/NOTICE-LSP4J.html</shadedPattern>
                  <rawString>true</rawString>
                </relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/ECLIPSE_.*</exclude>
                    <exclude>META-INF/proguard/**</exclude>
                  </excludes>
                </filter>
                <filter>
                  <!-- Both of LSP4J's jars have the same notice. -->
                  <artifact>org.eclipse.lsp4j:org.eclipse.lsp4j.jsonrpc</artifact>
                  <excludes>
                    <exclude>about.html</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>dev.interp.cli.Main</mainClass>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/THIRD-PARTY.txt</resource>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <!-- The tests start interp.jar themselves. -->
          <classesDirectory>${project.build.outputDirectory}</classesDirectory>
          <systemPropertyVariables>
            <interp.root>${maven.multiModuleProjectDirectory}</interp.root>
            <interp.version>${project.version}</interp.version>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
