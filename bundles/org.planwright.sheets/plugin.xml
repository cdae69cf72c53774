<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="org.planwright.sheets.reports" name="Reports" schema="schema/reports.exsd"/>

  <extension point="org.planwright.cli.additions">
    <command class="org.planwright.sheets.command.ReportCommand"/>
  </extension>
</plugin>
