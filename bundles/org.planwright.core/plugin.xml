<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="org.planwright.core.aspects" name="Aspects of plans" schema="schema/aspects.exsd"/>
</plugin>
