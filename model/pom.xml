<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.octavo</groupId>
    <artifactId>octavo-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>octavo-model</artifactId>
  <name>Octavo model</name>

  <dependencies>
    <!-- Optional: only regex search needs it, and the exported library needs nothing but the JDK. -->
    <dependency>
      <groupId>com.google.re2j</groupId>
      <artifactId>re2j</artifactId>
      <version>${re2j.version}</version>
      <optional>true</optional>
    </dependency>
    <!-- Optional likewise: only the bookmark store needs it. -->
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>${gson.version}</version>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>
