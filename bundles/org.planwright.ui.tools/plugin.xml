<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.planwright.ui.editorParts">
    <companion class="org.planwright.ui.tools.strips.MenuSpot"/>
    <companion class="org.planwright.ui.tools.sets.SetStrip"/>
    <companion class="org.planwright.ui.tools.filter.ActiveFilter"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.planwright.ui.pasteBare" name="%command.pasteBare" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.tools.clipboard.ClipboardHandler:PASTE_BARE"/>
    <command id="org.planwright.ui.rowsFromText" name="%command.rowsFromText" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.tools.clipboard.ClipboardHandler:ROWS_FROM_TEXT"/>
    <command id="org.planwright.ui.shift" name="%command.shift" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.tools.whole.WholeHandler:SHIFT"/>
    <command id="org.planwright.ui.deletePeriod" name="%command.deletePeriod" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.tools.whole.WholeHandler:DELETE_PERIOD"/>
    <command id="org.planwright.ui.extractPeriod" name="%command.extractPeriod" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.tools.whole.WholeHandler:EXTRACT_PERIOD"/>
    <command id="org.planwright.ui.template" name="%command.template" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.tools.whole.TemplateHandler"/>
    <command id="org.planwright.ui.newSet" name="%command.newSet" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.tools.sets.SetHandler:NEW"/>
    <command id="org.planwright.ui.editSet" name="%command.editSet" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.tools.sets.SetHandler:EDIT"/>
    <command id="org.planwright.ui.refreshSet" name="%command.refreshSet" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.tools.sets.SetHandler:REFRESH"/>
    <command id="org.planwright.ui.filter" name="%command.filter" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.tools.filter.FilterHandler:ANY"/>
    <command id="org.planwright.ui.filterRowText" name="%command.filterRowText" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.tools.filter.FilterHandler:ROW_TEXT"/>
    <command id="org.planwright.ui.filterColumn" name="%command.filterColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.tools.filter.FilterHandler:COLUMN"/>
    <command id="org.planwright.ui.filterValue" name="%command.filterValue" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.tools.filter.FilterHandler:VALUE"/>
    <command id="org.planwright.ui.filterAgain" name="%command.filterAgain" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.tools.filter.FilterHandler:AGAIN"/>
    <command id="org.planwright.ui.clearRowFilter" name="%command.clearRowFilter" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.tools.filter.FilterHandler:CLEAR_ROW_TEXT"/>
    <command id="org.planwright.ui.clearColumnFilter" name="%command.clearColumnFilter" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.tools.filter.FilterHandler:CLEAR_COLUMN"/>
    <command id="org.planwright.ui.clearFilters" name="%command.clearFilters" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.tools.filter.FilterHandler:CLEAR_ALL"/>
    <command id="org.planwright.ui.saveFilter" name="%command.saveFilter" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.tools.filter.FilterHandler:SAVE"/>
    <command id="org.planwright.ui.deleteFilter" name="%command.deleteFilter" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.tools.filter.FilterHandler:DELETE_SAVED"/>
    <command id="org.planwright.ui.sort" name="%command.sort" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.tools.filter.FilterHandler:SORT"/>
    <command id="org.planwright.ui.sortAscending" name="%command.sortAscending" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.tools.filter.FilterHandler:ASCENDING"/>
    <command id="org.planwright.ui.sortDescending" name="%command.sortDescending" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.tools.filter.FilterHandler:DESCENDING"/>
    <command id="org.planwright.ui.find" name="%command.find" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.tools.find.FindHandler:FIND"/>
    <command id="org.planwright.ui.replace" name="%command.replace" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.tools.find.FindHandler:REPLACE"/>
    <command id="org.planwright.ui.findNext" name="%command.findNext" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.tools.find.FindHandler:NEXT"/>
    <command id="org.planwright.ui.findPrevious" name="%command.findPrevious" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.tools.find.FindHandler:PREVIOUS"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.edit.cut" class="org.planwright.ui.tools.clipboard.ClipboardHandler:CUT">
      <activeWhen><reference definitionId="org.planwright.ui.planInFront"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.copy" class="org.planwright.ui.tools.clipboard.ClipboardHandler:COPY">
      <activeWhen><reference definitionId="org.planwright.ui.planInFront"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.paste" class="org.planwright.ui.tools.clipboard.ClipboardHandler:PASTE">
      <activeWhen><reference definitionId="org.planwright.ui.planInFront"/></activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.eclipse.ui.edit.cut" icon="icons/cut.svg"/>
    <image commandId="org.eclipse.ui.edit.copy" icon="icons/copy.svg"/>
    <image commandId="org.eclipse.ui.edit.paste" icon="icons/paste.svg"/>
    <image commandId="org.planwright.ui.find" icon="icons/find.svg"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+X" commandId="org.eclipse.ui.edit.cut" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+C" commandId="org.eclipse.ui.edit.copy" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+V" commandId="org.eclipse.ui.edit.paste" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M2+V" commandId="org.planwright.ui.pasteBare" schemeId="org.planwright.ui.keys" contextId="org.planwright.ui.chartKeys"/>
    <key sequence="M1+M2+F11" commandId="org.planwright.ui.rowsFromText" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+T" commandId="org.planwright.ui.shift" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M2+D" commandId="org.planwright.ui.deletePeriod" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M2+X" commandId="org.planwright.ui.extractPeriod" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M2+O" commandId="org.planwright.ui.template" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M2+R" commandId="org.planwright.ui.sort" schemeId="org.planwright.ui.keys"/>
    <key sequence="M2+F5" commandId="org.planwright.ui.refreshSet" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M2+F" commandId="org.planwright.ui.filter" schemeId="org.planwright.ui.keys"/>
    <key sequence="F6" commandId="org.planwright.ui.filterRowText" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M2+F6" commandId="org.planwright.ui.filterAgain" schemeId="org.planwright.ui.keys"/>
    <key sequence="M2+F6" commandId="org.planwright.ui.clearRowFilter" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+F6" commandId="org.planwright.ui.clearFilters" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+F" commandId="org.planwright.ui.find" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+R" commandId="org.planwright.ui.replace" schemeId="org.planwright.ui.keys"/>
    <key sequence="F3" commandId="org.planwright.ui.findNext" schemeId="org.planwright.ui.keys"/>
    <key sequence="M2+F3" commandId="org.planwright.ui.findPrevious" schemeId="org.planwright.ui.keys"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=opening">
      <command commandId="org.planwright.ui.template"/>
      <menu id="sets" label="%menu.sets">
        <command commandId="org.planwright.ui.newSet"/>
        <command commandId="org.planwright.ui.editSet"/>
        <command commandId="org.planwright.ui.refreshSet"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:edit?after=clipboard">
      <command commandId="org.eclipse.ui.edit.cut"/>
      <command commandId="org.eclipse.ui.edit.copy"/>
      <command commandId="org.eclipse.ui.edit.paste"/>
      <command commandId="org.planwright.ui.pasteBare"/>
    </menuContribution>
    <menuContribution locationURI="menu:edit?after=find">
      <command commandId="org.planwright.ui.find"/>
      <command commandId="org.planwright.ui.findNext"/>
      <command commandId="org.planwright.ui.findPrevious"/>
      <command commandId="org.planwright.ui.replace"/>
    </menuContribution>
    <menuContribution locationURI="menu:insert?before=items">
      <command commandId="org.planwright.ui.rowsFromText"/>
    </menuContribution>
    <menuContribution locationURI="menu:schedule?after=moving">
      <command commandId="org.planwright.ui.shift"/>
    </menuContribution>
    <menuContribution locationURI="menu:view?after=filter">
      <menu id="filter" label="%menu.filter">
        <command commandId="org.planwright.ui.filter"/>
        <command commandId="org.planwright.ui.filterRowText"/>
        <command commandId="org.planwright.ui.filterColumn"/>
        <command commandId="org.planwright.ui.filterValue"/>
        <command commandId="org.planwright.ui.filterAgain"/>
        <separator name="clearing" visible="true"/>
        <command commandId="org.planwright.ui.clearRowFilter"/>
        <command commandId="org.planwright.ui.clearColumnFilter"/>
        <command commandId="org.planwright.ui.clearFilters"/>
      </menu>
      <menu id="savedFilters" label="%menu.savedFilters">
        <dynamic id="org.planwright.ui.savedFilters" class="org.planwright.ui.tools.filter.SavedFiltersMenu"/>
        <separator name="keeping" visible="true"/>
        <command commandId="org.planwright.ui.saveFilter"/>
        <command commandId="org.planwright.ui.deleteFilter"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:tools?after=sorting">
      <command commandId="org.planwright.ui.sort"/>
      <command commandId="org.planwright.ui.sortAscending"/>
      <command commandId="org.planwright.ui.sortDescending"/>
    </menuContribution>
    <menuContribution locationURI="menu:tools?after=period">
      <command commandId="org.planwright.ui.deletePeriod"/>
      <command commandId="org.planwright.ui.extractPeriod"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.planwright.ui.tools?after=filter">
      <command commandId="org.planwright.ui.filter" style="toggle" label="%tool.filter" tooltip="%tool.filter.tooltip">
        <visibleWhen><reference definitionId="org.planwright.ui.inPlanning"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.planwright.ui.planEditor?after=clipboard">
      <command commandId="org.eclipse.ui.edit.cut"/>
      <command commandId="org.eclipse.ui.edit.copy"/>
      <command commandId="org.eclipse.ui.edit.paste"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.planwright.ui.planEditor?after=moving">
      <command commandId="org.planwright.ui.shift"><visibleWhen checkEnabled="true"/></command>
    </menuContribution>
    <menuContribution locationURI="popup:org.planwright.ui.planEditor?after=table">
      <command commandId="org.planwright.ui.filterColumn"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.planwright.ui.filterValue"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.planwright.ui.clearColumnFilter"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.planwright.ui.sortAscending"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.planwright.ui.sortDescending"><visibleWhen checkEnabled="true"/></command>
    </menuContribution>
  </extension>
</plugin>
