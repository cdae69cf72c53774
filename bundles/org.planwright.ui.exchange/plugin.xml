<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.planwright.ui.import" name="%command.import" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.exchange.imports.ImportHandler">
      <commandParameter id="file" name="%parameter.file" optional="true"/>
    </command>
    <command id="org.planwright.ui.export" name="%command.export" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.exchange.exports.ExportHandler:EXPORT"/>
    <command id="org.planwright.ui.browser" name="%command.browser" categoryId="org.planwright.ui.planning" defaultHandler="org.planwright.ui.exchange.exports.ExportHandler:BROWSER"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="M3+M2+I" commandId="org.planwright.ui.import" schemeId="org.planwright.ui.keys"/>
    <key sequence="M2+F8" commandId="org.planwright.ui.export" schemeId="org.planwright.ui.keys"/>
    <key sequence="F8" commandId="org.planwright.ui.browser" schemeId="org.planwright.ui.keys"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?before=sharing">
      <separator name="exchanging" visible="true"/>
      <command commandId="org.planwright.ui.import"/>
      <command commandId="org.planwright.ui.export"/>
      <command commandId="org.planwright.ui.browser"/>
    </menuContribution>
  </extension>
</plugin>
