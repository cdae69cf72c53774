<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.planwright.ui.import" name="%command.import" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.exchange.imports.ImportHandler">
      <commandParameter id="file" name="%parameter.file" optional="true"/>
    </command>
    <command id="org.planwright.ui.export" name="%command.export" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.exchange.exports.ExportHandler:EXPORT"/>
    <command id="org.planwright.ui.browser" name="%command.browser" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.exchange.exports.ExportHandler:BROWSER"/>
    <command id="org.planwright.ui.print" name="%command.print" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.exchange.printing.PrintHandler:PRINT"/>
    <command id="org.planwright.ui.preview" name="%command.preview" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.exchange.printing.PrintHandler:PREVIEW"/>
    <command id="org.planwright.ui.savePicture" name="%command.savePicture" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.exchange.printing.PrintHandler:SAVE"/>
    <command id="org.planwright.ui.copyPicture" name="%command.copyPicture" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.exchange.printing.PrintHandler:COPY"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="M3+M2+I" commandId="org.planwright.ui.import" schemeId="org.planwright.ui.keys"/>
    <key sequence="M2+F8" commandId="org.planwright.ui.export" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+P" commandId="org.planwright.ui.print" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M2+P" commandId="org.planwright.ui.preview" schemeId="org.planwright.ui.keys"/>
    <key sequence="F8" commandId="org.planwright.ui.browser" schemeId="org.planwright.ui.keys"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?before=sharing">
      <separator name="exchanging" visible="true"/>
      <command commandId="org.planwright.ui.import"/>
      <command commandId="org.planwright.ui.export"/>
      <command commandId="org.planwright.ui.browser"/>
      <separator name="printing" visible="true"/>
      <command commandId="org.planwright.ui.preview"/>
      <command commandId="org.planwright.ui.print"/>
      <command commandId="org.planwright.ui.savePicture"/>
    </menuContribution>
    <menuContribution locationURI="menu:edit?before=selection">
      <command commandId="org.planwright.ui.copyPicture"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.planwright.ui.tools?after=printing">
      <command commandId="org.planwright.ui.preview" label="%tool.print" tooltip="%tool.print.tooltip"/>
    </menuContribution>
  </extension>
</plugin>
