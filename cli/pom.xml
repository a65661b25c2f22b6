<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cashmatch</groupId>
    <artifactId>cashmatch</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>cashmatch-cli</artifactId>
  <name>CashMatch command line</name>

  <dependencies>
    <dependency>
      <groupId>org.cashmatch</groupId>
      <artifactId>org.cashmatch.core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>pack-the-command-line</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="top" value="cashmatch-${project.version}"/>
                <delete dir="target" includes="cashmatch.jar,cashmatch-*.zip"/>
                <!-- Core's jar also holds its libraries, for OSGi. Here they lie beside it. -->
                <jar destfile="target/cashmatch.jar" basedir="target/classes">
                  <zipfileset src="${org.cashmatch:org.cashmatch.core:jar}" includes="org/**"/>
                </jar>
                <zip destfile="target/${top}.zip">
                  <zipfileset dir="src/dist" prefix="${top}" filemode="755"/>
                  <zipfileset dir=".." prefix="${top}" includes="README.md,docs/**,examples/**"/>
                  <zipfileset file="target/cashmatch.jar" prefix="${top}/lib"/>
                  <mappedresources>
                    <path refid="maven.runtime.classpath"/>
                    <chainedmapper>
                      <flattenmapper/>
                      <regexpmapper from="^(?!org\.cashmatch).*\.jar$$" to="${top}/lib/\0"/>
                    </chainedmapper>
                  </mappedresources>
                </zip>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.4</version>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
            <configuration>
              <systemPropertyVariables>
                <archive>cashmatch-${project.version}</archive>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
