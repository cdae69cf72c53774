<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:planwright:team" class="org.planwright.team.model.TeamPackage"/>
  </extension>

  <extension point="org.planwright.core.aspects">
    <aspect class="org.planwright.team.bookings.TeamAspect"/>
  </extension>

  <extension point="org.planwright.cli.additions">
    <command class="org.planwright.team.commands.SlotCommand"/>
    <fields class="org.planwright.team.commands.TeamFields"/>
    <operation name="addMember" class="org.planwright.team.commands.TeamOperation"/>
    <operation name="book" class="org.planwright.team.commands.TeamOperation"/>
    <operation name="addAbsence" class="org.planwright.team.commands.TeamOperation"/>
  </extension>

  <extension point="org.planwright.sheets.reports">
    <provider class="org.planwright.team.commands.TeamReports"/>
  </extension>

  <extension point="org.planwright.exchange.eventDetails">
    <details class="org.planwright.team.formats.BookingEvents"/>
  </extension>

  <extension point="org.planwright.exchange.formats">
    <!-- The last two titles of the header, in Shift_JIS, UTF-8 or UTF-16; without one, a name, a date and two times. -->
    <format id="board-month" name="%format.board-month" extensions="csv,txt"
        signature="(?=.*?(\x90F|\xE8\x89\xB2|\u8272).{1,3}(?i:RGB))(?=.*?(\x93o\x98\^\x8E\xD2|\xE7\x99\xBB\xE9\x8C\xB2|\u767B\u9332))|\s*([^\r\n,;\t]++[,;\t] ?&quot;?\d{4}/\d\d?/\d\d?(&quot;?[,;\t] ?&quot;?\d\d?:\d\d(:00)?){2}&quot;?[,;\t])"
        reader="org.planwright.team.formats.MonthExportReader"/>
    <format id="board-import" name="%format.board-import" extensions="csv,txt"
        signature="\s*(&quot;?sep=.&quot;?\s+)?&quot;?\d{8}(&quot;? ?[,;\t] ?&quot;?\d{1,4}){2}&quot;? ?[,;\t]|[^\r\n]*+[\r\n]++\d{8}(,[0-2]\d[0-5]\d){2},"
        reader="org.planwright.team.formats.ImportLayoutReader"/>
    <format id="board-holidays" name="%format.board-holidays" extensions="txt"
        signature="\s*-?(\d{4}|\d{8})\h*([\r\n]|\z)"
        reader="org.planwright.team.formats.HolidayFileReader"/>
    <format id="board-types" name="%format.board-types" extensions="type"
        reader="org.planwright.team.formats.TypeFileReader"/>
    <!-- Never detected: the general reader of iCalendar takes such a file unless this one is asked for. -->
    <format id="ics-bookings" name="%format.ics-bookings" extensions="ics"
        signature="(?!)"
        reader="org.planwright.team.formats.CalendarBookingsReader"/>
  </extension>
</plugin>
