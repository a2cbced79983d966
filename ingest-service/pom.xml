<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.weir</groupId>
    <artifactId>weir</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>weir-ingest-service</artifactId>
  <description>Validates submissions, keeps each stock's ledger and asks for a run.</description>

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
      <groupId>org.apache.kafka</groupId>
      <artifactId>kafka-streams</artifactId>
      <exclusions>
        <!-- The ledger's store is in memory, so these 70 MB of native code are never loaded. -->
        <exclusion>
          <groupId>org.rocksdb</groupId>
          <artifactId>rocksdbjni</artifactId>
        </exclusion>
      </exclusions>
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
