<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.planwright.cli.additions">
    <command class="org.planwright.status.commands.StatusCommand"/>
  </extension>

  <extension point="org.planwright.sheets.reports">
    <provider class="org.planwright.status.commands.StatusReports"/>
  </extension>
</plugin>
