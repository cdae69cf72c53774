<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.planwright.planning.feature" label="Planwright Planning" version="0.2.0.qualifier" provider-name="Planwright">
  <description>The plan editor, its files and the command line.</description>
  <plugin id="org.planwright.model" version="0.0.0"/>
  <plugin id="org.planwright.holidays" version="0.0.0"/>
  <plugin id="org.planwright.core" version="0.0.0"/>
  <plugin id="org.planwright.storage" version="0.0.0"/>
  <plugin id="org.planwright.chart" version="0.0.0"/>
  <plugin id="org.planwright.recurrence" version="0.0.0"/>
  <plugin id="org.planwright.exchange" version="0.0.0"/>
  <plugin id="org.planwright.cli" version="0.0.0"/>
  <plugin id="org.planwright.publish" version="0.0.0"/>
  <plugin id="org.planwright.sheets" version="0.0.0"/>
  <plugin id="org.planwright.status" version="0.0.0"/>
  <plugin id="org.planwright.ui" version="0.0.0"/>
  <plugin id="org.planwright.ui.drawing" version="0.0.0"/>
  <plugin id="org.planwright.ui.properties" version="0.0.0"/>
  <plugin id="org.planwright.ui.tools" version="0.0.0"/>
  <plugin id="org.planwright.ui.scheduling" version="0.0.0"/>
  <plugin id="org.planwright.ui.exchange" version="0.0.0"/>
  <plugin id="org.planwright.sheets.ui" version="0.0.0"/>
  <plugin id="org.planwright.status.ui" version="0.0.0"/>
  <plugin id="org.planwright.app" version="0.0.0"/>
  <plugin id="org.planwright.nl.jface" version="0.0.0"/>
  <plugin id="org.planwright.nl.commands" version="0.0.0"/>
  <plugin id="org.planwright.nl.workbench" version="0.0.0"/>
  <plugin id="org.planwright.nl.views" version="0.0.0"/>
  <plugin id="org.planwright.nl.tabs" version="0.0.0"/>
</feature>
