<?xml version="1.0" encoding="UTF-8"?>
<!-- Binds 'check', and lists a module that does not name it as its parent. -->
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>sample</groupId>
  <artifactId>aggregator</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>door</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.borrowcheck</groupId>
        <artifactId>borrowcheck-maven-plugin</artifactId>
        <version>@project.version@</version>
        <executions>
          <execution>
            <phase>validate</phase>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
