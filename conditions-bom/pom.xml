<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose version of Boot would reach every project that imports it. -->
  <groupId>dev.conditions</groupId>
  <artifactId>conditions-bom</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <name>Conditions BOM</name>
  <description>One version for all modules, whose internals depend on each other.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.conditions</groupId>
        <artifactId>conditions-autoconfigure</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.conditions</groupId>
        <artifactId>conditions-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.conditions</groupId>
        <artifactId>conditions-deployment</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.conditions</groupId>
        <artifactId>conditions-diagnostics</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.conditions</groupId>
        <artifactId>conditions-starter</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.conditions</groupId>
        <artifactId>conditions-test</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>
</project>
