<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.alea</groupId><artifactId>alea-bundles</artifactId><version>1.0.0</version></parent>

  <artifactId>alea-charts</artifactId>
  <name>Alea charts</name>
  <description>Draws charts as SVG, PNG and terminal text</description>

  <dependencies>
    <dependency><groupId>org.alea</groupId><artifactId>alea-contracts</artifactId></dependency>
    <dependency><groupId>org.alea</groupId><artifactId>alea-testing</artifactId><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration>
          <!-- Only PNG needs javax.imageio, so the bundle must start on a Java without it. -->
          <bnd><![CDATA[
            Bundle-SymbolicName: org.alea.charts
            Import-Package: javax.imageio.*;resolution:=optional, *
            -removeheaders: Bundle-DocURL, Bundle-SCM
            -noimportjava: true
            -noextraheaders: true
          ]]></bnd>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
