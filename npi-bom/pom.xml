<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.npi</groupId>
  <artifactId>npi-bom</artifactId>
  <version>0.2.0</version>
  <packaging>pom</packaging>
  <name>NPI bill of materials</name>
  <description>Every published NPI artifact at one version. It has no parent, so importing it manages nothing else.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.npi</groupId>
        <artifactId>npi-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.npi</groupId>
        <artifactId>npi-competing-risks</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.npi</groupId>
        <artifactId>npi-censoring</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.npi</groupId>
        <artifactId>npi-combine</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.npi</groupId>
        <artifactId>npi-precedence</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.npi</groupId>
        <artifactId>npi-forecast</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.npi</groupId>
        <artifactId>npi-systems</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.npi</groupId>
        <artifactId>npi-io</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.npi</groupId>
        <artifactId>npi-report</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.npi</groupId>
        <artifactId>npi-cli</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.npi</groupId>
        <artifactId>npi-spark</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <!-- There is nothing to format here, but "mvn spotless:apply" needs every module to know the plugin. -->
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>
</project>
