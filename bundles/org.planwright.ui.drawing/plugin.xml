<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.planwright.ui.editorParts">
    <companion class="org.planwright.ui.drawing.ZoomSlider"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.planwright.ui.rename" name="%command.rename" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.EditHandler:RENAME"/>
    <command id="org.planwright.ui.indent" name="%command.indent" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.EditHandler:INDENT"/>
    <command id="org.planwright.ui.outdent" name="%command.outdent" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.EditHandler:OUTDENT"/>
    <command id="org.planwright.ui.moveUp" name="%command.moveUp" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.EditHandler:MOVE_UP"/>
    <command id="org.planwright.ui.moveDown" name="%command.moveDown" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.EditHandler:MOVE_DOWN"/>
    <command id="org.planwright.ui.row" name="%command.row" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.InsertHandler:ROW"/>
    <command id="org.planwright.ui.rowAbove" name="%command.rowAbove" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.InsertHandler:ROW_ABOVE"/>
    <command id="org.planwright.ui.childRow" name="%command.childRow" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.InsertHandler:CHILD_ROW"/>
    <command id="org.planwright.ui.bar" name="%command.bar" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.InsertHandler:BAR"/>
    <command id="org.planwright.ui.milestone" name="%command.milestone" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.InsertHandler:MILESTONE"/>
    <command id="org.planwright.ui.memo" name="%command.memo" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.InsertHandler:MEMO"/>
    <command id="org.planwright.ui.link" name="%command.link" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.InsertHandler:LINK"/>
    <command id="org.planwright.ui.memoTool" name="%command.memoTool" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.InsertHandler:MEMO_TOOL"/>
    <command id="org.planwright.ui.linkTool" name="%command.linkTool" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.InsertHandler:LINK_TOOL"/>
    <command id="org.planwright.ui.textColumn" name="%command.textColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.InsertHandler:TEXT_COLUMN"/>
    <command id="org.planwright.ui.startColumn" name="%command.startColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.InsertHandler:START_COLUMN"/>
    <command id="org.planwright.ui.endColumn" name="%command.endColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.InsertHandler:END_COLUMN"/>
    <command id="org.planwright.ui.daysColumn" name="%command.daysColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.InsertHandler:DAYS_COLUMN"/>
    <command id="org.planwright.ui.progressColumn" name="%command.progressColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.InsertHandler:PROGRESS_COLUMN"/>
    <command id="org.planwright.ui.shape" name="%command.shape" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.DropDownHandler"/>
    <command id="org.planwright.ui.colour" name="%command.colour" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.DropDownHandler"/>
    <command id="org.planwright.ui.zoomDay" name="%command.zoomDay" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ViewHandler:DAY"/>
    <command id="org.planwright.ui.zoomWeek" name="%command.zoomWeek" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ViewHandler:WEEK"/>
    <command id="org.planwright.ui.zoomMonth" name="%command.zoomMonth" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ViewHandler:MONTH"/>
    <command id="org.planwright.ui.zoomIn" name="%command.zoomIn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ViewHandler:ZOOM_IN"/>
    <command id="org.planwright.ui.zoomOut" name="%command.zoomOut" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ViewHandler:ZOOM_OUT"/>
    <command id="org.planwright.ui.fit" name="%command.fit" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ViewHandler:FIT"/>
    <command id="org.planwright.ui.today" name="%command.today" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ViewHandler:TODAY"/>
    <command id="org.planwright.ui.foldAll" name="%command.foldAll" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ViewHandler:FOLD_ALL"/>
    <command id="org.planwright.ui.unfoldAll" name="%command.unfoldAll" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ViewHandler:UNFOLD_ALL"/>
    <command id="org.planwright.ui.properties" name="%command.properties" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ViewHandler:PROPERTIES"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.edit.delete" class="org.planwright.ui.drawing.EditHandler:DELETE">
      <activeWhen><reference definitionId="org.planwright.ui.planInFront"/></activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.eclipse.ui.edit.delete" icon="platform:/plugin/org.planwright.ui/icons/delete.svg"/>
    <image commandId="org.planwright.ui.indent" icon="platform:/plugin/org.planwright.ui/icons/indent.svg"/>
    <image commandId="org.planwright.ui.outdent" icon="platform:/plugin/org.planwright.ui/icons/outdent.svg"/>
    <image commandId="org.planwright.ui.row" icon="platform:/plugin/org.planwright.ui/icons/add-row.svg"/>
    <image commandId="org.planwright.ui.bar" icon="platform:/plugin/org.planwright.ui/icons/bar.svg"/>
    <image commandId="org.planwright.ui.milestone" icon="platform:/plugin/org.planwright.ui/icons/milestone.svg"/>
    <image commandId="org.planwright.ui.memo" icon="platform:/plugin/org.planwright.ui/icons/memo.svg"/>
    <image commandId="org.planwright.ui.link" icon="platform:/plugin/org.planwright.ui/icons/link.svg"/>
    <image commandId="org.planwright.ui.memoTool" icon="platform:/plugin/org.planwright.ui/icons/memo.svg"/>
    <image commandId="org.planwright.ui.linkTool" icon="platform:/plugin/org.planwright.ui/icons/link.svg"/>
    <image commandId="org.planwright.ui.shape" icon="platform:/plugin/org.planwright.ui/icons/shape.svg"/>
    <image commandId="org.planwright.ui.colour" icon="platform:/plugin/org.planwright.ui/icons/colour.svg"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="DEL" commandId="org.eclipse.ui.edit.delete" schemeId="org.planwright.ui.keys"/>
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
    <key sequence="M1++" commandId="org.planwright.ui.zoomIn" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+NUMPAD_ADD" commandId="org.planwright.ui.zoomIn" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+-" commandId="org.planwright.ui.zoomOut" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+NUMPAD_SUBTRACT" commandId="org.planwright.ui.zoomOut" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+0" commandId="org.planwright.ui.fit" schemeId="org.planwright.ui.keys"/>
    <key sequence="F7" commandId="org.planwright.ui.today" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M2+ARROW_UP" commandId="org.planwright.ui.foldAll" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M2+ARROW_DOWN" commandId="org.planwright.ui.unfoldAll" schemeId="org.planwright.ui.keys"/>
    <key sequence="CR" commandId="org.planwright.ui.properties" schemeId="org.planwright.ui.keys" contextId="org.planwright.ui.chartKeys"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:edit?after=selection">
      <command commandId="org.planwright.ui.rename"/>
      <command commandId="org.eclipse.ui.edit.delete"/>
      <command commandId="org.eclipse.ui.edit.selectAll"/>
    </menuContribution>
    <menuContribution locationURI="menu:edit?after=rows">
      <command commandId="org.planwright.ui.indent"/>
      <command commandId="org.planwright.ui.outdent"/>
      <command commandId="org.planwright.ui.moveUp"/>
      <command commandId="org.planwright.ui.moveDown"/>
    </menuContribution>
    <menuContribution locationURI="menu:edit?after=properties">
      <command commandId="org.planwright.ui.properties"/>
    </menuContribution>
    <menuContribution locationURI="menu:insert?after=rows">
      <command commandId="org.planwright.ui.row"/>
      <command commandId="org.planwright.ui.rowAbove"/>
      <command commandId="org.planwright.ui.childRow"/>
    </menuContribution>
    <menuContribution locationURI="menu:insert?after=items">
      <command commandId="org.planwright.ui.bar"/>
      <command commandId="org.planwright.ui.milestone"/>
      <command commandId="org.planwright.ui.memo"/>
    </menuContribution>
    <menuContribution locationURI="menu:insert?after=additions">
      <menu id="column" label="%menu.column">
        <command commandId="org.planwright.ui.textColumn"/>
        <command commandId="org.planwright.ui.startColumn"/>
        <command commandId="org.planwright.ui.endColumn"/>
        <command commandId="org.planwright.ui.daysColumn"/>
        <command commandId="org.planwright.ui.progressColumn"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:view?after=zoom">
      <command commandId="org.planwright.ui.zoomDay" style="toggle"/>
      <command commandId="org.planwright.ui.zoomWeek" style="toggle"/>
      <command commandId="org.planwright.ui.zoomMonth" style="toggle"/>
      <command commandId="org.planwright.ui.zoomIn"/>
      <command commandId="org.planwright.ui.zoomOut"/>
      <command commandId="org.planwright.ui.fit"/>
    </menuContribution>
    <menuContribution locationURI="menu:view?after=go">
      <command commandId="org.planwright.ui.today"/>
    </menuContribution>
    <menuContribution locationURI="menu:view?after=folding">
      <command commandId="org.planwright.ui.foldAll"/>
      <command commandId="org.planwright.ui.unfoldAll"/>
    </menuContribution>
    <menuContribution locationURI="menu:schedule?after=links">
      <command commandId="org.planwright.ui.link"/>
      <command commandId="org.planwright.ui.linkTool" style="toggle"/>
      <command commandId="org.planwright.ui.memoTool" style="toggle"/>
    </menuContribution>
    <menuContribution locationURI="menu:schedule?after=look">
      <menu id="shape" label="%menu.shape">
        <dynamic id="org.planwright.ui.shapes" class="org.planwright.ui.drawing.PaletteMenu:SHAPE"/>
      </menu>
      <menu id="colour" label="%menu.colour">
        <dynamic id="org.planwright.ui.colours" class="org.planwright.ui.drawing.PaletteMenu:COLOUR"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.planwright.ui.tools?after=insert">
      <command commandId="org.planwright.ui.row" mode="FORCE_TEXT" label="%tool.row" tooltip="%tool.row.tooltip"/>
      <command commandId="org.planwright.ui.milestone" mode="FORCE_TEXT" tooltip="%tool.milestone.tooltip"/>
      <command commandId="org.planwright.ui.memoTool" style="toggle" mode="FORCE_TEXT" label="%tool.memoTool" tooltip="%tool.memoTool.tooltip"/>
      <command commandId="org.planwright.ui.linkTool" style="toggle" mode="FORCE_TEXT" label="%tool.linkTool" tooltip="%tool.linkTool.tooltip"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.planwright.ui.tools?after=palette">
      <command commandId="org.planwright.ui.shape" id="org.planwright.ui.shapeMenu" style="pulldown" mode="FORCE_TEXT"/>
      <command commandId="org.planwright.ui.colour" id="org.planwright.ui.colourMenu" style="pulldown" mode="FORCE_TEXT"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.planwright.ui.tools?after=zoom">
      <command commandId="org.planwright.ui.zoomDay" style="toggle"/>
      <command commandId="org.planwright.ui.zoomWeek" style="toggle"/>
      <command commandId="org.planwright.ui.zoomMonth" style="toggle"/>
      <command commandId="org.planwright.ui.fit" tooltip="%tool.fit.tooltip"/>
      <command commandId="org.planwright.ui.today" tooltip="%tool.today.tooltip"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.planwright.ui.shapeMenu">
      <dynamic id="org.planwright.ui.shapes" class="org.planwright.ui.drawing.PaletteMenu:SHAPE"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.planwright.ui.colourMenu">
      <dynamic id="org.planwright.ui.colours" class="org.planwright.ui.drawing.PaletteMenu:COLOUR"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.planwright.ui.planEditor?after=selection">
      <command commandId="org.planwright.ui.rename"/>
      <command commandId="org.eclipse.ui.edit.delete"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.planwright.ui.planEditor?after=look">
      <menu id="shape" label="%menu.shape">
        <dynamic id="org.planwright.ui.shapes" class="org.planwright.ui.drawing.PaletteMenu:SHAPE"/>
      </menu>
      <menu id="colour" label="%menu.colour">
        <dynamic id="org.planwright.ui.colours" class="org.planwright.ui.drawing.PaletteMenu:COLOUR"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.planwright.ui.planEditor?after=rows">
      <command commandId="org.planwright.ui.indent"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.planwright.ui.outdent"><visibleWhen checkEnabled="true"/></command>
    </menuContribution>
    <menuContribution locationURI="popup:org.planwright.ui.planEditor?after=properties">
      <command commandId="org.planwright.ui.properties"/>
    </menuContribution>
  </extension>
</plugin>
