<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.borrowcheck</groupId>
    <artifactId>borrowcheck-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>borrowcheck-runtime</artifactId>
  <name>BorrowCheck runtime</name>
  <description>Guarded state, borrowed references and arenas, which BorrowCheck checks.</description>

  <properties>
    <maven.compiler.release>8</maven.compiler.release>
    <maven.compiler.testRelease>17</maven.compiler.testRelease>
    <!-- Javadoc takes no exports beside 'release'. -->
    <javadoc.access/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.borrowcheck</groupId>
      <artifactId>borrowcheck-annotations</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
