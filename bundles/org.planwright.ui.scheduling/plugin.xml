<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.planwright.ui.editorParts">
    <page id="org.planwright.ui.calendars" label="%page.calendars" class="org.planwright.ui.scheduling.calendars.CalendarPage"/>
    <companion class="org.planwright.ui.scheduling.calendars.HolidayFile"/>
    <companion class="org.planwright.ui.scheduling.outlook.TimetableUpdater"/>
    <companion class="org.planwright.ui.scheduling.outlook.OutlookLine"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.planwright.ui.deadlines" name="%view.deadlines" class="org.planwright.ui.scheduling.outlook.DeadlinesView" icon="icons/deadline.svg"/>
    <view id="org.planwright.ui.problems" name="%view.problems" class="org.planwright.ui.scheduling.outlook.ProblemsView" icon="icons/problem.svg"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.planwright.ui.reschedule" name="%command.reschedule" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.scheduling.commands.SchedulingHandler:RESCHEDULE"/>
    <command id="org.planwright.ui.automatic" name="%command.automatic" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.scheduling.commands.SchedulingHandler:AUTOMATIC"/>
    <command id="org.planwright.ui.pin" name="%command.pin" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.scheduling.commands.SchedulingHandler:PIN"/>
    <command id="org.planwright.ui.done" name="%command.done" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.scheduling.commands.SchedulingHandler:DONE"/>
    <command id="org.planwright.ui.calendars" name="%command.calendars" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.scheduling.commands.SchedulingHandler:CALENDARS"/>
    <command id="org.planwright.ui.baselines" name="%command.baselines" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.scheduling.commands.SchedulingHandler:BASELINES"/>
    <command id="org.planwright.ui.projectDates" name="%command.projectDates" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.scheduling.commands.SchedulingHandler:PROJECT_DATES"/>
    <command id="org.planwright.ui.updateAsPlanned" name="%command.updateAsPlanned" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.scheduling.commands.SchedulingHandler:UPDATE_AS_PLANNED"/>
    <command id="org.planwright.ui.rescheduleUnfinished" name="%command.rescheduleUnfinished" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.scheduling.commands.SchedulingHandler:RESCHEDULE_UNFINISHED"/>
    <command id="org.planwright.ui.loadSettings" name="%command.loadSettings" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.scheduling.commands.SchedulingHandler:LOAD_SETTINGS"/>
    <command id="org.planwright.ui.progressLineSettings" name="%command.progressLineSettings" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.scheduling.commands.SchedulingHandler:PROGRESS_LINE_SETTINGS"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+M2+T" commandId="org.planwright.ui.reschedule" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+." commandId="org.planwright.ui.pin" schemeId="org.planwright.ui.keys"/>
    <key sequence="M3+X" commandId="org.planwright.ui.done" schemeId="org.planwright.ui.keys"/>
    <key sequence="M2+F4" commandId="org.planwright.ui.calendars" schemeId="org.planwright.ui.keys"/>
    <key sequence="M3+M2+B" commandId="org.planwright.ui.baselines" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M2+G" commandId="org.planwright.ui.loadSettings" schemeId="org.planwright.ui.keys"/>
    <key sequence="M3+M2+L" commandId="org.planwright.ui.progressLineSettings" schemeId="org.planwright.ui.keys"/>
    <key sequence="M3+D" commandId="org.eclipse.ui.views.showView" schemeId="org.planwright.ui.keys">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.planwright.ui.deadlines"/>
    </key>
    <key sequence="M3+P" commandId="org.eclipse.ui.views.showView" schemeId="org.planwright.ui.keys">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.planwright.ui.problems"/>
    </key>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:schedule?before=moving">
      <separator name="scheduling" visible="true"/>
      <command commandId="org.planwright.ui.reschedule"/>
      <command commandId="org.planwright.ui.automatic" style="toggle"/>
      <command commandId="org.planwright.ui.pin" style="toggle"/>
      <command commandId="org.planwright.ui.done" style="toggle"/>
    </menuContribution>
    <menuContribution locationURI="menu:project?after=tracking">
      <command commandId="org.planwright.ui.baselines"/>
      <command commandId="org.planwright.ui.projectDates"/>
      <separator name="updating" visible="true"/>
      <command commandId="org.planwright.ui.updateAsPlanned"/>
      <command commandId="org.planwright.ui.rescheduleUnfinished"/>
    </menuContribution>
    <menuContribution locationURI="menu:view?before=additions">
      <separator name="graphs" visible="true"/>
      <command commandId="org.planwright.ui.loadSettings"/>
      <command commandId="org.planwright.ui.progressLineSettings"/>
    </menuContribution>
    <menuContribution locationURI="menu:tools?before=styles">
      <command commandId="org.planwright.ui.calendars" style="toggle"/>
    </menuContribution>
    <menuContribution locationURI="menu:window?before=additions">
      <command commandId="org.eclipse.ui.views.showView" label="%menu.deadlines">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.planwright.ui.deadlines"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="%menu.problems">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.planwright.ui.problems"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.planwright.ui.planEditor?before=rows">
      <command commandId="org.planwright.ui.pin" style="toggle">
        <visibleWhen checkEnabled="true"/>
      </command>
      <command commandId="org.planwright.ui.done" style="toggle">
        <visibleWhen checkEnabled="true"/>
      </command>
    </menuContribution>
  </extension>
</plugin>
