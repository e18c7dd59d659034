<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tannery</groupId>
    <artifactId>tannery-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>tannery-sim</artifactId>
  <description>The Verilator harness, Monte Carlo simulation, and the checks of encoders.</description>

  <dependencies>
    <dependency>
      <groupId>org.tannery</groupId>
      <artifactId>tannery-generator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
  </dependencies>
</project>
