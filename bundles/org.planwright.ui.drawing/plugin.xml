<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.planwright.ui.editorParts">
    <companion class="org.planwright.ui.drawing.ZoomSlider"/>
    <companion class="org.planwright.ui.drawing.RulerMenu"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.planwright.ui.rename" name="%command.rename" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.EditHandler:RENAME"/>
    <command id="org.planwright.ui.selectLinked" name="%command.selectLinked" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.EditHandler:SELECT_LINKED"/>
    <command id="org.planwright.ui.fillDown" name="%command.fillDown" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.EditHandler:FILL_DOWN"/>
    <command id="org.planwright.ui.columns" name="%command.columns" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.EditHandler:COLUMNS"/>
    <command id="org.planwright.ui.properties" name="%command.properties" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.EditHandler:PROPERTIES"/>
    <command id="org.planwright.ui.indent" name="%command.indent" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.RowHandler:INDENT"/>
    <command id="org.planwright.ui.outdent" name="%command.outdent" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.RowHandler:OUTDENT"/>
    <command id="org.planwright.ui.moveUp" name="%command.moveUp" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.RowHandler:MOVE_UP"/>
    <command id="org.planwright.ui.moveDown" name="%command.moveDown" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.RowHandler:MOVE_DOWN"/>
    <command id="org.planwright.ui.deleteRow" name="%command.deleteRow" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.RowHandler:DELETE"/>
    <command id="org.planwright.ui.rowHeight" name="%command.rowHeight" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.RowHandler:HEIGHT"/>
    <command id="org.planwright.ui.summaryMode" name="%command.summaryMode" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.RowHandler:SUMMARY"/>
    <command id="org.planwright.ui.row" name="%command.row" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.InsertHandler:ROW"/>
    <command id="org.planwright.ui.rowAbove" name="%command.rowAbove" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.InsertHandler:ROW_ABOVE"/>
    <command id="org.planwright.ui.childRow" name="%command.childRow" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.InsertHandler:CHILD_ROW"/>
    <command id="org.planwright.ui.bar" name="%command.bar" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.InsertHandler:BAR"/>
    <command id="org.planwright.ui.milestone" name="%command.milestone" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.InsertHandler:MILESTONE"/>
    <command id="org.planwright.ui.memo" name="%command.memo" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.InsertHandler:MEMO"/>
    <command id="org.planwright.ui.link" name="%command.link" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ScheduleHandler:LINK"/>
    <command id="org.planwright.ui.stack" name="%command.stack" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ScheduleHandler:STACK"/>
    <command id="org.planwright.ui.asPlanned" name="%command.asPlanned" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ScheduleHandler:AS_PLANNED"/>
    <command id="org.planwright.ui.toPoint" name="%command.toPoint" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ScheduleHandler:TO_POINT"/>
    <command id="org.planwright.ui.toSpan" name="%command.toSpan" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ScheduleHandler:TO_SPAN"/>
    <command id="org.planwright.ui.memoTool" name="%command.memoTool" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ToolHandler:MEMO"/>
    <command id="org.planwright.ui.linkTool" name="%command.linkTool" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ToolHandler:LINK"/>
    <command id="org.planwright.ui.bandTool" name="%command.bandTool" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ToolHandler:BAND"/>
    <command id="org.planwright.ui.textColumn" name="%command.textColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ColumnHandler:TEXT"/>
    <command id="org.planwright.ui.numberColumn" name="%command.numberColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ColumnHandler:NUMBER"/>
    <command id="org.planwright.ui.dateColumn" name="%command.dateColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ColumnHandler:DATE"/>
    <command id="org.planwright.ui.choiceColumn" name="%command.choiceColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ColumnHandler:CHOICE"/>
    <command id="org.planwright.ui.tickColumn" name="%command.tickColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ColumnHandler:TICK"/>
    <command id="org.planwright.ui.scheduleTextColumn" name="%command.scheduleTextColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ColumnHandler:SCHEDULE_TEXT"/>
    <command id="org.planwright.ui.startColumn" name="%command.startColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ColumnHandler:START"/>
    <command id="org.planwright.ui.endColumn" name="%command.endColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ColumnHandler:END"/>
    <command id="org.planwright.ui.daysColumn" name="%command.daysColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ColumnHandler:DAYS"/>
    <command id="org.planwright.ui.actualStartColumn" name="%command.actualStartColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ColumnHandler:ACTUAL_START"/>
    <command id="org.planwright.ui.actualEndColumn" name="%command.actualEndColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ColumnHandler:ACTUAL_END"/>
    <command id="org.planwright.ui.progressColumn" name="%command.progressColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ColumnHandler:PROGRESS"/>
    <command id="org.planwright.ui.plannedQuantityColumn" name="%command.plannedQuantityColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ColumnHandler:PLANNED_QUANTITY"/>
    <command id="org.planwright.ui.doneQuantityColumn" name="%command.doneQuantityColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ColumnHandler:DONE_QUANTITY"/>
    <command id="org.planwright.ui.notesColumn" name="%command.notesColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ColumnHandler:NOTES"/>
    <command id="org.planwright.ui.earliestStartColumn" name="%command.earliestStartColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ColumnHandler:EARLIEST_START"/>
    <command id="org.planwright.ui.latestEndColumn" name="%command.latestEndColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ColumnHandler:LATEST_END"/>
    <command id="org.planwright.ui.netDaysColumn" name="%command.netDaysColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ColumnHandler:NET_DAYS"/>
    <command id="org.planwright.ui.grossDaysColumn" name="%command.grossDaysColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ColumnHandler:GROSS_DAYS"/>
    <command id="org.planwright.ui.rowNumberColumn" name="%command.rowNumberColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ColumnHandler:ROW_NUMBER"/>
    <command id="org.planwright.ui.predecessorsColumn" name="%command.predecessorsColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ColumnHandler:PREDECESSORS"/>
    <command id="org.planwright.ui.workingDaysColumn" name="%command.workingDaysColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ColumnHandler:WORKING_DAYS"/>
    <command id="org.planwright.ui.totalSlackColumn" name="%command.totalSlackColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ColumnHandler:TOTAL_SLACK"/>
    <command id="org.planwright.ui.freeSlackColumn" name="%command.freeSlackColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ColumnHandler:FREE_SLACK"/>
    <command id="org.planwright.ui.deadlineColumn" name="%command.deadlineColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ColumnHandler:DEADLINE"/>
    <command id="org.planwright.ui.baselineStartColumn" name="%command.baselineStartColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ColumnHandler:BASELINE_START"/>
    <command id="org.planwright.ui.baselineEndColumn" name="%command.baselineEndColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ColumnHandler:BASELINE_END"/>
    <command id="org.planwright.ui.startVarianceColumn" name="%command.startVarianceColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ColumnHandler:START_VARIANCE"/>
    <command id="org.planwright.ui.endVarianceColumn" name="%command.endVarianceColumn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ColumnHandler:END_VARIANCE"/>
    <command id="org.planwright.ui.shape" name="%command.shape" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.DropDownHandler"/>
    <command id="org.planwright.ui.colour" name="%command.colour" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.DropDownHandler"/>
    <command id="org.planwright.ui.zoomDay" name="%command.zoomDay" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ViewHandler:DAY"/>
    <command id="org.planwright.ui.zoomWeek" name="%command.zoomWeek" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ViewHandler:WEEK"/>
    <command id="org.planwright.ui.zoomMonth" name="%command.zoomMonth" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ViewHandler:MONTH"/>
    <command id="org.planwright.ui.nextPreset" name="%command.nextPreset" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ViewHandler:NEXT_PRESET"/>
    <command id="org.planwright.ui.zoomIn" name="%command.zoomIn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ViewHandler:ZOOM_IN"/>
    <command id="org.planwright.ui.zoomOut" name="%command.zoomOut" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ViewHandler:ZOOM_OUT"/>
    <command id="org.planwright.ui.fit" name="%command.fit" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ViewHandler:FIT"/>
    <command id="org.planwright.ui.ruler" name="%command.ruler" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ViewHandler:RULER"/>
    <command id="org.planwright.ui.today" name="%command.today" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ViewHandler:TODAY"/>
    <command id="org.planwright.ui.goToDate" name="%command.goToDate" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ViewHandler:DATE"/>
    <command id="org.planwright.ui.goToFirst" name="%command.goToFirst" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ViewHandler:FIRST"/>
    <command id="org.planwright.ui.goToLast" name="%command.goToLast" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ViewHandler:LAST"/>
    <command id="org.planwright.ui.monthBack" name="%command.monthBack" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ViewHandler:MONTH_BACK"/>
    <command id="org.planwright.ui.monthOn" name="%command.monthOn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ViewHandler:MONTH_ON"/>
    <command id="org.planwright.ui.yearBack" name="%command.yearBack" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ViewHandler:YEAR_BACK"/>
    <command id="org.planwright.ui.yearOn" name="%command.yearOn" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ViewHandler:YEAR_ON"/>
    <command id="org.planwright.ui.fold" name="%command.fold" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ConcealHandler:FOLD"/>
    <command id="org.planwright.ui.unfold" name="%command.unfold" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ConcealHandler:UNFOLD"/>
    <command id="org.planwright.ui.foldAll" name="%command.foldAll" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ConcealHandler:FOLD_ALL"/>
    <command id="org.planwright.ui.unfoldAll" name="%command.unfoldAll" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ConcealHandler:UNFOLD_ALL"/>
    <command id="org.planwright.ui.hide" name="%command.hide" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ConcealHandler:HIDE"/>
    <command id="org.planwright.ui.showBefore" name="%command.showBefore" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ConcealHandler:SHOW_BEFORE"/>
    <command id="org.planwright.ui.showAfter" name="%command.showAfter" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ConcealHandler:SHOW_AFTER"/>
    <command id="org.planwright.ui.showBelow" name="%command.showBelow" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ConcealHandler:SHOW_BELOW"/>
    <command id="org.planwright.ui.showAll" name="%command.showAll" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.ConcealHandler:SHOW_ALL"/>
    <command id="org.planwright.ui.showShading" name="%command.showShading" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.SwitchHandler:SHADING"/>
    <command id="org.planwright.ui.showToday" name="%command.showToday" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.SwitchHandler:TODAY"/>
    <command id="org.planwright.ui.showDayTotals" name="%command.showDayTotals" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.SwitchHandler:DAY_TOTALS"/>
    <command id="org.planwright.ui.showSummaries" name="%command.showSummaries" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.SwitchHandler:SUMMARIES"/>
    <command id="org.planwright.ui.showBarDates" name="%command.showBarDates" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.SwitchHandler:BAR_DATES"/>
    <command id="org.planwright.ui.showDayCounts" name="%command.showDayCounts" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.SwitchHandler:DAY_COUNTS"/>
    <command id="org.planwright.ui.showActuals" name="%command.showActuals" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.SwitchHandler:ACTUALS"/>
    <command id="org.planwright.ui.showActualDates" name="%command.showActualDates" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.SwitchHandler:ACTUAL_DATES"/>
    <command id="org.planwright.ui.showProgress" name="%command.showProgress" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.SwitchHandler:PROGRESS"/>
    <command id="org.planwright.ui.showColumns" name="%command.showColumns" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.SwitchHandler:COLUMNS"/>
    <command id="org.planwright.ui.showLegend" name="%command.showLegend" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.SwitchHandler:LEGEND"/>
    <command id="org.planwright.ui.showCriticalPath" name="%command.showCriticalPath" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.SwitchHandler:CRITICAL_PATH"/>
    <command id="org.planwright.ui.showBaseline" name="%command.showBaseline" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.SwitchHandler:BASELINE"/>
    <command id="org.planwright.ui.showDeadlines" name="%command.showDeadlines" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.SwitchHandler:DEADLINES"/>
    <command id="org.planwright.ui.showLoad" name="%command.showLoad" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.SwitchHandler:LOAD"/>
    <command id="org.planwright.ui.showProgressLine" name="%command.showProgressLine" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.SwitchHandler:PROGRESS_LINE"/>
    <command id="org.planwright.ui.snapToDays" name="%command.snapToDays" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.SwitchHandler:SNAP_TO_DAYS"/>
    <command id="org.planwright.ui.snapInRows" name="%command.snapInRows" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.drawing.SwitchHandler:SNAP_IN_ROWS"/>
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
    <key sequence="M3+M2+D" commandId="org.planwright.ui.fillDown" schemeId="org.planwright.ui.keys"/>
    <key sequence="M3+M2+C" commandId="org.planwright.ui.columns" schemeId="org.planwright.ui.keys"/>
    <key sequence="F2" commandId="org.planwright.ui.rename" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M2+A" commandId="org.planwright.ui.selectLinked" schemeId="org.planwright.ui.keys"/>
    <key sequence="CR" commandId="org.planwright.ui.properties" schemeId="org.planwright.ui.keys" contextId="org.planwright.ui.chartKeys"/>
    <key sequence="M3+ARROW_RIGHT" commandId="org.planwright.ui.indent" schemeId="org.planwright.ui.keys" contextId="org.planwright.ui.chartKeys"/>
    <key sequence="M3+ARROW_LEFT" commandId="org.planwright.ui.outdent" schemeId="org.planwright.ui.keys" contextId="org.planwright.ui.chartKeys"/>
    <key sequence="M3+ARROW_UP" commandId="org.planwright.ui.moveUp" schemeId="org.planwright.ui.keys" contextId="org.planwright.ui.chartKeys"/>
    <key sequence="M3+ARROW_DOWN" commandId="org.planwright.ui.moveDown" schemeId="org.planwright.ui.keys" contextId="org.planwright.ui.chartKeys"/>
    <key sequence="M1+DEL" commandId="org.planwright.ui.deleteRow" schemeId="org.planwright.ui.keys" contextId="org.planwright.ui.chartKeys"/>
    <key sequence="M1+M2+E" commandId="org.planwright.ui.rowHeight" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+U" commandId="org.planwright.ui.summaryMode" schemeId="org.planwright.ui.keys"/>
    <key sequence="F11" commandId="org.planwright.ui.row" schemeId="org.planwright.ui.keys"/>
    <key sequence="INSERT" commandId="org.planwright.ui.rowAbove" schemeId="org.planwright.ui.keys" contextId="org.planwright.ui.chartKeys"/>
    <key sequence="M2+F11" commandId="org.planwright.ui.rowAbove" schemeId="org.planwright.ui.keys"/>
    <key sequence="F12" commandId="org.planwright.ui.childRow" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+B" commandId="org.planwright.ui.bar" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+I" commandId="org.planwright.ui.milestone" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M2+M" commandId="org.planwright.ui.memo" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+L" commandId="org.planwright.ui.link" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+K" commandId="org.planwright.ui.stack" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M2+K" commandId="org.planwright.ui.asPlanned" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M2+I" commandId="org.planwright.ui.toPoint" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M2+B" commandId="org.planwright.ui.toSpan" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M" commandId="org.planwright.ui.memoTool" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M2+L" commandId="org.planwright.ui.linkTool" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+D" commandId="org.planwright.ui.bandTool" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+F11" commandId="org.planwright.ui.textColumn" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+1" commandId="org.planwright.ui.zoomDay" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+2" commandId="org.planwright.ui.zoomWeek" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+3" commandId="org.planwright.ui.zoomMonth" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+TAB" commandId="org.planwright.ui.nextPreset" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+=" commandId="org.planwright.ui.zoomIn" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1++" commandId="org.planwright.ui.zoomIn" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+NUMPAD_ADD" commandId="org.planwright.ui.zoomIn" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+-" commandId="org.planwright.ui.zoomOut" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+NUMPAD_SUBTRACT" commandId="org.planwright.ui.zoomOut" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+0" commandId="org.planwright.ui.fit" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+4" commandId="org.planwright.ui.ruler" schemeId="org.planwright.ui.keys"/>
    <key sequence="F7" commandId="org.planwright.ui.today" schemeId="org.planwright.ui.keys"/>
    <key sequence="M2+F7" commandId="org.planwright.ui.goToDate" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+HOME" commandId="org.planwright.ui.goToFirst" schemeId="org.planwright.ui.keys" contextId="org.planwright.ui.chartKeys"/>
    <key sequence="M1+END" commandId="org.planwright.ui.goToLast" schemeId="org.planwright.ui.keys" contextId="org.planwright.ui.chartKeys"/>
    <key sequence="M2+ARROW_LEFT" commandId="org.planwright.ui.monthBack" schemeId="org.planwright.ui.keys" contextId="org.planwright.ui.chartKeys"/>
    <key sequence="M2+ARROW_RIGHT" commandId="org.planwright.ui.monthOn" schemeId="org.planwright.ui.keys" contextId="org.planwright.ui.chartKeys"/>
    <key sequence="M1+ARROW_LEFT" commandId="org.planwright.ui.yearBack" schemeId="org.planwright.ui.keys" contextId="org.planwright.ui.chartKeys"/>
    <key sequence="M1+ARROW_RIGHT" commandId="org.planwright.ui.yearOn" schemeId="org.planwright.ui.keys" contextId="org.planwright.ui.chartKeys"/>
    <key sequence="M1+ARROW_UP" commandId="org.planwright.ui.fold" schemeId="org.planwright.ui.keys" contextId="org.planwright.ui.chartKeys"/>
    <key sequence="M1+ARROW_DOWN" commandId="org.planwright.ui.unfold" schemeId="org.planwright.ui.keys" contextId="org.planwright.ui.chartKeys"/>
    <key sequence="M1+M2+ARROW_UP" commandId="org.planwright.ui.foldAll" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M2+ARROW_DOWN" commandId="org.planwright.ui.unfoldAll" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+H" commandId="org.planwright.ui.hide" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M2+H" commandId="org.planwright.ui.showAll" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+7" commandId="org.planwright.ui.showBefore" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+8" commandId="org.planwright.ui.showAfter" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+9" commandId="org.planwright.ui.showBelow" schemeId="org.planwright.ui.keys"/>
    <key sequence="M3+1" commandId="org.planwright.ui.showShading" schemeId="org.planwright.ui.keys"/>
    <key sequence="M3+2" commandId="org.planwright.ui.showToday" schemeId="org.planwright.ui.keys"/>
    <key sequence="M3+3" commandId="org.planwright.ui.showDayTotals" schemeId="org.planwright.ui.keys"/>
    <key sequence="M3+4" commandId="org.planwright.ui.showSummaries" schemeId="org.planwright.ui.keys"/>
    <key sequence="M3+5" commandId="org.planwright.ui.showBarDates" schemeId="org.planwright.ui.keys"/>
    <key sequence="M3+6" commandId="org.planwright.ui.showDayCounts" schemeId="org.planwright.ui.keys"/>
    <key sequence="M3+7" commandId="org.planwright.ui.showActuals" schemeId="org.planwright.ui.keys"/>
    <key sequence="M3+8" commandId="org.planwright.ui.showActualDates" schemeId="org.planwright.ui.keys"/>
    <key sequence="M3+9" commandId="org.planwright.ui.showProgress" schemeId="org.planwright.ui.keys"/>
    <key sequence="M3+0" commandId="org.planwright.ui.showColumns" schemeId="org.planwright.ui.keys"/>
    <key sequence="M3+C" commandId="org.planwright.ui.showCriticalPath" schemeId="org.planwright.ui.keys"/>
    <key sequence="M3+B" commandId="org.planwright.ui.showBaseline" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+G" commandId="org.planwright.ui.showLoad" schemeId="org.planwright.ui.keys"/>
    <key sequence="M3+L" commandId="org.planwright.ui.showProgressLine" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+5" commandId="org.planwright.ui.snapToDays" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+6" commandId="org.planwright.ui.snapInRows" schemeId="org.planwright.ui.keys"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:edit?after=selection">
      <command commandId="org.planwright.ui.fillDown"/>
      <command commandId="org.planwright.ui.rename"/>
      <command commandId="org.eclipse.ui.edit.delete"/>
      <separator name="selecting" visible="true"/>
      <command commandId="org.eclipse.ui.edit.selectAll"/>
      <command commandId="org.planwright.ui.selectLinked"/>
      <command commandId="org.planwright.ui.bandTool" style="toggle"/>
    </menuContribution>
    <menuContribution locationURI="menu:edit?after=rows">
      <command commandId="org.planwright.ui.indent"/>
      <command commandId="org.planwright.ui.outdent"/>
      <command commandId="org.planwright.ui.moveUp"/>
      <command commandId="org.planwright.ui.moveDown"/>
      <command commandId="org.planwright.ui.rowHeight"/>
      <command commandId="org.planwright.ui.summaryMode" style="toggle"/>
      <command commandId="org.planwright.ui.deleteRow"/>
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
        <command commandId="org.planwright.ui.numberColumn"/>
        <command commandId="org.planwright.ui.dateColumn"/>
        <command commandId="org.planwright.ui.choiceColumn"/>
        <command commandId="org.planwright.ui.tickColumn"/>
      </menu>
      <menu id="automaticColumn" label="%menu.automaticColumn">
        <command commandId="org.planwright.ui.scheduleTextColumn"/>
        <command commandId="org.planwright.ui.startColumn"/>
        <command commandId="org.planwright.ui.endColumn"/>
        <command commandId="org.planwright.ui.daysColumn"/>
        <command commandId="org.planwright.ui.notesColumn"/>
        <separator name="actuals" visible="true"/>
        <command commandId="org.planwright.ui.actualStartColumn"/>
        <command commandId="org.planwright.ui.actualEndColumn"/>
        <command commandId="org.planwright.ui.progressColumn"/>
        <command commandId="org.planwright.ui.plannedQuantityColumn"/>
        <command commandId="org.planwright.ui.doneQuantityColumn"/>
        <separator name="totals" visible="true"/>
        <command commandId="org.planwright.ui.earliestStartColumn"/>
        <command commandId="org.planwright.ui.latestEndColumn"/>
        <command commandId="org.planwright.ui.netDaysColumn"/>
        <command commandId="org.planwright.ui.grossDaysColumn"/>
      </menu>
      <menu id="schedulingColumn" label="%menu.schedulingColumn">
        <command commandId="org.planwright.ui.rowNumberColumn"/>
        <command commandId="org.planwright.ui.predecessorsColumn"/>
        <command commandId="org.planwright.ui.workingDaysColumn"/>
        <command commandId="org.planwright.ui.totalSlackColumn"/>
        <command commandId="org.planwright.ui.freeSlackColumn"/>
        <command commandId="org.planwright.ui.deadlineColumn"/>
        <separator name="baseline" visible="true"/>
        <command commandId="org.planwright.ui.baselineStartColumn"/>
        <command commandId="org.planwright.ui.baselineEndColumn"/>
        <command commandId="org.planwright.ui.startVarianceColumn"/>
        <command commandId="org.planwright.ui.endVarianceColumn"/>
        <separator name="features" visible="true"/>
        <dynamic id="org.planwright.ui.computedColumns" class="org.planwright.ui.drawing.ComputedColumnsMenu"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:view?after=zoom">
      <command commandId="org.planwright.ui.zoomDay" style="toggle"/>
      <command commandId="org.planwright.ui.zoomWeek" style="toggle"/>
      <command commandId="org.planwright.ui.zoomMonth" style="toggle"/>
      <command commandId="org.planwright.ui.nextPreset"/>
      <command commandId="org.planwright.ui.ruler"/>
      <separator name="scale" visible="true"/>
      <command commandId="org.planwright.ui.zoomIn"/>
      <command commandId="org.planwright.ui.zoomOut"/>
      <command commandId="org.planwright.ui.fit"/>
    </menuContribution>
    <menuContribution locationURI="menu:view?after=go">
      <menu id="goTo" label="%menu.goTo">
        <command commandId="org.planwright.ui.today"/>
        <command commandId="org.planwright.ui.goToDate"/>
        <command commandId="org.planwright.ui.goToFirst"/>
        <command commandId="org.planwright.ui.goToLast"/>
        <separator name="steps" visible="true"/>
        <command commandId="org.planwright.ui.monthBack"/>
        <command commandId="org.planwright.ui.monthOn"/>
        <command commandId="org.planwright.ui.yearBack"/>
        <command commandId="org.planwright.ui.yearOn"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:view?after=folding">
      <menu id="folding" label="%menu.folding">
        <command commandId="org.planwright.ui.fold"/>
        <command commandId="org.planwright.ui.unfold"/>
        <command commandId="org.planwright.ui.foldAll"/>
        <command commandId="org.planwright.ui.unfoldAll"/>
      </menu>
      <menu id="hiding" label="%menu.hiding">
        <command commandId="org.planwright.ui.hide"/>
        <command commandId="org.planwright.ui.showBefore"/>
        <command commandId="org.planwright.ui.showAfter"/>
        <command commandId="org.planwright.ui.showBelow"/>
        <command commandId="org.planwright.ui.showAll"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:view?after=showing">
      <command commandId="org.planwright.ui.columns"/>
      <menu id="show" label="%menu.show">
        <command commandId="org.planwright.ui.showShading" style="toggle"/>
        <command commandId="org.planwright.ui.showToday" style="toggle"/>
        <command commandId="org.planwright.ui.showDayTotals" style="toggle"/>
        <command commandId="org.planwright.ui.showSummaries" style="toggle"/>
        <command commandId="org.planwright.ui.showBarDates" style="toggle"/>
        <command commandId="org.planwright.ui.showDayCounts" style="toggle"/>
        <command commandId="org.planwright.ui.showActuals" style="toggle"/>
        <command commandId="org.planwright.ui.showActualDates" style="toggle"/>
        <command commandId="org.planwright.ui.showProgress" style="toggle"/>
        <command commandId="org.planwright.ui.showColumns" style="toggle"/>
        <command commandId="org.planwright.ui.showLegend" style="toggle"/>
        <separator name="scheduling" visible="true"/>
        <command commandId="org.planwright.ui.showCriticalPath" style="toggle"/>
        <command commandId="org.planwright.ui.showBaseline" style="toggle"/>
        <command commandId="org.planwright.ui.showDeadlines" style="toggle"/>
        <command commandId="org.planwright.ui.showLoad" style="toggle"/>
        <command commandId="org.planwright.ui.showProgressLine" style="toggle"/>
      </menu>
      <command commandId="org.planwright.ui.snapToDays" style="toggle"/>
      <command commandId="org.planwright.ui.snapInRows" style="toggle"/>
    </menuContribution>
    <menuContribution locationURI="menu:schedule?after=links">
      <command commandId="org.planwright.ui.link"/>
      <command commandId="org.planwright.ui.linkTool" style="toggle"/>
      <command commandId="org.planwright.ui.memoTool" style="toggle"/>
    </menuContribution>
    <menuContribution locationURI="menu:schedule?after=moving">
      <command commandId="org.planwright.ui.stack"/>
      <command commandId="org.planwright.ui.asPlanned"/>
    </menuContribution>
    <menuContribution locationURI="menu:schedule?after=look">
      <menu id="shape" label="%menu.shape">
        <dynamic id="org.planwright.ui.shapes" class="org.planwright.ui.drawing.PaletteMenu:SHAPE"/>
      </menu>
      <menu id="colour" label="%menu.colour">
        <dynamic id="org.planwright.ui.colours" class="org.planwright.ui.drawing.PaletteMenu:COLOUR"/>
      </menu>
      <command commandId="org.planwright.ui.toPoint"/>
      <command commandId="org.planwright.ui.toSpan"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.planwright.ui.tools?after=insert">
      <command commandId="org.planwright.ui.row" mode="FORCE_TEXT" label="%tool.row" tooltip="%tool.row.tooltip">
        <visibleWhen><reference definitionId="org.planwright.ui.inPlanning"/></visibleWhen>
      </command>
      <command commandId="org.planwright.ui.milestone" mode="FORCE_TEXT" tooltip="%tool.milestone.tooltip">
        <visibleWhen><reference definitionId="org.planwright.ui.inPlanning"/></visibleWhen>
      </command>
      <command commandId="org.planwright.ui.memoTool" style="toggle" mode="FORCE_TEXT" label="%tool.memoTool" tooltip="%tool.memoTool.tooltip">
        <visibleWhen><reference definitionId="org.planwright.ui.inPlanning"/></visibleWhen>
      </command>
      <command commandId="org.planwright.ui.linkTool" style="toggle" mode="FORCE_TEXT" label="%tool.linkTool" tooltip="%tool.linkTool.tooltip">
        <visibleWhen><reference definitionId="org.planwright.ui.inPlanning"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.planwright.ui.tools?after=palette">
      <command commandId="org.planwright.ui.shape" id="org.planwright.ui.shapeMenu" style="pulldown" tooltip="" mode="FORCE_TEXT">
        <visibleWhen><reference definitionId="org.planwright.ui.inPlanning"/></visibleWhen>
      </command>
      <command commandId="org.planwright.ui.colour" id="org.planwright.ui.colourMenu" style="pulldown" tooltip="" mode="FORCE_TEXT">
        <visibleWhen><reference definitionId="org.planwright.ui.inPlanning"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.planwright.ui.tools?after=zoom">
      <command commandId="org.planwright.ui.zoomDay" style="toggle">
        <visibleWhen><reference definitionId="org.planwright.ui.inPlanning"/></visibleWhen>
      </command>
      <command commandId="org.planwright.ui.zoomWeek" style="toggle">
        <visibleWhen><reference definitionId="org.planwright.ui.inPlanning"/></visibleWhen>
      </command>
      <command commandId="org.planwright.ui.zoomMonth" style="toggle">
        <visibleWhen><reference definitionId="org.planwright.ui.inPlanning"/></visibleWhen>
      </command>
      <command commandId="org.planwright.ui.fit" tooltip="%tool.fit.tooltip">
        <visibleWhen><reference definitionId="org.planwright.ui.inPlanning"/></visibleWhen>
      </command>
      <command commandId="org.planwright.ui.today" tooltip="%tool.today.tooltip">
        <visibleWhen><reference definitionId="org.planwright.ui.inPlanning"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.planwright.ui.shapeMenu">
      <dynamic id="org.planwright.ui.shapes" class="org.planwright.ui.drawing.PaletteMenu:SHAPE"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.planwright.ui.colourMenu">
      <dynamic id="org.planwright.ui.colours" class="org.planwright.ui.drawing.PaletteMenu:INK"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.planwright.ui.planEditor?after=selection">
      <command commandId="org.planwright.ui.fillDown"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.planwright.ui.rename"><visibleWhen checkEnabled="true"/></command>
      <dynamic id="org.planwright.ui.deleteEntry" class="org.planwright.ui.drawing.DeleteMenu"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.planwright.ui.planEditor?after=look">
      <menu id="shape" label="%menu.shape">
        <dynamic id="org.planwright.ui.shapes" class="org.planwright.ui.drawing.PaletteMenu:SHAPE"/>
      </menu>
      <menu id="colour" label="%menu.colour">
        <dynamic id="org.planwright.ui.colours" class="org.planwright.ui.drawing.PaletteMenu:COLOUR"/>
      </menu>
      <command commandId="org.planwright.ui.toPoint"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.planwright.ui.toSpan"><visibleWhen checkEnabled="true"/></command>
    </menuContribution>
    <menuContribution locationURI="popup:org.planwright.ui.planEditor?after=links">
      <command commandId="org.planwright.ui.link"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.planwright.ui.selectLinked"><visibleWhen checkEnabled="true"/></command>
    </menuContribution>
    <menuContribution locationURI="popup:org.planwright.ui.planEditor?after=moving">
      <command commandId="org.planwright.ui.stack"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.planwright.ui.asPlanned"><visibleWhen checkEnabled="true"/></command>
    </menuContribution>
    <menuContribution locationURI="popup:org.planwright.ui.planEditor?after=rows">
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
        <command commandId="org.planwright.ui.numberColumn"/>
        <command commandId="org.planwright.ui.dateColumn"/>
        <command commandId="org.planwright.ui.choiceColumn"/>
        <command commandId="org.planwright.ui.tickColumn"/>
      </menu>
      <menu id="rows" label="%menu.rows">
        <command commandId="org.planwright.ui.indent"/>
        <command commandId="org.planwright.ui.outdent"/>
        <command commandId="org.planwright.ui.moveUp"/>
        <command commandId="org.planwright.ui.moveDown"/>
        <command commandId="org.planwright.ui.rowHeight"/>
        <command commandId="org.planwright.ui.summaryMode" style="toggle"/>
        <command commandId="org.planwright.ui.deleteRow"/>
      </menu>
      <command commandId="org.planwright.ui.fold"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.planwright.ui.unfold"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.planwright.ui.hide"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.planwright.ui.showBefore"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.planwright.ui.showAfter"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.planwright.ui.showBelow"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.planwright.ui.showAll"><visibleWhen checkEnabled="true"/></command>
    </menuContribution>
    <menuContribution locationURI="popup:org.planwright.ui.planEditor?after=properties">
      <command commandId="org.planwright.ui.columns"/>
      <command commandId="org.planwright.ui.properties"/>
    </menuContribution>
  </extension>
</plugin>
