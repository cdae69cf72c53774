<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.planwright.ui.editor.DocumentEditor" class="org.planwright.ui.properties.sections.PropertyPages">
      <adapter type="org.eclipse.ui.views.properties.IPropertySheetPage"/>
    </factory>
  </extension>

  <extension point="org.planwright.ui.editorParts">
    <page id="org.planwright.ui.information" label="%page.information" class="org.planwright.ui.properties.information.InformationPage"/>
    <companion class="org.planwright.ui.properties.documents.Documents"/>
    <companion class="org.planwright.ui.properties.styles.StyleRefresh"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.planwright.ui.planInformation" name="%command.planInformation" categoryId="org.planwright.ui.planning"
        defaultHandler="org.planwright.ui.properties.information.InformationHandler:INFORMATION"/>
    <command id="org.planwright.ui.colourRules" name="%command.colourRules" categoryId="org.planwright.ui.planning"
        defaultHandler="org.planwright.ui.properties.information.InformationHandler:COLOUR_RULES"/>
    <command id="org.planwright.ui.favouriteShapes" name="%command.favouriteShapes" categoryId="org.planwright.ui.planning"
        defaultHandler="org.planwright.ui.properties.information.InformationHandler:FAVOURITES"/>
    <command id="org.planwright.ui.addFavourite" name="%command.addFavourite" categoryId="org.planwright.ui.planning"
        defaultHandler="org.planwright.ui.properties.information.InformationHandler:ADD_FAVOURITE"/>
    <command id="org.planwright.ui.attachDocument" name="%command.attachDocument" categoryId="org.planwright.ui.planning"
        defaultHandler="org.planwright.ui.properties.documents.DocumentHandler:ATTACH"/>
    <command id="org.planwright.ui.openDocument" name="%command.openDocument" categoryId="org.planwright.ui.planning"
        defaultHandler="org.planwright.ui.properties.documents.DocumentHandler:OPEN"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="F4" commandId="org.planwright.ui.planInformation" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M2+C" commandId="org.planwright.ui.colourRules" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M2+J" commandId="org.planwright.ui.favouriteShapes" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+J" commandId="org.planwright.ui.addFavourite" schemeId="org.planwright.ui.keys"/>
    <key sequence="M2+F9" commandId="org.planwright.ui.attachDocument" schemeId="org.planwright.ui.keys"/>
    <key sequence="F9" commandId="org.planwright.ui.openDocument" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+," commandId="org.eclipse.ui.window.preferences" schemeId="org.planwright.ui.keys"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:tools?after=plan">
      <command commandId="org.planwright.ui.planInformation" style="toggle"/>
    </menuContribution>
    <menuContribution locationURI="menu:tools?after=styles">
      <command commandId="org.planwright.ui.colourRules"/>
      <command commandId="org.planwright.ui.favouriteShapes"/>
    </menuContribution>
    <menuContribution locationURI="menu:schedule?before=documents">
      <command commandId="org.planwright.ui.addFavourite"/>
    </menuContribution>
    <menuContribution locationURI="menu:schedule?after=documents">
      <command commandId="org.planwright.ui.attachDocument"/>
      <command commandId="org.planwright.ui.openDocument"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.planwright.ui.planEditor?before=links">
      <command commandId="org.planwright.ui.addFavourite">
        <visibleWhen checkEnabled="true"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.planwright.ui.planEditor?after=documents">
      <command commandId="org.planwright.ui.attachDocument">
        <visibleWhen checkEnabled="true"/>
      </command>
      <command commandId="org.planwright.ui.openDocument">
        <visibleWhen checkEnabled="true"/>
      </command>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.planwright.ui.general" name="%preferences.general"
        class="org.planwright.ui.properties.preferences.GeneralPreferences"/>
    <page id="org.planwright.ui.newPlans" name="%preferences.newPlans"
        class="org.planwright.ui.properties.preferences.NewPlanPreferences"/>
    <page id="org.planwright.ui.chart" name="%preferences.chart"
        class="org.planwright.ui.properties.preferences.ChartPreferences"/>
    <page id="org.planwright.ui.drawing" name="%preferences.drawing"
        class="org.planwright.ui.properties.preferences.DrawingPreferences"/>
    <page id="org.planwright.ui.days" name="%preferences.days"
        class="org.planwright.ui.properties.preferences.DayPreferences"/>
  </extension>

  <extension point="org.eclipse.ui.views.properties.tabbed.propertyContributor">
    <propertyContributor contributorId="org.planwright.ui.planEditor">
      <propertyCategory category="main"/>
    </propertyContributor>
  </extension>

  <extension point="org.eclipse.ui.views.properties.tabbed.propertyTabs">
    <propertyTabs contributorId="org.planwright.ui.planEditor">
      <propertyTab id="task" label="%tab.task" category="main"/>
      <propertyTab id="schedule" label="%tab.schedule" category="main" afterTab="task"/>
      <propertyTab id="row" label="%tab.row" category="main" afterTab="schedule"/>
      <propertyTab id="memo" label="%tab.memo" category="main" afterTab="row"/>
      <propertyTab id="link" label="%tab.link" category="main" afterTab="memo"/>
      <propertyTab id="column" label="%tab.column" category="main" afterTab="link"/>
      <propertyTab id="plan" label="%tab.plan" category="main" afterTab="column"/>
      <propertyTab id="shape" label="%tab.shape" category="main" afterTab="plan"/>
      <propertyTab id="actual" label="%tab.actual" category="main" afterTab="shape"/>
      <propertyTab id="due" label="%tab.due" category="main" afterTab="actual"/>
      <propertyTab id="box" label="%tab.box" category="main" afterTab="due"/>
      <propertyTab id="line" label="%tab.line" category="main" afterTab="box"/>
      <propertyTab id="links" label="%tab.links" category="main" afterTab="line"/>
      <propertyTab id="notes" label="%tab.notes" category="main" afterTab="links"/>
    </propertyTabs>
  </extension>

  <extension point="org.eclipse.ui.views.properties.tabbed.propertySections">
    <propertySections contributorId="org.planwright.ui.planEditor">
      <propertySection id="task" tab="task" class="org.planwright.ui.properties.sections.ScheduleSection"
          filter="org.planwright.ui.properties.sections.Selected$Tasks:true"/>
      <propertySection id="schedule" tab="schedule" class="org.planwright.ui.properties.sections.ScheduleSection"
          filter="org.planwright.ui.properties.sections.Selected$Tasks:false"/>
      <propertySection id="row" tab="row" class="org.planwright.ui.properties.sections.RowSection"
          filter="org.planwright.ui.properties.sections.Selected$Has:Row"/>
      <propertySection id="memo" tab="memo" class="org.planwright.ui.properties.sections.MemoSection"
          filter="org.planwright.ui.properties.sections.Selected$Has:Memo"/>
      <propertySection id="link" tab="link" class="org.planwright.ui.properties.sections.LinkSection"
          filter="org.planwright.ui.properties.sections.Selected$Has:Link"/>
      <propertySection id="column" tab="column" class="org.planwright.ui.properties.sections.ColumnSection"
          filter="org.planwright.ui.properties.sections.Selected$Has:Column"/>
      <propertySection id="plan" tab="plan" class="org.planwright.ui.properties.sections.OverviewSection"
          filter="org.planwright.ui.properties.sections.Selected$Has:Plan"/>
      <propertySection id="shape" tab="shape" class="org.planwright.ui.properties.sections.ShapeSection"
          filter="org.planwright.ui.properties.sections.Selected$Has:Schedule"/>
      <propertySection id="actual" tab="actual" class="org.planwright.ui.properties.sections.ActualSection"
          filter="org.planwright.ui.properties.sections.Selected$Has:Schedule"/>
      <propertySection id="due" tab="due" class="org.planwright.ui.properties.sections.DueSection"
          filter="org.planwright.ui.properties.sections.Selected$Has:Schedule"/>
      <propertySection id="box" tab="box" class="org.planwright.ui.properties.sections.BoxSection"
          filter="org.planwright.ui.properties.sections.Selected$Has:Memo"/>
      <propertySection id="line" tab="line" class="org.planwright.ui.properties.sections.LineSection"
          filter="org.planwright.ui.properties.sections.Selected$Has:Link"/>
      <propertySection id="links" tab="links" class="org.planwright.ui.properties.sections.LinksSection"
          filter="org.planwright.ui.properties.sections.Selected$Has:Schedule,Row,Memo"/>
      <propertySection id="constraints" tab="links" afterSection="links"
          class="org.planwright.ui.properties.sections.ConstraintSection"
          filter="org.planwright.ui.properties.sections.Selected$Has:Schedule"/>
      <propertySection id="notes" tab="notes" class="org.planwright.ui.properties.sections.NotesSection"
          filter="org.planwright.ui.properties.sections.Selected$Has:Schedule,Row"/>
    </propertySections>
  </extension>
</plugin>
