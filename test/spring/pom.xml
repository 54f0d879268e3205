<?xml version="1.0" encoding="UTF-8"?>
<!-- Only lists the modules. None inherits from it, so a guide can print a module's pom.xml whole. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>spring-example</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>

  <modules>
    <module>api-contract</module>
    <module>generics-customizer</module>
    <module>customer-service</module>
    <module>customer-client</module>
    <module>catalog-service</module>
    <module>ticket-service</module>
    <module>hal-service</module>
  </modules>

  <profiles>
    <!-- Its build runs the client command, from the folder in this property. -->
    <profile>
      <id>with-generator</id>
      <activation>
        <property>
          <name>api.generator</name>
        </property>
      </activation>
      <modules>
        <module>billing-app</module>
      </modules>
    </profile>
  </profiles>
</project>
