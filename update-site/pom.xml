<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cashmatch</groupId>
    <artifactId>cashmatch</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.cashmatch.update-site</artifactId>
  <name>CashMatch update site</name>
  <packaging>eclipse-repository</packaging>

  <dependencies>
    <dependency>
      <groupId>org.cashmatch</groupId>
      <artifactId>org.cashmatch.nodes</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cashmatch</groupId>
      <artifactId>org.cashmatch.feature</artifactId>
      <version>${project.version}</version>
      <type>eclipse-feature</type>
    </dependency>
  </dependencies>

  <repositories>
    <repository>
      <id>knime-names</id>
      <layout>p2</layout>
      <url>${project.baseUri}../plugin/knime-api/p2</url>
    </repository>
  </repositories>

  <build>
    <finalName>cashmatch-update-site</finalName>
    <resources>
      <resource>
        <directory>../plugin/core/src/main/resources/licences</directory>
        <targetPath>licences</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <id>install-the-zip</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>director</goal>
            </goals>
            <configuration>
              <repositories>jar:${project.baseUri}target/${project.build.finalName}.zip!/,${project.baseUri}../plugin/knime-api/p2</repositories>
              <installIUs>org.cashmatch.feature.feature.group</installIUs>
              <destination>${project.build.directory}/installed</destination>
              <profile>scratch</profile>
              <installFeatures>true</installFeatures>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
