<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-planwright">
    <comment>Planwright plan</comment>
    <comment xml:lang="ja">Planwright の計画</comment>
    <icon name="planwright"/>
    <glob pattern="*.pwplan"/>
  </mime-type>
</mime-info>
