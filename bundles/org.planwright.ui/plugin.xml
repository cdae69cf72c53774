<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.services">
    <serviceFactory factoryClass="org.planwright.ui.plans.OpenPlans$Factory">
      <service serviceClass="org.planwright.ui.plans.OpenPlans"/>
    </serviceFactory>
  </extension>

  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.planwright.ui.planInput" class="org.planwright.ui.plans.PlanInput$Factory"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.planwright.ui.planEditor" name="%editor.plan" class="org.planwright.ui.editor.PlanEditor" icon="icons/plan.svg"/>
    <editor id="org.planwright.ui.startPage" name="%editor.start" class="org.planwright.ui.workbench.StartPage" icon="icons/plan.svg"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.planwright.ui.planning" name="%perspective.planning" class="org.planwright.ui.workbench.PlanningPerspective" icon="icons/plan.svg"/>
  </extension>

  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.planwright.ui.editor.PlanEditor" class="org.planwright.ui.workbench.PageFactory">
      <adapter type="org.eclipse.ui.views.properties.IPropertySheetPage"/>
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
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

  <extension point="org.eclipse.ui.commands">
    <category id="org.planwright.ui.planning" name="%perspective.planning"/>
    <command id="org.planwright.ui.new" name="%command.new" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.FileHandler:NEW"/>
    <command id="org.planwright.ui.open" name="%command.open" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.FileHandler:OPEN"/>
    <command id="org.planwright.ui.example" name="%command.example" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.FileHandler:EXAMPLE"/>
    <command id="org.planwright.ui.startPage" name="%command.startPage" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.FileHandler:START_PAGE"/>
    <command id="org.planwright.ui.share" name="%command.share" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.FileHandler:SHARE"/>
    <command id="org.planwright.ui.refresh" name="%command.refresh" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.FileHandler:REFRESH"/>
    <command id="org.planwright.ui.rename" name="%command.rename" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.EditHandler:RENAME"/>
    <command id="org.planwright.ui.indent" name="%command.indent" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.EditHandler:INDENT"/>
    <command id="org.planwright.ui.outdent" name="%command.outdent" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.EditHandler:OUTDENT"/>
    <command id="org.planwright.ui.moveUp" name="%command.moveUp" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.EditHandler:MOVE_UP"/>
    <command id="org.planwright.ui.moveDown" name="%command.moveDown" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.EditHandler:MOVE_DOWN"/>
    <command id="org.planwright.ui.row" name="%command.row" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.InsertHandler:ROW"/>
    <command id="org.planwright.ui.rowAbove" name="%command.rowAbove" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.InsertHandler:ROW_ABOVE"/>
    <command id="org.planwright.ui.childRow" name="%command.childRow" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.InsertHandler:CHILD_ROW"/>
    <command id="org.planwright.ui.bar" name="%command.bar" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.InsertHandler:BAR"/>
    <command id="org.planwright.ui.milestone" name="%command.milestone" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.InsertHandler:MILESTONE"/>
    <command id="org.planwright.ui.memo" name="%command.memo" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.InsertHandler:MEMO"/>
    <command id="org.planwright.ui.link" name="%command.link" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.InsertHandler:LINK"/>
    <command id="org.planwright.ui.memoTool" name="%command.memoTool" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.InsertHandler:MEMO_TOOL"/>
    <command id="org.planwright.ui.linkTool" name="%command.linkTool" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.InsertHandler:LINK_TOOL"/>
    <command id="org.planwright.ui.textColumn" name="%command.textColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.InsertHandler:TEXT_COLUMN"/>
    <command id="org.planwright.ui.startColumn" name="%command.startColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.InsertHandler:START_COLUMN"/>
    <command id="org.planwright.ui.endColumn" name="%command.endColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.InsertHandler:END_COLUMN"/>
    <command id="org.planwright.ui.daysColumn" name="%command.daysColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.InsertHandler:DAYS_COLUMN"/>
    <command id="org.planwright.ui.progressColumn" name="%command.progressColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.InsertHandler:PROGRESS_COLUMN"/>
    <command id="org.planwright.ui.shape" name="%command.shape" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.DropDownHandler"/>
    <command id="org.planwright.ui.colour" name="%command.colour" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.DropDownHandler"/>
    <command id="org.planwright.ui.zoomDay" name="%command.zoomDay" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.ViewHandler:DAY"/>
    <command id="org.planwright.ui.zoomWeek" name="%command.zoomWeek" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.ViewHandler:WEEK"/>
    <command id="org.planwright.ui.zoomMonth" name="%command.zoomMonth" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.ViewHandler:MONTH"/>
    <command id="org.planwright.ui.zoomIn" name="%command.zoomIn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.ViewHandler:ZOOM_IN"/>
    <command id="org.planwright.ui.zoomOut" name="%command.zoomOut" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.ViewHandler:ZOOM_OUT"/>
    <command id="org.planwright.ui.fit" name="%command.fit" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.ViewHandler:FIT"/>
    <command id="org.planwright.ui.today" name="%command.today" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.ViewHandler:TODAY"/>
    <command id="org.planwright.ui.foldAll" name="%command.foldAll" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.ViewHandler:FOLD_ALL"/>
    <command id="org.planwright.ui.unfoldAll" name="%command.unfoldAll" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.ViewHandler:UNFOLD_ALL"/>
    <command id="org.planwright.ui.properties" name="%command.properties" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.commands.ViewHandler:PROPERTIES"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.planwright.ui.planInFront">
      <with variable="activeEditorId">
        <equals value="org.planwright.ui.planEditor"/>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.file.save" class="org.planwright.ui.commands.FileHandler:SAVE">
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
    <handler commandId="org.eclipse.ui.edit.delete" class="org.planwright.ui.commands.EditHandler:DELETE">
      <activeWhen><reference definitionId="org.planwright.ui.planInFront"/></activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.planwright.ui.new" icon="icons/new.svg"/>
    <image commandId="org.planwright.ui.open" icon="icons/open.svg"/>
    <image commandId="org.planwright.ui.indent" icon="icons/indent.svg"/>
    <image commandId="org.planwright.ui.outdent" icon="icons/outdent.svg"/>
    <image commandId="org.planwright.ui.row" icon="icons/add-row.svg"/>
    <image commandId="org.planwright.ui.bar" icon="icons/bar.svg"/>
    <image commandId="org.planwright.ui.milestone" icon="icons/milestone.svg"/>
    <image commandId="org.planwright.ui.memo" icon="icons/memo.svg"/>
    <image commandId="org.planwright.ui.link" icon="icons/link.svg"/>
    <image commandId="org.planwright.ui.memoTool" icon="icons/memo.svg"/>
    <image commandId="org.planwright.ui.linkTool" icon="icons/link.svg"/>
    <image commandId="org.planwright.ui.shape" icon="icons/shape.svg"/>
    <image commandId="org.planwright.ui.colour" icon="icons/colour.svg"/>
    <image commandId="org.eclipse.ui.file.save" icon="icons/save.svg"/>
    <image commandId="org.eclipse.ui.edit.undo" icon="icons/undo.svg"/>
    <image commandId="org.eclipse.ui.edit.redo" icon="icons/redo.svg"/>
    <image commandId="org.eclipse.ui.edit.delete" icon="icons/delete.svg"/>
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
    <key sequence="F2" commandId="org.planwright.ui.rename" schemeId="org.planwright.ui.keys"/>
    <key sequence="M3+ARROW_RIGHT" commandId="org.planwright.ui.indent" schemeId="org.planwright.ui.keys" contextId="org.planwright.ui.chartKeys"/>
    <key sequence="M3+ARROW_LEFT" commandId="org.planwright.ui.outdent" schemeId="org.planwright.ui.keys" contextId="org.planwright.ui.chartKeys"/>
    <key sequence="M3+ARROW_UP" commandId="org.planwright.ui.moveUp" schemeId="org.planwright.ui.keys" contextId="org.planwright.ui.chartKeys"/>
    <key sequence="M3+ARROW_DOWN" commandId="org.planwright.ui.moveDown" schemeId="org.planwright.ui.keys" contextId="org.planwright.ui.chartKeys"/>
    <key sequence="F11" commandId="org.planwright.ui.row" schemeId="org.planwright.ui.keys"/>
    <key sequence="M2+F11" commandId="org.planwright.ui.rowAbove" schemeId="org.planwright.ui.keys"/>
    <key sequence="F12" commandId="org.planwright.ui.childRow" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+B" commandId="org.planwright.ui.bar" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+I" commandId="org.planwright.ui.milestone" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M2+M" commandId="org.planwright.ui.memo" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+L" commandId="org.planwright.ui.link" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M" commandId="org.planwright.ui.memoTool" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M2+L" commandId="org.planwright.ui.linkTool" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+1" commandId="org.planwright.ui.zoomDay" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+2" commandId="org.planwright.ui.zoomWeek" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+3" commandId="org.planwright.ui.zoomMonth" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+=" commandId="org.planwright.ui.zoomIn" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+-" commandId="org.planwright.ui.zoomOut" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+0" commandId="org.planwright.ui.fit" schemeId="org.planwright.ui.keys"/>
    <key sequence="F7" commandId="org.planwright.ui.today" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M2+ARROW_UP" commandId="org.planwright.ui.foldAll" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M2+ARROW_DOWN" commandId="org.planwright.ui.unfoldAll" schemeId="org.planwright.ui.keys"/>
    <key sequence="CR" commandId="org.planwright.ui.properties" schemeId="org.planwright.ui.keys" contextId="org.planwright.ui.chartKeys"/>
    <key sequence="M1++" commandId="org.planwright.ui.zoomIn" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+NUMPAD_ADD" commandId="org.planwright.ui.zoomIn" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+NUMPAD_SUBTRACT" commandId="org.planwright.ui.zoomOut" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+S" commandId="org.eclipse.ui.file.save" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+W" commandId="org.eclipse.ui.file.close" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+Z" commandId="org.eclipse.ui.edit.undo" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+Y" commandId="org.eclipse.ui.edit.redo" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo" schemeId="org.planwright.ui.keys"/>
    <key sequence="DEL" commandId="org.eclipse.ui.edit.delete" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll" schemeId="org.planwright.ui.keys" contextId="org.planwright.ui.chartKeys"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="%menu.file">
        <command commandId="org.planwright.ui.new"/>
        <command commandId="org.planwright.ui.open"/>
        <menu id="recent" label="%menu.recent">
          <dynamic id="org.planwright.ui.recentPlans" class="org.planwright.ui.commands.RecentMenu"/>
        </menu>
        <separator name="closing" visible="true"/>
        <command commandId="org.eclipse.ui.file.close"/>
        <command commandId="org.eclipse.ui.file.closeAll"/>
        <separator name="saving" visible="true"/>
        <command commandId="org.eclipse.ui.file.save"/>
        <command commandId="org.eclipse.ui.file.saveAs"/>
        <separator name="sharing" visible="true"/>
        <command commandId="org.planwright.ui.share" style="toggle"/>
        <command commandId="org.planwright.ui.refresh"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="edit" label="%menu.edit">
        <command commandId="org.eclipse.ui.edit.undo"/>
        <command commandId="org.eclipse.ui.edit.redo"/>
        <separator name="selection" visible="true"/>
        <command commandId="org.planwright.ui.rename"/>
        <command commandId="org.eclipse.ui.edit.delete"/>
        <command commandId="org.eclipse.ui.edit.selectAll"/>
        <separator name="rows" visible="true"/>
        <command commandId="org.planwright.ui.indent"/>
        <command commandId="org.planwright.ui.outdent"/>
        <command commandId="org.planwright.ui.moveUp"/>
        <command commandId="org.planwright.ui.moveDown"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.planwright.ui.properties"/>
      </menu>
      <menu id="insert" label="%menu.insert">
        <command commandId="org.planwright.ui.row"/>
        <command commandId="org.planwright.ui.rowAbove"/>
        <command commandId="org.planwright.ui.childRow"/>
        <separator name="items" visible="true"/>
        <command commandId="org.planwright.ui.bar"/>
        <command commandId="org.planwright.ui.milestone"/>
        <command commandId="org.planwright.ui.memo"/>
        <separator name="additions" visible="true"/>
        <menu id="column" label="%menu.column">
          <command commandId="org.planwright.ui.textColumn"/>
          <command commandId="org.planwright.ui.startColumn"/>
          <command commandId="org.planwright.ui.endColumn"/>
          <command commandId="org.planwright.ui.daysColumn"/>
          <command commandId="org.planwright.ui.progressColumn"/>
        </menu>
      </menu>
      <menu id="view" label="%menu.view">
        <command commandId="org.planwright.ui.zoomDay" style="toggle"/>
        <command commandId="org.planwright.ui.zoomWeek" style="toggle"/>
        <command commandId="org.planwright.ui.zoomMonth" style="toggle"/>
        <separator name="zoom" visible="true"/>
        <command commandId="org.planwright.ui.zoomIn"/>
        <command commandId="org.planwright.ui.zoomOut"/>
        <command commandId="org.planwright.ui.fit"/>
        <command commandId="org.planwright.ui.today"/>
        <separator name="folding" visible="true"/>
        <command commandId="org.planwright.ui.foldAll"/>
        <command commandId="org.planwright.ui.unfoldAll"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="schedule" label="%menu.schedule">
        <command commandId="org.planwright.ui.link"/>
        <command commandId="org.planwright.ui.linkTool" style="toggle"/>
        <command commandId="org.planwright.ui.memoTool" style="toggle"/>
        <separator name="additions" visible="true"/>
        <menu id="shape" label="%menu.shape">
          <dynamic id="org.planwright.ui.shapes" class="org.planwright.ui.commands.PaletteMenu:SHAPE"/>
        </menu>
        <menu id="colour" label="%menu.colour">
          <dynamic id="org.planwright.ui.colours" class="org.planwright.ui.commands.PaletteMenu:COLOUR"/>
        </menu>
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
        <command commandId="org.planwright.ui.row" mode="FORCE_TEXT" label="%tool.row" tooltip="%tool.row.tooltip"/>
        <command commandId="org.planwright.ui.milestone" mode="FORCE_TEXT" tooltip="%tool.milestone.tooltip"/>
        <command commandId="org.planwright.ui.memoTool" style="toggle" mode="FORCE_TEXT" label="%tool.memoTool" tooltip="%tool.memoTool.tooltip"/>
        <command commandId="org.planwright.ui.linkTool" style="toggle" mode="FORCE_TEXT" label="%tool.linkTool" tooltip="%tool.linkTool.tooltip"/>
        <separator name="palette" visible="true"/>
        <command commandId="org.planwright.ui.shape" id="org.planwright.ui.shapeMenu" style="pulldown" mode="FORCE_TEXT"/>
        <command commandId="org.planwright.ui.colour" id="org.planwright.ui.colourMenu" style="pulldown" mode="FORCE_TEXT"/>
        <separator name="zoom" visible="true"/>
        <command commandId="org.planwright.ui.zoomDay" style="toggle"/>
        <command commandId="org.planwright.ui.zoomWeek" style="toggle"/>
        <command commandId="org.planwright.ui.zoomMonth" style="toggle"/>
        <command commandId="org.planwright.ui.fit" tooltip="%tool.fit.tooltip"/>
        <command commandId="org.planwright.ui.today" tooltip="%tool.today.tooltip"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="menu:org.planwright.ui.shapeMenu">
      <dynamic id="org.planwright.ui.shapes" class="org.planwright.ui.commands.PaletteMenu:SHAPE"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.planwright.ui.colourMenu">
      <dynamic id="org.planwright.ui.colours" class="org.planwright.ui.commands.PaletteMenu:COLOUR"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.planwright.ui.planEditor">
      <command commandId="org.planwright.ui.rename"/>
      <command commandId="org.eclipse.ui.edit.delete"/>
      <separator name="links" visible="true"/>
      <command commandId="org.planwright.ui.link">
        <visibleWhen checkEnabled="true"/>
      </command>
      <menu id="shape" label="%menu.shape">
        <dynamic id="org.planwright.ui.shapes" class="org.planwright.ui.commands.PaletteMenu:SHAPE"/>
      </menu>
      <menu id="colour" label="%menu.colour">
        <dynamic id="org.planwright.ui.colours" class="org.planwright.ui.commands.PaletteMenu:COLOUR"/>
      </menu>
      <separator name="rows" visible="true"/>
      <menu id="insert" label="%menu.insert">
        <command commandId="org.planwright.ui.row"/>
        <command commandId="org.planwright.ui.rowAbove"/>
        <command commandId="org.planwright.ui.childRow"/>
        <separator name="items" visible="true"/>
        <command commandId="org.planwright.ui.bar"/>
        <command commandId="org.planwright.ui.milestone"/>
        <command commandId="org.planwright.ui.memo"/>
        <separator name="columns" visible="true"/>
        <command commandId="org.planwright.ui.textColumn"/>
        <command commandId="org.planwright.ui.startColumn"/>
        <command commandId="org.planwright.ui.endColumn"/>
        <command commandId="org.planwright.ui.daysColumn"/>
        <command commandId="org.planwright.ui.progressColumn"/>
      </menu>
      <command commandId="org.planwright.ui.indent">
        <visibleWhen checkEnabled="true"/>
      </command>
      <command commandId="org.planwright.ui.outdent">
        <visibleWhen checkEnabled="true"/>
      </command>
      <separator name="additions" visible="true"/>
      <command commandId="org.planwright.ui.properties"/>
    </menuContribution>
  </extension>
</plugin>
