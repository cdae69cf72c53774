<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="org.planwright.exchange.eventDetails" name="Details of iCalendar events" schema="schema/eventDetails.exsd"/>
  <extension-point id="org.planwright.exchange.formats" name="File formats" schema="schema/formats.exsd"/>

  <extension point="org.planwright.exchange.formats">
    <format id="mpp" name="%format.mpp" extensions="mpp,mpt"
        signature="\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1"
        reader="org.planwright.exchange.mpxj.MppReader"/>
    <format id="mspdi" name="%format.mspdi" extensions="xml"
        signature="(?=\s*&lt;).*&lt;(\w+:)?Project\s[^>]*schemas\.microsoft\.com/project"
        reader="org.planwright.exchange.mpxj.MspdiReader" writer="org.planwright.exchange.mpxj.MspdiWriter"/>
    <format id="mpx" name="%format.mpx" extensions="mpx"
        signature="MPX[^\w\r\n]"
        reader="org.planwright.exchange.mpxj.MpxReader" writer="org.planwright.exchange.mpxj.MpxWriter"/>
    <format id="set" name="%format.set" extensions="pwset"
        signature="(?i)\s*planwright\s+plan\s+set\b"
        reader="org.planwright.exchange.sets.PlanSetReader"/>
    <format id="json" name="%format.json" extensions="json"
        signature="\s*\{\s*&quot;"
        writer="org.planwright.exchange.json.JsonWriter" advice="%advice.json"/>
    <format id="xer" name="%format.xer" extensions="xer"
        signature="ERMHDR"
        reader="org.planwright.exchange.mpxj.XerReader"/>
    <format id="p6xml" name="%format.p6xml" extensions="pmxml,xml"
        signature="(?=\s*&lt;).*&lt;(API)?BusinessObjects\b"
        reader="org.planwright.exchange.mpxj.P6XmlReader"/>
    <format id="planner" name="%format.planner" extensions="planner,mrproject"
        signature="(?=\s*&lt;).*&lt;project\s[^>]*\bmrproject-version="
        reader="org.planwright.exchange.mpxj.GnomePlannerReader"/>
    <format id="ganttproject" name="%format.ganttproject" extensions="gan"
        signature="(?=\s*&lt;).*&lt;project\s([^>]*\b(webLink|view-date|gantt-divider-location)=|.*&lt;tasks\b)"
        reader="org.planwright.exchange.mpxj.GanReader"/>
    <format id="projectlibre" name="%format.projectlibre" extensions="pod"
        signature="\xAC\xED\x00\x05"
        reader="org.planwright.exchange.mpxj.PodReader"/>
    <format id="ics" name="%format.ics" extensions="ics"
        signature="(?i)\s*BEGIN:VCALENDAR"
        reader="org.planwright.exchange.icalendar.EventReader" writer="org.planwright.exchange.icalendar.EventWriter"/>
    <format id="xlsx" name="%format.xlsx" extensions="xlsx,xlsm"
        signature="PK\x03\x04"
        reader="org.planwright.exchange.xlsx.XlsxReader" writer="org.planwright.exchange.xlsx.XlsxWriter"/>
    <format id="csv" name="%format.csv" extensions="csv,tsv,txt"
        reader="org.planwright.exchange.csv.CsvTableReader" writer="org.planwright.exchange.csv.CsvTableWriter"/>
    <format id="canvas-import" name="%format.canvas-import" extensions="txt"
        signature="\s*(RA|SA|SB)\t\t"
        reader="org.planwright.exchange.canvas.CanvasImportReader"/>
    <!-- After the title, a line with dates, two offsets, and a colour five fields on. -->
    <format id="canvas-csv" name="%format.canvas-csv" extensions="csv,txt"
        signature="[^\r\n]*+[\r\n]++[^\r\n]*\d([,\t] ?[\d/:. -]*+)[,\t] ?0(\.\d+)?[,\t] ?(0(\.\d+)?)?([,\t] ?[\d/:. -]*+){3}[,\t] ?\p{XDigit}{6}\b"
        reader="org.planwright.exchange.canvas.CanvasExportReader" writer="org.planwright.exchange.canvas.CanvasExportWriter"/>

    <!-- Known, so that they are refused by name. -->
    <format id="canvas" name="%format.canvas" extensions="pjc"
        advice="%advice.canvas"/>
    <format id="schedule-board" name="%format.schedule-board" extensions="group"
        advice="%advice.schedule-board"/>
  </extension>
</plugin>
