<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rowcol</groupId>
    <artifactId>rowcol</artifactId>
    <version>1.0.0</version>
    <relativePath>../../..</relativePath>
  </parent>
  <artifactId>org.rowcol.core.report</artifactId>
  <description>Findings and the HTML reports</description>
  <dependencies>
    <dependency>
      <groupId>org.rowcol</groupId>
      <artifactId>org.rowcol.core.simulation</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>uplot</artifactId>
      <version>1.6.30</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
