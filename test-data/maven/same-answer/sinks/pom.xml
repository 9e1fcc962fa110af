<?xml version="1.0" encoding="UTF-8"?>
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sample</groupId>
    <artifactId>same-answer</artifactId>
    <version>1</version>
  </parent>
  <artifactId>sinks</artifactId>
</project>
