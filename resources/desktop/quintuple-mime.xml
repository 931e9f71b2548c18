<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-quintuple">
    <comment>Quintuple document</comment>
    <comment xml:lang="ca">Document de Quintuple</comment>
    <comment xml:lang="es">Documento de Quintuple</comment>
    <sub-class-of type="application/json"/>
    <icon name="quintuple"/>
    <glob pattern="*.quintuple"/>
    <magic priority="60">
      <match type="string" offset="0:16" value="&quot;format&quot;: &quot;quintuple&quot;"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-jflap">
    <comment>JFLAP file</comment>
    <comment xml:lang="ca">Fitxer de JFLAP</comment>
    <comment xml:lang="es">Archivo de JFLAP</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.jff"/>
    <glob pattern="*.jflap"/>
  </mime-type>
</mime-info>
