<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rowcol</groupId>
    <artifactId>rowcol</artifactId>
    <version>1.0.0</version>
    <relativePath>../../..</relativePath>
  </parent>
  <artifactId>org.rowcol.core.simulation</artifactId>
  <description>Sets what the physics predicts against what was wanted</description>
  <dependencies>
    <dependency>
      <groupId>org.rowcol</groupId>
      <artifactId>org.rowcol.core.physics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.rowcol</groupId>
      <artifactId>org.rowcol.core.image</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
