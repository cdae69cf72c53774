<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.planwright.ui.editor.PlanEditor" class="org.planwright.ui.properties.PropertyPages">
      <adapter type="org.eclipse.ui.views.properties.IPropertySheetPage"/>
    </factory>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.planwright.ui.general" name="%preferences.general" class="org.planwright.ui.properties.GeneralPreferences"/>
  </extension>

  <extension point="org.eclipse.ui.views.properties.tabbed.propertyContributor">
    <propertyContributor contributorId="org.planwright.ui.planEditor">
      <propertyCategory category="main"/>
    </propertyContributor>
  </extension>

  <extension point="org.eclipse.ui.views.properties.tabbed.propertyTabs">
    <propertyTabs contributorId="org.planwright.ui.planEditor">
      <propertyTab id="schedule" label="%tab.schedule" category="main"/>
      <propertyTab id="row" label="%tab.row" category="main" afterTab="schedule"/>
      <propertyTab id="memo" label="%tab.memo" category="main" afterTab="row"/>
      <propertyTab id="link" label="%tab.link" category="main" afterTab="memo"/>
      <propertyTab id="column" label="%tab.column" category="main" afterTab="link"/>
      <propertyTab id="plan" label="%tab.plan" category="main" afterTab="column"/>
      <propertyTab id="shape" label="%tab.shape" category="main" afterTab="plan"/>
      <propertyTab id="links" label="%tab.links" category="main" afterTab="shape"/>
      <propertyTab id="notes" label="%tab.notes" category="main" afterTab="links"/>
    </propertyTabs>
  </extension>

  <extension point="org.eclipse.ui.views.properties.tabbed.propertySections">
    <propertySections contributorId="org.planwright.ui.planEditor">
      <propertySection id="schedule" tab="schedule" class="org.planwright.ui.properties.ScheduleSection">
        <input type="org.planwright.model.Schedule"/>
      </propertySection>
      <propertySection id="row" tab="row" class="org.planwright.ui.properties.RowSection">
        <input type="org.planwright.model.Row"/>
      </propertySection>
      <propertySection id="memo" tab="memo" class="org.planwright.ui.properties.MemoSection">
        <input type="org.planwright.model.Memo"/>
      </propertySection>
      <propertySection id="link" tab="link" class="org.planwright.ui.properties.LinkSection">
        <input type="org.planwright.model.Link"/>
      </propertySection>
      <propertySection id="column" tab="column" class="org.planwright.ui.properties.ColumnSection">
        <input type="org.planwright.model.Column"/>
      </propertySection>
      <propertySection id="plan" tab="plan" class="org.planwright.ui.properties.TitleSection">
        <input type="org.planwright.model.Plan"/>
      </propertySection>
      <propertySection id="shape" tab="shape" class="org.planwright.ui.properties.ShapeSection">
        <input type="org.planwright.model.Schedule"/>
      </propertySection>
      <propertySection id="links" tab="links" class="org.planwright.ui.properties.LinksSection">
        <input type="org.planwright.model.Linkable"/>
      </propertySection>
      <propertySection id="notes" tab="notes" class="org.planwright.ui.properties.NotesSection">
        <input type="org.planwright.model.Schedule"/>
        <input type="org.planwright.model.Row"/>
        <input type="org.planwright.model.Plan"/>
      </propertySection>
    </propertySections>
  </extension>
</plugin>
