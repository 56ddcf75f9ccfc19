<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.tartandb</groupId>
    <artifactId>tartan-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tartan-jdbc</artifactId>
  <name>Tartan JDBC driver</name>
  <description>The JDBC driver for Tartan, an embedded SQL database in pure Java.</description>

  <dependencies>
    <dependency>
      <groupId>io.tartandb</groupId>
      <artifactId>tartan-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.xerial</groupId>
      <artifactId>sqlite-jdbc</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
