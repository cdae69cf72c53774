<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="org.planwright.exchange.formats" name="File formats" schema="schema/formats.exsd"/>

  <extension point="org.planwright.exchange.formats">
    <format id="mpp" name="%format.mpp" extensions="mpp,mpt"
        signature="\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1"
        reader="org.planwright.exchange.mpxj.MppReader"/>
    <format id="mspdi" name="%format.mspdi" extensions="xml"
        signature="(?=\s*&lt;).*&lt;(\w+:)?Project\s[^>]*schemas\.microsoft\.com/project"
        reader="org.planwright.exchange.mpxj.MspdiReader"/>
    <format id="mpx" name="%format.mpx" extensions="mpx"
        signature="MPX[^\w\r\n]"
        reader="org.planwright.exchange.mpxj.MpxReader"/>
    <format id="set" name="%format.set" extensions="pwset"
        signature="(?i)\s*planwright\s+plan\s+set\b"
        reader="org.planwright.exchange.sets.PlanSetReader"/>
    <format id="json" name="%format.json" extensions="json"
        signature="\s*\{\s*&quot;"
        writer="org.planwright.exchange.json.JsonWriter" advice="%advice.json"/>

    <!-- Known, so that they are refused by name. -->
    <format id="xer" name="%format.xer" extensions="xer"
        signature="ERMHDR"
        advice="%advice.planner"/>
    <format id="p6xml" name="%format.p6xml" extensions="pmxml"
        signature="(?=\s*&lt;).*&lt;(API)?BusinessObjects\b"
        advice="%advice.planner"/>
    <format id="ganttproject" name="%format.ganttproject" extensions="gan"
        signature="(?=\s*&lt;).*&lt;project\s[^>]*\b(webLink|view-date|gantt-divider-location)="
        advice="%advice.planner"/>
    <format id="planner" name="%format.planner" extensions="planner,mrproject"
        signature="(?=\s*&lt;).*&lt;project\s[^>]*\bmrproject-version="
        advice="%advice.planner"/>
    <format id="projectlibre" name="%format.projectlibre" extensions="pod"
        signature="\xAC\xED\x00\x05"
        advice="%advice.planner"/>
    <format id="ics" name="%format.ics" extensions="ics"
        signature="BEGIN:VCALENDAR"/>
    <format id="csv" name="%format.csv" extensions="csv,tsv,txt"/>
    <format id="xlsx" name="%format.xlsx" extensions="xlsx,xlsm"/>
    <format id="canvas" name="%format.canvas" extensions="pjc"
        advice="%advice.undocumented"/>
    <format id="schedule-board" name="%format.schedule-board" extensions="group"
        advice="%advice.undocumented"/>
  </extension>
</plugin>
