<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.npi</groupId>
    <artifactId>npi-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>npi-spark</artifactId>
  <name>NPI on Spark</name>
  <description>Runs any analysis for each key of a Spark Dataset.</description>

  <properties>
    <spark.version>4.3.0</spark.version>
    <!-- The Guava that Spark 4.3 ships, so that the tests run core beside it. -->
    <spark.guava.version>33.6.0-jre</spark.guava.version>
    <spark.opens>--add-opens=java.base/java.util=ALL-UNNAMED --add-opens=java.base/sun.nio.ch=ALL-UNNAMED --add-opens=java.base/java.nio=ALL-UNNAMED --add-opens=java.base/java.lang.invoke=ALL-UNNAMED --add-opens=java.base/sun.util.calendar=ALL-UNNAMED</spark.opens>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.npi</groupId>
      <artifactId>npi-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
      <version>${spark.guava.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.npi</groupId>
      <artifactId>npi-competing-risks</artifactId>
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
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <!-- Spark's jars name annotations and paths that they do not bring. -->
            <arg>-Xlint:-classfile,-path</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <!-- Spark's jars split packages, so no descriptor can require them. -->
              <Automatic-Module-Name>dev.npi.spark</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <version>3.12.0</version>
        <configuration>
          <legacyMode>true</legacyMode>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <!-- A Spark installation, for the cluster test and for submitting examples/spark. -->
            <id>spark-home</id>
            <phase>process-test-resources</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <excludeGroupIds>dev.npi,org.junit,org.assertj,net.jqwik</excludeGroupIds>
              <outputDirectory>${project.build.directory}/spark-home/jars</outputDirectory>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-XX:TieredStopAtLevel=1 ${spark.opens}</argLine>
          <reuseForks>false</reuseForks>
          <environmentVariables>
            <SPARK_HOME>${project.build.directory}/spark-home</SPARK_HOME>
            <SPARK_SCALA_VERSION>2.13</SPARK_SCALA_VERSION>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
          </environmentVariables>
          <excludes>
            <exclude>ConnectTest</exclude>
          </excludes>
        </configuration>
        <executions>
          <execution>
            <!-- The Connect client has classes of the same names as Spark's, so it needs a class path of its own. -->
            <id>connect</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <test>ConnectTest</test>
              <classpathDependencyExcludes>org.apache.spark:*</classpathDependencyExcludes>
              <additionalClasspathDependencies>
                <dependency>
                  <groupId>org.apache.spark</groupId>
                  <artifactId>spark-connect-client-jvm_2.13</artifactId>
                  <version>${spark.version}</version>
                </dependency>
              </additionalClasspathDependencies>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
