<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.planwright.exchange.formats">
    <format id="html" name="%format.html" extensions="html,htm" writer="org.planwright.publish.web.HtmlWriter"/>
  </extension>
</plugin>
