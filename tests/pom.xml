<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.planwright</groupId>
    <artifactId>planwright</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <properties>
    <warnings.fail>false</warnings.fail>
    <leakRounds>20</leakRounds>
    <seedsOption/>
    <!-- As in the product. On few cores the optimising compiler takes more from the tests than it gives back. -->
    <quickJvm>-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=128m -XX:+UseSerialGC -Xms512m</quickJvm>
  </properties>

  <modules>
    <module>org.planwright.fixtures</module>
    <!-- The longest first, so that it runs beside the others. -->
    <module>org.planwright.ui.tests</module>
    <module>org.planwright.core.tests</module>
    <module>org.planwright.storage.tests</module>
    <module>org.planwright.exchange.tests</module>
    <module>org.planwright.team.tests</module>
    <module>org.planwright.risks.tests</module>
    <module>org.planwright.cli.tests</module>
    <module>org.planwright.share.tests</module>
    <module>org.planwright.chart.tests</module>
    <module>org.planwright.bench</module>
  </modules>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-surefire-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <argLine>${quickJvm} ${seedsOption}</argLine>
            <runOrder>alphabetical</runOrder>
            <trimStackTrace>false</trimStackTrace>
            <forkedProcessTimeoutInSeconds>900</forkedProcessTimeoutInSeconds>
            <systemProperties>
              <planwright.root>${root}</planwright.root>
              <planwright.leakRounds>${leakRounds}</planwright.leakRounds>
            </systemProperties>
            <environmentVariables>
              <PLANWRIGHT_HOME>${project.build.directory}/profile</PLANWRIGHT_HOME>
            </environmentVariables>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- Tycho passes none of Maven's properties on to the tests. -->
    <profile>
      <id>seeds</id>
      <activation>
        <property>
          <name>planwright.seeds</name>
        </property>
      </activation>
      <properties>
        <seedsOption>-Dplanwright.seeds=${planwright.seeds}</seedsOption>
      </properties>
    </profile>
  </profiles>
</project>
