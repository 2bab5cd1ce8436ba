<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.conditions</groupId>
    <artifactId>conditions-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>conditions-starter</artifactId>
  <name>Conditions Starter</name>
  <description>The one dependency that an application adds.</description>

  <properties>
    <module.name>dev.conditions.starter</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.conditions</groupId>
      <artifactId>conditions-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.conditions</groupId>
      <artifactId>conditions-autoconfigure</artifactId>
    </dependency>
  </dependencies>
</project>
