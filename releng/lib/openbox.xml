<?xml version="1.0" encoding="UTF-8"?>
<!-- The window manager of the tests. It binds no input: the grabs behind its bindings can lose a very quick click. -->
<openbox_config xmlns="http://openbox.org/3.4/rc">
  <keyboard/>
  <mouse/>
</openbox_config>
