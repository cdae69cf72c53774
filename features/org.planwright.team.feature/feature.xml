<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.planwright.team.feature" label="Planwright Team" version="0.2.0.qualifier" provider-name="Planwright">
  <description>People, rooms, bookings, attendance and leave.</description>
  <plugin id="org.planwright.team" version="0.0.0"/>
  <plugin id="org.planwright.team.ui" version="0.0.0"/>
</feature>
