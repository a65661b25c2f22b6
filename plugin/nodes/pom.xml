<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cashmatch</groupId>
    <artifactId>cashmatch</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.cashmatch.nodes</artifactId>
  <name>CashMatch nodes</name>

  <dependencies>
    <dependency>
      <groupId>org.cashmatch</groupId>
      <artifactId>org.cashmatch.core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.cashmatch</groupId>
      <artifactId>knime-api</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.felix</groupId>
        <artifactId>maven-bundle-plugin</artifactId>
        <configuration>
          <instructions>
            <Bundle-SymbolicName>${project.artifactId};singleton:=true</Bundle-SymbolicName>
            <Export-Package>!*</Export-Package>
            <Private-Package>org.cashmatch.nodes.*</Private-Package>
            <Import-Package>org.cashmatch.core.*,!*</Import-Package>
            <!-- KNIME's packages have no versions, and some are split between bundles, so they cannot be imported.
                 The file handling bundle of KNIME 5.8 has version 5.6. -->
            <Require-Bundle>
              org.knime.core;bundle-version="[5.8.0,6.0.0)",
              org.knime.core.ui;bundle-version="[5.8.0,6.0.0)",
              org.knime.time;bundle-version="[5.8.0,6.0.0)",
              org.knime.filehandling.core;bundle-version="[5.6.0,6.0.0)"
            </Require-Bundle>
            <_fixupmessages>"Host org.knime";is:=ignore</_fixupmessages>
          </instructions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
