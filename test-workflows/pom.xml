<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cashmatch</groupId>
    <artifactId>cashmatch</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>cashmatch-test-workflows</artifactId>
  <name>CashMatch test workflows</name>

  <dependencies>
    <!-- Only so that the site is built first. -->
    <dependency>
      <groupId>org.cashmatch</groupId>
      <artifactId>org.cashmatch.update-site</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- The parameter classes are reflected on, for which their supertypes must load. None of their code runs. -->
    <dependency>
      <groupId>org.cashmatch</groupId>
      <artifactId>org.cashmatch.nodes</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.cashmatch</groupId>
      <artifactId>knime-api</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-tree</artifactId>
      <version>9.9.1</version>
      <scope>test</scope>
    </dependency>
    <!-- Unlike javac 17, it reads the class files of a KNIME that needs a newer Java. -->
    <dependency>
      <groupId>org.eclipse.jdt</groupId>
      <artifactId>ecj</artifactId>
      <version>3.41.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.equinox.launcher</artifactId>
      <version>1.6.900</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>pack-the-examples</id>
            <phase>generate-test-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete file="target/cashmatch-examples.knar" quiet="true"/>
                <zip destfile="target/cashmatch-examples.knar">
                  <zipfileset dir="../examples" prefix="CashMatch examples" excludes="README.md"/>
                </zip>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>say-what-was-skipped</id>
            <phase>verify</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target unless="knime.home">
                <echo level="warning">SKIPPED, for want of KNIME: the check of knime-api, the workflows, the dialogs, cancelling and loading saved settings.</echo>
                <echo level="warning">To run them, add -Dknime.home=DIR. See docs/testing.md.</echo>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>time-the-nodes</id>
            <phase>verify</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target if="timing">
                <fail unless="knime.home" message="-Dtiming needs a KNIME. Add -Dknime.home=DIR."/>
                <java classname="org.cashmatch.workflows.timing.Timing" classpathref="maven.test.classpath"
                      dir="${project.basedir}" fork="true" failonerror="true">
                  <syspropertyset>
                    <propertyref prefix="knime."/>
                  </syspropertyset>
                  <arg value="${timing}"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- src/knime/java runs inside KNIME. The tests compile it, since only they have KNIME's jars. -->
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <configuration>
          <java>
            <includes>
              <include>src/*/java/**/*.java</include>
            </includes>
          </java>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <configuration>
          <sourceDirectories>
            <sourceDirectory>src/knime/java</sourceDirectory>
          </sourceDirectories>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
