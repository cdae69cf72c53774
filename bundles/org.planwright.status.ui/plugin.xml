<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.planwright.ui.editorParts">
    <page id="org.planwright.status.ui.status" label="%page.status" perspective="org.planwright.ui.planning" forProjects="true" class="org.planwright.status.ui.StatusPage"/>
    <page id="org.planwright.status.ui.changes" label="%page.changes" perspective="org.planwright.ui.planning" forProjects="true" class="org.planwright.status.ui.ChangesPage"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.planwright.status.ui.status" name="%command.status" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.status.ui.StatusHandler:STATUS"/>
    <command id="org.planwright.status.ui.changes" name="%command.changes" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.status.ui.StatusHandler:CHANGES"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:project?after=reports">
      <command commandId="org.planwright.status.ui.status" style="toggle"/>
      <command commandId="org.planwright.status.ui.changes" style="toggle"/>
    </menuContribution>
  </extension>
</plugin>
