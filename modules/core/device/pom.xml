<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rowcol</groupId>
    <artifactId>rowcol</artifactId>
    <version>1.0.0</version>
    <relativePath>../../..</relativePath>
  </parent>
  <artifactId>org.rowcol.core.device</artifactId>
  <description>The host client of the boards</description>
  <dependencies>
    <dependency>
      <groupId>org.rowcol</groupId>
      <artifactId>org.rowcol.core.commands</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fazecast</groupId>
      <artifactId>jSerialComm</artifactId>
      <version>2.11.4</version>
    </dependency>
  </dependencies>
</project>
