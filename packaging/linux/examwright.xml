<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-examwright">
    <comment>Examwright project</comment>
    <sub-class-of type="application/json"/>
    <icon name="examwright"/>
    <glob pattern="*.examwright"/>
  </mime-type>
</mime-info>
