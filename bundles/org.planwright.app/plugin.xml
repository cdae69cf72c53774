<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.planwright.app.Application"/>
    </application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.planwright.app.application" name="Planwright">
      <property name="appName" value="Planwright"/>
      <property name="windowImages" value="icons/planwright.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.planwright.app.light" label="%theme.light" basestylesheeturi="css/light.css"/>
    <theme id="org.planwright.app.dark" label="%theme.dark" basestylesheeturi="css/dark.css"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.planwright.app.manual" name="%command.manual" defaultHandler="org.planwright.app.help.ManualHandler"/>
  </extension>

  <!-- The platform's own dialogs are made for the IDE. The conditions let these handlers win over its handlers. -->
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.window.preferences" class="org.planwright.app.PreferencesHandler">
      <activeWhen>
        <with variable="activeWorkbenchWindow">
          <instanceof value="org.eclipse.ui.IWorkbenchWindow"/>
        </with>
      </activeWhen>
    </handler>

    <handler commandId="org.eclipse.ui.help.aboutAction" class="org.planwright.app.help.AboutHandler">
      <activeWhen>
        <with variable="activeWorkbenchWindow">
          <instanceof value="org.eclipse.ui.IWorkbenchWindow"/>
        </with>
      </activeWhen>
    </handler>
  </extension>

    <extension point="org.eclipse.ui.bindings">
    <key sequence="F1" commandId="org.planwright.app.manual" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+M2+N" commandId="org.eclipse.ui.window.newWindow" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+E" commandId="org.eclipse.ui.window.activateEditor" schemeId="org.planwright.ui.keys"/>
    <key sequence="M1+PAGE_DOWN" commandId="org.eclipse.ui.window.nextEditor" schemeId="org.planwright.ui.keys"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=tools">
      <menu id="window" label="%menu.window">
        <command commandId="org.eclipse.ui.window.newWindow"/>
        <separator name="views" visible="true"/>
        <command commandId="org.eclipse.ui.views.showView" label="%menu.properties">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.PropertySheet"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="%menu.outline">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ContentOutline"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="%menu.history">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.planwright.ui.history"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="%menu.conflicts">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.planwright.ui.conflicts"/>
        </command>
        <separator name="additions" visible="true"/>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="%menu.reset"/>
        <command commandId="org.eclipse.ui.window.preferences" label="%menu.preferences"/>
      </menu>
      <menu id="help" label="%menu.help">
        <command commandId="org.planwright.app.manual"/>
        <separator name="start"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.eclipse.ui.help.aboutAction" label="%command.about"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
