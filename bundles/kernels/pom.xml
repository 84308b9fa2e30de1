<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.alea</groupId><artifactId>alea-bundles</artifactId><version>1.0.0</version></parent>

  <artifactId>alea-kernels</artifactId>
  <name>Alea kernels</name>
  <description>Arithmetic on blocks of doubles, on the vector path and its plain twin</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <!-- The vector classes, which are reached only by name, are compiled apart: the incubator module cannot be
             used with a release flag, and javac 17 has no way to silence its warning about it. -->
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <excludes><exclude>**/Vector*.java</exclude></excludes>
            </configuration>
          </execution>
          <execution>
            <id>compile-vectors</id>
            <goals><goal>compile</goal></goals>
            <configuration>
              <includes><include>**/Vector*.java</include></includes>
              <release combine.self="override"/>
              <source>17</source>
              <target>17</target>
              <showWarnings>false</showWarnings>
              <compilerArgs><arg>--add-modules=jdk.incubator.vector</arg></compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
