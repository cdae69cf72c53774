<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="org.planwright.exchange.formats" name="File formats" schema="schema/formats.exsd"/>
</plugin>
