<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.bitroot</groupId>
    <artifactId>bitroot-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>bitroot-examples</artifactId>
  <name>Bitroot examples</name>
  <description>Short programs that use only the public API.</description>

  <properties>
    <not.a.library>true</not.a.library>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.bitroot</groupId>
      <artifactId>bitroot-curves</artifactId>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
    </dependency>
  </dependencies>

</project>
