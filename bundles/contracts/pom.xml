<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.alea</groupId><artifactId>alea-bundles</artifactId><version>1.0.0</version></parent>

  <artifactId>alea-contracts</artifactId>
  <name>Alea contracts</name>
  <description>What Alea's own bundles ask of each other</description>

  <dependencies>
    <dependency><groupId>org.alea</groupId><artifactId>alea-api</artifactId></dependency>
  </dependencies>
</project>
