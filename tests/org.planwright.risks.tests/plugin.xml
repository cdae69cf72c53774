<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- No bundle requires this one, so only its own tests see the feature. -->
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:planwright:risks" class="org.planwright.risks.model.RisksPackage"/>
  </extension>

  <extension point="org.planwright.core.aspects">
    <column id="risks.score" class="org.planwright.risks.ScoreColumn"/>
  </extension>

  <extension point="org.planwright.cli.additions">
    <fields class="org.planwright.risks.RiskFields"/>
  </extension>

  <extension point="org.planwright.sheets.reports">
    <provider class="org.planwright.risks.RiskReports"/>
  </extension>

  <extension point="org.planwright.ui.editorParts">
    <page id="org.planwright.risks.page" label="%page" class="org.planwright.risks.RisksPage"/>
  </extension>
</plugin>
