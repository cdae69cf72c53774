<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="org.planwright.cli.additions" name="Commands and operations" schema="schema/additions.exsd"/>
</plugin>
