<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.planwright.ui.editorParts">
    <companion class="org.planwright.team.ui.TeamSite"/>
    <page id="org.planwright.team.ui.bookings" label="%command.bookings" perspective="org.planwright.team.ui.perspective" class="org.planwright.team.ui.pages.BookingsPage"/>
    <page id="org.planwright.team.ui.attendance" label="%command.attendance" perspective="org.planwright.team.ui.perspective" class="org.planwright.team.ui.pages.AttendancePage"/>
    <page id="org.planwright.team.ui.reports" label="%command.reports" perspective="org.planwright.team.ui.perspective" class="org.planwright.team.ui.pages.ReportsPage"/>
    <page id="org.planwright.team.ui.settings" label="%command.settings" perspective="org.planwright.team.ui.perspective" class="org.planwright.team.ui.pages.TeamSettingsPage"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.planwright.team.ui.perspective" name="%team" class="org.planwright.team.ui.workbench.TeamPerspective" icon="icons/team.svg"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.planwright.team.ui.inTeam">
      <with variable="org.planwright.ui.perspective">
        <equals value="org.planwright.team.ui.perspective"/>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.planwright.team.ui.parked" name="%view.parked" class="org.planwright.team.ui.workbench.ParkedView" icon="icons/parked.svg"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.planwright.team.ui.commands" name="%team"/>
    <command id="org.planwright.team.ui.new" name="%command.new" description="%command.new.note" categoryId="org.planwright.ui.newPlans" defaultHandler="org.planwright.team.ui.workbench.NewTeamHandler"/>
    <command id="org.planwright.team.ui.bookings" name="%command.bookings" categoryId="org.planwright.team.ui.commands" defaultHandler="org.planwright.team.ui.workbench.TeamHandler:BOOKINGS"/>
    <command id="org.planwright.team.ui.attendance" name="%command.attendance" categoryId="org.planwright.team.ui.commands" defaultHandler="org.planwright.team.ui.workbench.TeamHandler:ATTENDANCE"/>
    <command id="org.planwright.team.ui.reports" name="%command.reports" categoryId="org.planwright.team.ui.commands" defaultHandler="org.planwright.team.ui.workbench.TeamHandler:REPORTS"/>
    <command id="org.planwright.team.ui.settings" name="%command.settings" categoryId="org.planwright.team.ui.commands" defaultHandler="org.planwright.team.ui.workbench.TeamHandler:SETTINGS"/>
    <command id="org.planwright.team.ui.member" name="%command.member" categoryId="org.planwright.team.ui.commands" defaultHandler="org.planwright.team.ui.workbench.TeamHandler:MEMBER"/>
    <command id="org.planwright.team.ui.book" name="%command.book" categoryId="org.planwright.team.ui.commands" defaultHandler="org.planwright.team.ui.workbench.TeamHandler:BOOK"/>
    <command id="org.planwright.team.ui.slot" name="%command.slot" categoryId="org.planwright.team.ui.commands" defaultHandler="org.planwright.team.ui.workbench.TeamHandler:SLOT"/>
    <command id="org.planwright.team.ui.fill" name="%command.fill" categoryId="org.planwright.team.ui.commands" defaultHandler="org.planwright.team.ui.workbench.TeamHandler:FILL"/>
    <command id="org.planwright.team.ui.repeat" name="%command.repeat" categoryId="org.planwright.team.ui.commands" defaultHandler="org.planwright.team.ui.workbench.TeamHandler:REPEAT"/>
    <command id="org.planwright.team.ui.confirm" name="%command.confirm" categoryId="org.planwright.team.ui.commands" defaultHandler="org.planwright.team.ui.workbench.TeamHandler:CONFIRM"/>
    <command id="org.planwright.team.ui.park" name="%command.park" categoryId="org.planwright.team.ui.commands" defaultHandler="org.planwright.team.ui.workbench.TeamHandler:PARK"/>
    <command id="org.planwright.team.ui.import" name="%command.import" categoryId="org.planwright.team.ui.commands" defaultHandler="org.planwright.team.ui.workbench.TeamHandler:IMPORT"/>
    <command id="org.planwright.team.ui.otherPlan" name="%command.otherPlan" categoryId="org.planwright.team.ui.commands" defaultHandler="org.planwright.team.ui.workbench.TeamHandler:OTHER_PLAN"/>
    <command id="org.planwright.team.ui.noOtherPlans" name="%command.noOtherPlans" categoryId="org.planwright.team.ui.commands" defaultHandler="org.planwright.team.ui.workbench.TeamHandler:NO_OTHER_PLANS"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.planwright.team.ui.new" icon="icons/team.svg"/>
    <image commandId="org.planwright.team.ui.member" icon="icons/member.svg"/>
    <image commandId="org.planwright.team.ui.book" icon="icons/book.svg"/>
    <image commandId="org.planwright.team.ui.slot" icon="icons/slot.svg"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="M3+M2+1" commandId="org.planwright.team.ui.bookings" schemeId="org.planwright.ui.keys"/>
    <key sequence="M3+M2+2" commandId="org.planwright.team.ui.attendance" schemeId="org.planwright.ui.keys"/>
    <key sequence="M3+M2+3" commandId="org.planwright.team.ui.reports" schemeId="org.planwright.ui.keys"/>
    <key sequence="M3+M2+M" commandId="org.planwright.team.ui.member" schemeId="org.planwright.ui.keys"/>
    <key sequence="M3+M2+N" commandId="org.planwright.team.ui.book" schemeId="org.planwright.ui.keys"/>
    <key sequence="M3+M2+F" commandId="org.planwright.team.ui.slot" schemeId="org.planwright.ui.keys"/>
    <key sequence="M3+M2+R" commandId="org.planwright.team.ui.repeat" schemeId="org.planwright.ui.keys"/>
    <key sequence="M3+M2+P" commandId="org.planwright.team.ui.park" schemeId="org.planwright.ui.keys"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:new?after=additions">
      <command commandId="org.planwright.team.ui.new"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=project">
      <menu id="team" label="%menu.team">
        <command commandId="org.planwright.team.ui.bookings"/>
        <command commandId="org.planwright.team.ui.attendance"/>
        <command commandId="org.planwright.team.ui.reports"/>
        <command commandId="org.planwright.team.ui.settings"/>
        <separator name="members" visible="true"/>
        <command commandId="org.planwright.team.ui.member"/>
        <separator name="booking" visible="true"/>
        <command commandId="org.planwright.team.ui.book"/>
        <command commandId="org.planwright.team.ui.slot"/>
        <command commandId="org.planwright.team.ui.fill"/>
        <separator name="selected" visible="true"/>
        <command commandId="org.planwright.team.ui.repeat"/>
        <command commandId="org.planwright.team.ui.confirm"/>
        <command commandId="org.planwright.team.ui.park"/>
        <separator name="plans" visible="true"/>
        <command commandId="org.planwright.team.ui.import"/>
        <command commandId="org.planwright.team.ui.otherPlan"/>
        <command commandId="org.planwright.team.ui.noOtherPlans"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.planwright.ui.tools?before=palette">
      <command commandId="org.planwright.team.ui.book" label="%tool.book" mode="FORCE_TEXT">
        <visibleWhen><reference definitionId="org.planwright.team.ui.inTeam"/></visibleWhen>
      </command>
      <command commandId="org.planwright.team.ui.slot" label="%tool.slot" mode="FORCE_TEXT">
        <visibleWhen><reference definitionId="org.planwright.team.ui.inTeam"/></visibleWhen>
      </command>
      <command commandId="org.planwright.team.ui.member" label="%tool.member" mode="FORCE_TEXT">
        <visibleWhen><reference definitionId="org.planwright.team.ui.inTeam"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.views.properties.tabbed.propertyTabs">
    <propertyTabs contributorId="org.planwright.ui.planEditor">
      <propertyTab id="booking" label="%tab.booking" category="main" afterTab="notes"/>
      <propertyTab id="absence" label="%tab.absence" category="main" afterTab="booking"/>
      <propertyTab id="member" label="%tab.member" category="main" afterTab="absence"/>
      <propertyTab id="hours" label="%tab.hours" category="main" afterTab="member"/>
      <propertyTab id="leave" label="%tab.leave" category="main" afterTab="hours"/>
      <propertyTab id="group" label="%tab.group" category="main" afterTab="leave"/>
    </propertyTabs>
  </extension>

  <extension point="org.eclipse.ui.views.properties.tabbed.propertySections">
    <propertySections contributorId="org.planwright.ui.planEditor">
      <propertySection id="booking" tab="booking" class="org.planwright.team.ui.sections.BookingSection"
          filter="org.planwright.ui.properties.sections.Selected$Has:Booking"/>
      <propertySection id="absence" tab="absence" class="org.planwright.team.ui.sections.AbsenceSection"
          filter="org.planwright.ui.properties.sections.Selected$Has:Absence"/>
      <propertySection id="member" tab="member" class="org.planwright.team.ui.sections.MemberSection"
          filter="org.planwright.ui.properties.sections.Selected$Has:Member"/>
      <propertySection id="hours" tab="hours" class="org.planwright.team.ui.sections.HoursSection"
          filter="org.planwright.ui.properties.sections.Selected$Has:Member"/>
      <propertySection id="leave" tab="leave" class="org.planwright.team.ui.sections.LeaveSection"
          filter="org.planwright.ui.properties.sections.Selected$Has:Member"/>
      <propertySection id="group" tab="group" class="org.planwright.team.ui.sections.GroupSection"
          filter="org.planwright.ui.properties.sections.Selected$Has:MemberGroup"/>
    </propertySections>
  </extension>
</plugin>
