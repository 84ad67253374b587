<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.spindrift</groupId>
    <artifactId>spindrift</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>interop</artifactId>
  <description>The choice of compute device.</description>

  <dependencies>
    <dependency>
      <groupId>dev.spindrift</groupId>
      <artifactId>core-sim</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
