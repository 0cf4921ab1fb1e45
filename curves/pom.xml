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

  <artifactId>bitroot-curves</artifactId>
  <name>Bitroot curves</name>
  <description>The certified topology of plane algebraic curves.</description>

  <dependencies>
    <dependency>
      <groupId>org.bitroot</groupId>
      <artifactId>bitroot-isolate</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>
