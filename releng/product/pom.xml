<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.planwright</groupId>
    <artifactId>planwright</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.planwright.product</artifactId>
  <packaging>eclipse-repository</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <skipArchive>true</skipArchive>
          <xzCompress>false</xzCompress>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>materialize-products</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <!-- Native launchers are not on Maven Central, so the product gets a script. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="built" location="target/products/planwright/${host.os}/${host.ws}/${host.arch}"/>
                <property name="installed" location="target/planwright"/>
                <dirset id="plugins" dir="${built}" includes="**/plugins" excludes="**/plugins/**/plugins"/>
                <pathconvert property="plugins" refid="plugins"/>
                <dirname property="base" file="${plugins}"/>
                <delete dir="${installed}"/>
                <move file="${base}" tofile="${installed}"/>
                <copy file="planwright" todir="${installed}"/>
                <copy file="gtk.css" todir="${installed}"/>
                <chmod file="${installed}/planwright" perm="755"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
