<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>tropic</groupId>
  <artifactId>tropic-spark-home</artifactId>
  <version>0</version>
  <packaging>pom</packaging>
  <description>Fetches Spark for spark/run. It stands alone, so that Spark gets its own libraries' versions.</description>

  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_${scala}</artifactId>
      <version>${spark}</version>
    </dependency>
  </dependencies>
</project>
