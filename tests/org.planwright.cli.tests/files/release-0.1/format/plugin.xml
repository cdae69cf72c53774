<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.planwright.exchange.formats">
    <format id="lines" name="Lines" extensions="lines" signature="LINES "
        reader="org.example.lines.LinesFormat" writer="org.example.lines.LinesFormat"/>
  </extension>
</plugin>
