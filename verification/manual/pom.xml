<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.npi</groupId>
    <artifactId>npi-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>npi-manual</artifactId>
  <name>NPI checks: manual</name>
  <description>Runs the commands and the Java examples of the README and the manual.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
    <japicmp.skip>true</japicmp.skip>
    <jar.skipIfEmpty>true</jar.skipIfEmpty>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.npi</groupId>
      <artifactId>npi-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.npi</groupId>
      <artifactId>npi-competing-risks</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.npi</groupId>
      <artifactId>npi-censoring</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.npi</groupId>
      <artifactId>npi-combine</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.npi</groupId>
      <artifactId>npi-precedence</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.npi</groupId>
      <artifactId>npi-forecast</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.npi</groupId>
      <artifactId>npi-systems</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.npi</groupId>
      <artifactId>npi-io</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.npi</groupId>
      <artifactId>npi-report</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.npi</groupId>
      <artifactId>npi-cli</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
