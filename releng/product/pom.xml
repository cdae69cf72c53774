<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.planwright</groupId>
    <artifactId>planwright</artifactId>
    <version>0.2.0-SNAPSHOT</version>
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
      <!-- Native launchers are not on Maven Central, so the product gets scripts. The manual goes beside them. -->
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
                <copy todir="${installed}">
                  <fileset dir="${base}" includes="configuration/** plugins/**"/>
                  <fileset dir="." includes="planwright planwright.cmd gtk.css"/>
                </copy>
                <copy todir="${installed}/manual">
                  <fileset dir="${root}/docs" includes="images/** examples/*.pwplan"/>
                  <fileset file="manual.css"/>
                </copy>
                <java sourcefile="${root}/releng/lib/GenerateManual.java" classpathref="maven.plugin.classpath" fork="true"
                    failonerror="true">
                  <jvmarg line="${shortJvm}"/>
                  <arg file="${root}"/>
                  <arg file="${installed}/manual"/>
                </java>
                <chmod file="${installed}/planwright" perm="755"/>
              </target>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>org.commonmark</groupId>
            <artifactId>commonmark-ext-gfm-tables</artifactId>
            <version>0.25.1</version>
          </dependency>
          <dependency>
            <groupId>org.commonmark</groupId>
            <artifactId>commonmark-ext-heading-anchor</artifactId>
            <version>0.25.1</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
