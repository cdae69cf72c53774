<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="editorParts" name="%point.editorParts" schema="schema/editorParts.exsd"/>

  <extension point="org.eclipse.ui.services">
    <serviceFactory factoryClass="org.planwright.ui.plans.OpenPlans$Factory">
      <service serviceClass="org.planwright.ui.plans.OpenPlans"/>
    </serviceFactory>
    <serviceFactory factoryClass="org.planwright.ui.profile.UserProfile$Factory">
      <service serviceClass="org.planwright.ui.profile.UserProfile"/>
    </serviceFactory>
  </extension>

  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.planwright.ui.planInput" class="org.planwright.ui.plans.PlanInput$Factory"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.planwright.ui.planEditor" name="%editor.plan" class="org.planwright.ui.editor.PlanEditor" icon="icons/plan.svg"/>
    <editor id="org.planwright.ui.startPage" name="%editor.start" class="org.planwright.ui.workbench.StartPage" icon="icons/plan.svg"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.planwright.ui.history" name="%view.history" class="org.planwright.ui.colleagues.HistoryView" icon="icons/history.svg"/>
    <view id="org.planwright.ui.conflicts" name="%view.conflicts" class="org.planwright.ui.colleagues.ConflictsView" icon="icons/conflict.svg"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.planwright.ui.planning" name="%perspective.planning" class="org.planwright.ui.workbench.PlanningPerspective" icon="icons/plan.svg"/>
  </extension>

  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.planwright.ui.editor.PlanEditor" class="org.planwright.ui.workbench.PageFactory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.planwright.ui.planning" name="%perspective.planning"/>
    <category id="org.planwright.ui.newPlans" name="%category.new"/>
    <command id="org.planwright.ui.newProject" name="%command.newProject" description="%command.newProject.note" categoryId="org.planwright.ui.newPlans" defaultHandler="org.planwright.ui.commands.FileHandler:NEW_PROJECT"/>
    <command id="org.planwright.ui.new" name="%command.new" description="%command.new.note" categoryId="org.planwright.ui.newPlans" defaultHandler="org.planwright.ui.commands.FileHandler:NEW"/>
    <command id="org.planwright.ui.open" name="%command.open" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.FileHandler:OPEN"/>
    <command id="org.planwright.ui.example" name="%command.example" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.FileHandler:EXAMPLE"/>
    <command id="org.planwright.ui.startPage" name="%command.startPage" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.FileHandler:START_PAGE"/>
    <command id="org.planwright.ui.share" name="%command.share" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.FileHandler:SHARE"/>
    <command id="org.planwright.ui.refresh" name="%command.refresh" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.FileHandler:REFRESH"/>
    <command id="org.planwright.ui.compare" name="%command.compare" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.FileHandler:COMPARE"/>
    <command id="org.planwright.ui.passwords" name="%command.passwords" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.FileHandler:PASSWORDS"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.planwright.ui.planInFront">
      <with variable="activeEditorId">
        <equals value="org.planwright.ui.planEditor"/>
      </with>
    </definition>
    <definition id="org.planwright.ui.inPlanning">
      <with variable="org.planwright.ui.perspective">
        <equals value="org.planwright.ui.planning"/>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.file.save" class="org.planwright.ui.commands.FileHandler:SAVE">
      <activeWhen><reference definitionId="org.planwright.ui.planInFront"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.file.close" class="org.planwright.ui.commands.FileHandler:CLOSE">
      <activeWhen><reference definitionId="org.planwright.ui.planInFront"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.window.newWindow" class="org.planwright.ui.commands.NewWindowHandler">
      <activeWhen><reference definitionId="org.planwright.ui.planInFront"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.undo" class="org.planwright.ui.commands.HistoryHandler:UNDO">
      <activeWhen><reference definitionId="org.planwright.ui.planInFront"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.redo" class="org.planwright.ui.commands.HistoryHandler:REDO">
      <activeWhen><reference definitionId="org.planwright.ui.planInFront"/></activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.planwright.ui.newProject" icon="icons/plan.svg"/>
    <image commandId="org.planwright.ui.new" icon="icons/new.svg"/>
    <image commandId="org.planwright.ui.open" icon="icons/open.svg"/>
    <image commandId="org.eclipse.ui.file.save" icon="icons/save.svg"/>
    <image commandId="org.eclipse.ui.edit.undo" icon="icons/undo.svg"/>
    <image commandId="org.eclipse.ui.edit.redo" icon="icons/redo.svg"/>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.planwright.ui.chartKeys" name="%context.chart" parentId="org.eclipse.ui.contexts.window"/>
  </extension>

  <!-- A scheme without a parent, because the platform's own is full of keys for an IDE. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.planwright.ui.keys" name="%scheme"/>
    <key sequence="M1+N" commandId="org.planwright.ui.new" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+O" commandId="org.planwright.ui.open" schemeId="org.planwright.ui.keys"/>
    <key sequence="F5" commandId="org.planwright.ui.refresh" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+S" commandId="org.eclipse.ui.file.save" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+W" commandId="org.eclipse.ui.file.close" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+Z" commandId="org.eclipse.ui.edit.undo" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+Y" commandId="org.eclipse.ui.edit.redo" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll" schemeId="org.planwright.ui.keys" contextId="org.planwright.ui.chartKeys"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="%menu.file">
        <menu id="new" label="%menu.new">
          <command commandId="org.planwright.ui.newProject"/>
          <command commandId="org.planwright.ui.new"/>
          <separator name="additions"/>
        </menu>
        <command commandId="org.planwright.ui.open"/>
        <menu id="recent" label="%menu.recent">
          <dynamic id="org.planwright.ui.recentPlans" class="org.planwright.ui.commands.RecentMenu"/>
        </menu>
        <separator name="opening" visible="true"/>
        <separator name="closing" visible="true"/>
        <command commandId="org.eclipse.ui.file.close"/>
        <command commandId="org.eclipse.ui.file.closeAll"/>
        <separator name="saving" visible="true"/>
        <command commandId="org.eclipse.ui.file.save"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="%menu.saveAs"/>
        <separator name="sharing" visible="true"/>
        <command commandId="org.planwright.ui.share" style="toggle"/>
        <command commandId="org.planwright.ui.refresh"/>
        <command commandId="org.planwright.ui.compare"/>
        <command commandId="org.planwright.ui.passwords"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="%menu.exit"/>
      </menu>
      <menu id="edit" label="%menu.edit">
        <command commandId="org.eclipse.ui.edit.undo"/>
        <command commandId="org.eclipse.ui.edit.redo"/>
        <separator name="clipboard" visible="true"/>
        <separator name="selection" visible="true"/>
        <separator name="rows" visible="true"/>
        <separator name="find" visible="true"/>
        <separator name="additions" visible="true"/>
        <separator name="properties" visible="true"/>
      </menu>
      <menu id="insert" label="%menu.insert">
        <separator name="rows" visible="true"/>
        <separator name="items" visible="true"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="view" label="%menu.view">
        <separator name="zoom" visible="true"/>
        <separator name="go" visible="true"/>
        <separator name="folding" visible="true"/>
        <separator name="filter" visible="true"/>
        <separator name="showing" visible="true"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="schedule" label="%menu.schedule">
        <separator name="links" visible="true"/>
        <separator name="moving" visible="true"/>
        <separator name="look" visible="true"/>
        <separator name="documents" visible="true"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="project" label="%menu.project">
        <visibleWhen><reference definitionId="org.planwright.ui.inPlanning"/></visibleWhen>
        <separator name="tracking" visible="true"/>
        <separator name="reports" visible="true"/>
      </menu>
      <menu id="tools" label="%menu.tools">
        <separator name="plan" visible="true"/>
        <separator name="styles" visible="true"/>
        <separator name="sorting" visible="true"/>
        <separator name="period" visible="true"/>
        <separator name="additions" visible="true"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=start">
      <command commandId="org.planwright.ui.startPage"/>
      <command commandId="org.planwright.ui.example"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.planwright.ui.tools">
        <command commandId="org.planwright.ui.open" tooltip="%tool.open.tooltip"/>
        <command commandId="org.eclipse.ui.file.save"/>
        <separator name="history" visible="true"/>
        <command commandId="org.eclipse.ui.edit.undo"/>
        <command commandId="org.eclipse.ui.edit.redo"/>
        <separator name="insert" visible="true"/>
        <separator name="palette" visible="true"/>
        <separator name="zoom" visible="true"/>
        <separator name="filter" visible="true"/>
        <separator name="printing" visible="false"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.planwright.ui.planEditor">
      <separator name="clipboard" visible="true"/>
      <separator name="selection" visible="true"/>
      <separator name="look" visible="true"/>
      <separator name="links" visible="true"/>
      <separator name="moving" visible="true"/>
      <separator name="rows" visible="true"/>
      <separator name="table" visible="true"/>
      <separator name="documents" visible="true"/>
      <separator name="additions" visible="true"/>
      <separator name="properties" visible="true"/>
    </menuContribution>
  </extension>
</plugin>
