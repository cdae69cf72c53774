<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is the formatter's job. These rules keep files small, names plain and contracts stated. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <module name="FileLength">
    <property name="max" value="400"/>
  </module>
  <module name="LineLength">
    <property name="max" value="120"/>
    <property name="ignorePattern" value="^import |^\s*[&lt;{]"/>
  </module>
  <!-- Each package states its nullness in package-info.java. -->
  <module name="JavadocPackage"/>
  <module name="RegexpMultiline">
    <property name="id" value="nullness"/>
    <property name="format" value="\*/\npackage "/>
    <property name="message" value="A package must be @NullMarked."/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="checks" value="JavadocPackage"/>
    <property name="files" value="Generate[A-Za-z]+\.java"/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="clock"/>
    <property name="files" value="ProductClock\.java|org\.planwright\.(.*\.tests|bench|fixtures)"/>
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="RedundantImport"/>
    <module name="PackageName"/>
    <module name="TypeName"/>
    <module name="MethodName"/>
    <module name="MemberName"/>
    <module name="ConstantName"/>
    <module name="ParameterName"/>
    <module name="LocalVariableName"/>
    <module name="RecordComponentName"/>
    <module name="MissingJavadocType"/>
    <module name="InvalidJavadocPosition"/>
    <module name="TodoComment">
      <property name="format" value="TO[D]O|FIX[M]E"/>
    </module>
    <module name="MethodLength">
      <property name="max" value="60"/>
    </module>
    <module name="ParameterNumber">
      <property name="max" value="7"/>
    </module>
    <module name="CyclomaticComplexity">
      <property name="max" value="15"/>
      <property name="switchBlockAsSingleDecisionPoint" value="true"/>
    </module>
    <module name="NeedBraces"/>
    <module name="OneTopLevelClass"/>
    <module name="OneStatementPerLine"/>
    <module name="MultipleVariableDeclarations"/>
    <module name="EmptyCatchBlock"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="StringLiteralEquality"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>
    <module name="ModifierOrder"/>
    <module name="RedundantModifier"/>
    <module name="FinalClass"/>
    <module name="HideUtilityClassConstructor"/>
    <module name="RegexpSinglelineJava">
      <property name="id" value="clock"/>
      <property name="format" value="(Local(Date|Time|DateTime)|YearMonth|Year|Instant|ZonedDateTime)\.now\((\)|Zone)|Clock\.system"/>
      <property name="message" value="Ask ProductClock, or a clock that was passed in."/>
    </module>
    <module name="RegexpSinglelineJava">
      <property name="format" value="Thread\.sleep\(|printStackTrace\(\)"/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="Wait on a condition, and report errors to the log or the user."/>
    </module>
  </module>
</module>
