<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.weir</groupId>
    <artifactId>weir</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>weir-dashboard-service</artifactId>
  <description>The read API, the list of stocks and their gauges.</description>

  <properties>
    <weir.image.skip>false</weir.image.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.weir</groupId>
      <artifactId>weir-web</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.weir</groupId>
      <artifactId>weir-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.weir</groupId>
      <artifactId>weir-report</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.smallrye</groupId>
        <artifactId>jandex-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
