<?xml version="1.0" encoding="UTF-8"?>
<!-- A reactor that has never been built and knows nothing of BorrowCheck. -->
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>sample</groupId>
  <artifactId>library</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>catalogue</module>
    <module>loans</module>
  </modules>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
