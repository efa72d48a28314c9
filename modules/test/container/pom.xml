<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rowcol</groupId>
    <artifactId>rowcol</artifactId>
    <version>1.0.0</version>
    <relativePath>../../..</relativePath>
  </parent>
  <artifactId>org.rowcol.test.container</artifactId>
  <description>Tests of the built workbench: command line, shell, deployment, kit and products</description>
  <dependencies>
    <dependency>
      <groupId>org.rowcol</groupId>
      <artifactId>org.rowcol.test.support</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.rowcol</groupId>
      <artifactId>rowcol-runtime</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <type>pom</type>
    </dependency>
  </dependencies>
</project>
