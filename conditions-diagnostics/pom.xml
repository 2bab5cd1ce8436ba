<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.conditions</groupId>
    <artifactId>conditions-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>conditions-diagnostics</artifactId>
  <name>Conditions Diagnostics</name>
  <description>The model of a context's wiring, and all that reads it. It has no public API and registers nothing.</description>

  <properties>
    <module.name>dev.conditions.diagnostics</module.name>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.conditions</groupId>
      <artifactId>conditions-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-test</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-validation</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-web</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-jdbc</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.h2database</groupId>
      <artifactId>h2</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- For SARIF's schema, and a validator. -->
    <dependency>
      <groupId>com.contrastsecurity</groupId>
      <artifactId>java-sarif</artifactId>
      <version>2.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>1.5.9</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The tests of the modules above compile the fixtures too. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <root>${project.basedir}/src/fixtures/java</root>
                <root>${project.basedir}/../conditions-core/src/fixtures/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The artifacts against which StartersTests checks the table. They are read, and on no class path. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <phase>process-test-resources</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <skip>${maven.test.skip}</skip>
              <outputDirectory>${project.build.directory}/boot4</outputDirectory>
              <stripVersion>true</stripVersion>
              <overWriteReleases>true</overWriteReleases>
              <artifactItems>
                <artifactItem><groupId>org.springframework.boot</groupId><artifactId>spring-boot</artifactId><version>${boot4.version}</version></artifactItem>
                <artifactItem><groupId>org.springframework.boot</groupId><artifactId>spring-boot-restclient</artifactId><version>${boot4.version}</version></artifactItem>
                <artifactItem><groupId>org.springframework.boot</groupId><artifactId>spring-boot-webclient</artifactId><version>${boot4.version}</version></artifactItem>
                <artifactItem><groupId>org.springframework.boot</groupId><artifactId>spring-boot-flyway</artifactId><version>${boot4.version}</version></artifactItem>
                <artifactItem><groupId>org.springframework.boot</groupId><artifactId>spring-boot-liquibase</artifactId><version>${boot4.version}</version></artifactItem>
                <artifactItem><groupId>org.springframework.boot</groupId><artifactId>spring-boot-mail</artifactId><version>${boot4.version}</version></artifactItem>
                <artifactItem><groupId>org.springframework.boot</groupId><artifactId>spring-boot-kafka</artifactId><version>${boot4.version}</version></artifactItem>
                <artifactItem><groupId>org.springframework.boot</groupId><artifactId>spring-boot-cache</artifactId><version>${boot4.version}</version></artifactItem>
                <artifactItem><groupId>org.springframework.boot</groupId><artifactId>spring-boot-jdbc</artifactId><version>${boot4.version}</version></artifactItem>
                <artifactItem><groupId>org.springframework.boot</groupId><artifactId>spring-boot-gson</artifactId><version>${boot4.version}</version></artifactItem>
                <artifactItem><groupId>org.springframework.boot</groupId><artifactId>spring-boot-jackson2</artifactId><version>${boot4.version}</version></artifactItem>
                <artifactItem><groupId>org.springframework.boot</groupId><artifactId>spring-boot-security</artifactId><version>${boot4.version}</version></artifactItem>
                <artifactItem><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-restclient</artifactId><version>${boot4.version}</version><type>pom</type></artifactItem>
                <artifactItem><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-webclient</artifactId><version>${boot4.version}</version><type>pom</type></artifactItem>
                <artifactItem><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-flyway</artifactId><version>${boot4.version}</version><type>pom</type></artifactItem>
                <artifactItem><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-liquibase</artifactId><version>${boot4.version}</version><type>pom</type></artifactItem>
                <artifactItem><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-mail</artifactId><version>${boot4.version}</version><type>pom</type></artifactItem>
                <artifactItem><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-kafka</artifactId><version>${boot4.version}</version><type>pom</type></artifactItem>
                <artifactItem><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-cache</artifactId><version>${boot4.version}</version><type>pom</type></artifactItem>
                <artifactItem><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-jdbc</artifactId><version>${boot4.version}</version><type>pom</type></artifactItem>
                <artifactItem><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-gson</artifactId><version>${boot4.version}</version><type>pom</type></artifactItem>
                <artifactItem><groupId>org.springframework</groupId><artifactId>spring-context-support</artifactId></artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
