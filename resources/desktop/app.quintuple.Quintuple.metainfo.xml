<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>app.quintuple.Quintuple</id>
  <name>Quintuple</name>
  <summary>Draw and simulate automata, expressions and grammars</summary>
  <summary xml:lang="ca">Dibuixa i simula autòmats, expressions i gramàtiques</summary>
  <summary xml:lang="es">Dibuja y simula autómatas, expresiones y gramáticas</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <description>
    <p>
      Quintuple is an editor and simulator for a first course in formal languages. Draw a finite automaton or type a
      regular expression or a grammar, step through a word, and watch each construction fill in its tables as a
      textbook does. It opens JFLAP files.
    </p>
    <p xml:lang="ca">
      Quintuple és un editor i simulador per a un primer curs de llenguatges formals. Dibuixeu un autòmat finit o
      escriviu una expressió regular o una gramàtica, seguiu un mot pas a pas i mireu com cada construcció omple les
      seves taules com en un llibre de text. Obre fitxers de JFLAP.
    </p>
    <p xml:lang="es">
      Quintuple es un editor y simulador para un primer curso de lenguajes formales. Dibuja un autómata finito o
      escribe una expresión regular o una gramática, sigue una palabra paso a paso y observa cómo cada construcción
      rellena sus tablas como en un libro de texto. Abre archivos de JFLAP.
    </p>
  </description>
  <launchable type="desktop-id">quintuple.desktop</launchable>
  <provides>
    <binary>quintuple</binary>
    <binary>quintuple-cli</binary>
    <mediatype>application/x-quintuple</mediatype>
    <mediatype>application/x-jflap</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
