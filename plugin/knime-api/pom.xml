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
  <artifactId>knime-api</artifactId>
  <name>Declarations of KNIME's API</name>
  <description>
    The types and members of KNIME 5.8 that the nodes use, so that they compile without KNIME's jars, which are not
    on Maven Central. Nothing here runs or is shipped: methods are native so that they need no body, and constructors
    that are not public or protected only hide the default one.
  </description>
</project>
