<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES">
<context>
    <name>ComputationDrawing</name>
    <message>
        <source>accepted</source>
        <translation>aceptada</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>rechazada</translation>
    </message>
    <message>
        <source>aborted</source>
        <translation>abortada</translation>
    </message>
    <message>
        <source>merged</source>
        <translation>fusionada</translation>
    </message>
    <message>
        <source>goes on…</source>
        <translation>sigue…</translation>
    </message>
</context>
<context>
    <name>Example</name>
    <message>
        <source>An even number of a’s</source>
        <translation>Número par de aes</translation>
    </message>
    <message>
        <source>The smallest useful DFA</source>
        <translation>El AFD útil más pequeño</translation>
    </message>
    <message>
        <source>Ends in 01</source>
        <translation>Termina en 01</translation>
    </message>
    <message>
        <source>An NFA that guesses</source>
        <translation>Un AFND que adivina</translation>
    </message>
    <message>
        <source>Binary multiples of 3</source>
        <translation>Múltiplos de 3 en binario</translation>
    </message>
    <message>
        <source>A state for each remainder</source>
        <translation>Un estado por cada resto</translation>
    </message>
    <message>
        <source>a’s, then b’s, then c’s</source>
        <translation>Aes, luego bes, luego ces</translation>
    </message>
    <message>
        <source>Three loops joined by λ-moves</source>
        <translation>Tres bucles y transiciones λ</translation>
    </message>
    <message>
        <source>Decimal numbers</source>
        <translation>Números decimales</translation>
    </message>
    <message>
        <source>A λ-NFA with grouped symbols</source>
        <translation>AFND-λ con símbolos agrupados</translation>
    </message>
    <message>
        <source>Eight states</source>
        <translation>Ocho estados</translation>
    </message>
    <message>
        <source>A DFA that five states could do</source>
        <translation>Un AFD al que le bastan cinco</translation>
    </message>
    <message>
        <source>Third from the end is a</source>
        <translation>El antepenúltimo es a</translation>
    </message>
    <message>
        <source>Four states; its DFA needs eight</source>
        <translation>Cuatro estados; su AFD, ocho</translation>
    </message>
    <message>
        <source>Turnstile</source>
        <translation>Torniquete</translation>
    </message>
    <message>
        <source>Whole words as symbols</source>
        <translation>Palabras como símbolos</translation>
    </message>
    <message>
        <source>Ends in abb</source>
        <translation>Termina en abb</translation>
    </message>
    <message>
        <source>A regular expression</source>
        <translation>Una expresión regular</translation>
    </message>
    <message>
        <source>Identifiers</source>
        <translation>Identificadores</translation>
    </message>
    <message>
        <source>A regular grammar in BNF</source>
        <translation>Una gramática regular en BNF</translation>
    </message>
    <message>
        <source>Sums and products</source>
        <translation>Sumas y productos</translation>
    </message>
    <message>
        <source>An ambiguous grammar</source>
        <translation>Una gramática ambigua</translation>
    </message>
    <message>
        <source>As many a’s as b’s and c’s</source>
        <translation>Tantas aes como bes y ces</translation>
    </message>
    <message>
        <source>A context-sensitive grammar</source>
        <translation>Gramática sensible al contexto</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>On the canvas</source>
        <translation>En el lienzo</translation>
    </message>
    <message>
        <source>Add a state</source>
        <translation>Añadir un estado</translation>
    </message>
    <message>
        <source>Double-click the background, or drag from the palette</source>
        <translation>Haz doble clic en el fondo o arrástralo desde la paleta</translation>
    </message>
    <message>
        <source>Draw a transition</source>
        <translation>Dibujar una transición</translation>
    </message>
    <message>
        <source>Drag from a state’s rim to a state, to itself or to free space</source>
        <translation>Arrastra desde el borde de un estado hasta otro, hasta él mismo o hasta un hueco</translation>
    </message>
    <message>
        <source>Label it</source>
        <translation>Etiquetarla</translation>
    </message>
    <message>
        <source>Type a, or a,b, or 0-9; nothing is λ; Esc changes nothing</source>
        <translation>Escribe a, o a,b, o 0-9; vacía es λ; Esc no cambia nada</translation>
    </message>
    <message>
        <source>Accepting on and off</source>
        <translation>Poner o quitar la aceptación</translation>
    </message>
    <message>
        <source>Double-click the state</source>
        <translation>Haz doble clic en el estado</translation>
    </message>
    <message>
        <source>Rename or relabel</source>
        <translation>Cambiar nombre o etiqueta</translation>
    </message>
    <message>
        <source>Select it and type, or press F2</source>
        <translation>Selecciona y escribe, o pulsa F2</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Mover</translation>
    </message>
    <message>
        <source>Drag the body, or use the arrow keys; Alt turns the guides off</source>
        <translation>Arrastra desde el interior o usa las flechas; Alt desactiva las guías</translation>
    </message>
    <message>
        <source>Bend or turn</source>
        <translation>Curvar o girar</translation>
    </message>
    <message>
        <source>Drag an edge, a loop or the start arrow</source>
        <translation>Arrastra una arista, un bucle o la flecha inicial</translation>
    </message>
    <message>
        <source>Select several</source>
        <translation>Seleccionar varios</translation>
    </message>
    <message>
        <source>Drag over the background, or Shift+click</source>
        <translation>Arrastra sobre el fondo, o Mayús+clic</translation>
    </message>
    <message>
        <source>Pan and zoom</source>
        <translation>Desplazar y ampliar</translation>
    </message>
    <message>
        <source>Wheel, or Space+drag; Ctrl+wheel, or pinch</source>
        <translation>Rueda o Espacio+arrastrar; Ctrl+rueda o pellizcar</translation>
    </message>
    <message>
        <source>Everything else</source>
        <translation>Todo lo demás</translation>
    </message>
    <message>
        <source>Right-click</source>
        <translation>Clic derecho</translation>
    </message>
    <message>
        <source>In the table</source>
        <translation>En la tabla</translation>
    </message>
    <message>
        <source>Fill a cell</source>
        <translation>Rellenar una celda</translation>
    </message>
    <message>
        <source>Type q1 or {q0,q1}; a new name makes a new state</source>
        <translation>Escribe q1 o {q0,q1}; un nombre nuevo crea un estado</translation>
    </message>
    <message>
        <source>Edit the symbols</source>
        <translation>Editar los símbolos</translation>
    </message>
    <message>
        <source>Double-click a header, or press Up in the first row</source>
        <translation>Haz doble clic en una cabecera o pulsa Arriba en la primera fila</translation>
    </message>
    <message>
        <source>Initial and accepting</source>
        <translation>Inicial y de aceptación</translation>
    </message>
    <message>
        <source>Click under → or *, or type them before the name</source>
        <translation>Haz clic bajo → o *, o escríbelos delante del nombre</translation>
    </message>
    <message>
        <source>Gestures and Keys</source>
        <translation>Gestos y teclas</translation>
    </message>
    <message>
        <source>About Quintuple</source>
        <translation>Acerca de Quintuple</translation>
    </message>
    <message>
        <source>An editor and simulator for finite automata. Free software under the MIT licence, built on Qt and Graphviz.</source>
        <translation>Un editor y simulador de autómatas finitos. Software libre con licencia MIT, basado en Qt y Graphviz.</translation>
    </message>
    <message>
        <source>Select by keyboard</source>
        <translation>Seleccionar con el teclado</translation>
    </message>
    <message>
        <source>Page Down and Page Up; with Shift, a second state for a transition</source>
        <translation>Av Pág y Re Pág; con Mayús, un segundo estado para una transición</translation>
    </message>
</context>
<context>
    <name>Message</name>
    <message>
        <source>Usage: quintuple-cli COMMAND [OPTIONS] INPUT...</source>
        <translation>Uso: quintuple-cli COMANDO [OPCIONES] ENTRADA...</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>Comandos:</translation>
    </message>
    <message>
        <source>Formats:</source>
        <translation>Formatos:</translation>
    </message>
    <message>
        <source>Exit status: 0 done or yes, 1 no, 2 bad input or usage, 3 a limit was reached.</source>
        <translation>Código de salida: 0 hecho o sí, 1 no, 2 entrada o uso incorrectos, 3 se ha alcanzado un límite.</translation>
    </message>
    <message>
        <source>Usage: quintuple-cli %1 [OPTIONS] %2</source>
        <translation>Uso: quintuple-cli %1 [OPCIONES] %2</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Opciones:</translation>
    </message>
    <message>
        <source>Options of every command:</source>
        <translation>Opciones de todos los comandos:</translation>
    </message>
    <message>
        <source>There is no command “%1”. See quintuple-cli --help.</source>
        <translation>No existe el comando «%1». Consulta quintuple-cli --help.</translation>
    </message>
    <message>
        <source>%1 Raise it with %2.</source>
        <translation>%1 Auméntalo con %2.</translation>
    </message>
    <message>
        <source>The output cannot be written.</source>
        <translation>No se puede escribir la salida.</translation>
    </message>
    <message>
        <source>The computer has run out of memory.</source>
        <translation>El ordenador se ha quedado sin memoria.</translation>
    </message>
    <message>
        <source>The automaton has no initial state, so nothing is said of its language.</source>
        <translation>El autómata no tiene estado inicial, así que no se dice nada de su lenguaje.</translation>
    </message>
    <message>
        <source>Say what an automaton is: its size, kind and language.</source>
        <translation>Describe un autómata: su tamaño, su tipo y su lenguaje.</translation>
    </message>
    <message>
        <source>--max-memory needs a size such as 500M or 2G, not “%1”.</source>
        <translation>--max-memory necesita un tamaño como 500M o 2G, no «%1».</translation>
    </message>
    <message>
        <source>--timeout needs a number of seconds, not “%1”.</source>
        <translation>--timeout necesita un número de segundos, no «%1».</translation>
    </message>
    <message>
        <source>%1 needs a whole number, 0 or more, not “%2”.</source>
        <translation>%1 necesita un número entero, 0 o mayor, no «%2».</translation>
    </message>
    <message>
        <source>--%1 cannot be “%2”. Choose from: %3.</source>
        <translation>--%1 no puede ser «%2». Elige entre: %3.</translation>
    </message>
    <message>
        <source>The name “%1” does not tell a format. Add --to with one of: %2.</source>
        <translation>El nombre «%1» no indica ningún formato. Añade --to con uno de estos: %2.</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>aviso: %1</translation>
    </message>
    <message>
        <source>Read the inputs in this format, whatever they look like.</source>
        <translation>Lee las entradas en este formato, parezcan lo que parezcan.</translation>
    </message>
    <message>
        <source>Add these symbols to the alphabet, as in a,b,c.</source>
        <translation>Añade estos símbolos al alfabeto, por ejemplo a,b,c.</translation>
    </message>
    <message>
        <source>Read JFLAP labels by intent (default), literal or symbols.</source>
        <translation>Lee las etiquetas de JFLAP como intent (por defecto), literal o symbols.</translation>
    </message>
    <message>
        <source>Print the empty word as lambda (default) or epsilon.</source>
        <translation>Escribe la palabra vacía como lambda (por defecto) o epsilon.</translation>
    </message>
    <message>
        <source>Stop at this many states (default 5000000).</source>
        <translation>Se detiene al llegar a este número de estados (por defecto, 5000000).</translation>
    </message>
    <message>
        <source>Stop at this much memory, as in 500M (default 2G).</source>
        <translation>Se detiene al ocupar esta memoria, por ejemplo 500M (por defecto, 2G).</translation>
    </message>
    <message>
        <source>Stop after this long.</source>
        <translation>Se detiene pasado este tiempo.</translation>
    </message>
    <message>
        <source>Write to this file, in the format of its extension.</source>
        <translation>Escribe en este archivo, en el formato de su extensión.</translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translation>Escribe la salida en JSON.</translation>
    </message>
    <message>
        <source>“%1” is not in the alphabet, so a word with it is rejected.</source>
        <translation>«%1» no está en el alfabeto, así que se rechaza toda palabra que lo contenga.</translation>
    </message>
    <message>
        <source>Give the words to run, or a file of them with --words. &quot;&quot; is the empty word.</source>
        <translation>Indica las palabras que quieres ejecutar, o un archivo de palabras con --words. &quot;&quot; es la palabra vacía.</translation>
    </message>
    <message>
        <source>Standard input cannot hold both the automaton and the words.</source>
        <translation>La entrada estándar no puede contener a la vez el autómata y las palabras.</translation>
    </message>
    <message>
        <source>Say of each word whether it is accepted.</source>
        <translation>Dice si se acepta cada palabra.</translation>
    </message>
    <message>
        <source>Run each line of this file.</source>
        <translation>Ejecuta cada línea de este archivo.</translation>
    </message>
    <message>
        <source>Show the active states before each symbol and after the last.</source>
        <translation>Muestra los estados activos antes de cada símbolo y después del último.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>No se puede leer el archivo: %1.</translation>
    </message>
    <message>
        <source>The file cannot be written: %1.</source>
        <translation>No se puede escribir el archivo: %1.</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Es una carpeta, no un archivo.</translation>
    </message>
    <message>
        <source>It has no text.</source>
        <translation>No contiene texto.</translation>
    </message>
    <message>
        <source>A brace is missing in “%1”.</source>
        <translation>Falta una llave en «%1».</translation>
    </message>
    <message>
        <source>The cells on the clipboard do not fit here. Add symbols first, or paste a whole table with its header.</source>
        <translation>Las celdas del portapapeles no caben aquí. Añade símbolos antes, o pega una tabla entera con su cabecera.</translation>
    </message>
    <message>
        <source>This failed through a fault in Quintuple: %1</source>
        <translation>Ha fallado por un error de Quintuple: %1</translation>
    </message>
    <message>
        <source>The automaton has no initial state, so it has no language yet. Mark one state as initial.</source>
        <translation>El autómata no tiene estado inicial, así que aún no tiene lenguaje. Marca un estado como inicial.</translation>
    </message>
    <message>
        <source>This takes longer than the limit of %1 s.</source>
        <translation>Se ha superado el límite de tiempo (%1 s).</translation>
    </message>
    <message>
        <source>This needs more than the limit of %1 states.</source>
        <translation>Se ha superado el límite de estados (%1).</translation>
    </message>
    <message>
        <source>This needs more than the limit of %1 MB of memory.</source>
        <translation>Se ha superado el límite de memoria (%1 MB).</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>El archivo supera el límite de %1 MB.</translation>
    </message>
    <message>
        <source>This is nested deeper than the limit of %1 levels.</source>
        <translation>El anidamiento supera el límite de %1 niveles.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Cancelado.</translation>
    </message>
    <message>
        <source>DFA</source>
        <translation>AFD</translation>
    </message>
    <message>
        <source>no state has a choice of moves</source>
        <translation>ningún estado puede elegir transición</translation>
    </message>
    <message>
        <source>Deterministic: one initial state, no λ-moves, and at most one move for each state and symbol.</source>
        <translation>Determinista: un solo estado inicial, sin transiciones λ y como mucho una transición por cada estado y símbolo.</translation>
    </message>
    <message>
        <source>λ-NFA</source>
        <translation>AFND-λ</translation>
    </message>
    <message>
        <source>%1 has a λ-move to %2</source>
        <translation>%1 tiene una transición λ a %2</translation>
    </message>
    <message>
        <source>It can change state without reading a symbol.</source>
        <translation>Puede cambiar de estado sin leer ningún símbolo.</translation>
    </message>
    <message>
        <source>NFA</source>
        <translation>AFND</translation>
    </message>
    <message>
        <source>Nondeterministic: it has several initial states, or several moves for some state and symbol.</source>
        <translation>No determinista: tiene varios estados iniciales, o varias transiciones para algún estado y símbolo.</translation>
    </message>
    <message>
        <source>it has %1 initial states</source>
        <translation>tiene %1 estados iniciales</translation>
    </message>
    <message>
        <source>%1 has %2 moves on %3</source>
        <translation>%1 tiene %2 transiciones con %3</translation>
    </message>
    <message>
        <source>Complete</source>
        <translation>Completo</translation>
    </message>
    <message>
        <source>In a complete automaton every state has a move on every symbol.</source>
        <translation>En un autómata completo, todo estado tiene transición con cada símbolo.</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>Incompleto</translation>
    </message>
    <message>
        <source>%1 has no move on %2</source>
        <translation>%1 no tiene transición con %2</translation>
    </message>
    <message>
        <source>No initial state</source>
        <translation>Sin estado inicial</translation>
    </message>
    <message>
        <source>A word can only be run from an initial state.</source>
        <translation>Una palabra solo se puede ejecutar desde un estado inicial.</translation>
    </message>
    <message>
        <source>Inaccessible</source>
        <translation>Inaccesibles</translation>
    </message>
    <message>
        <source>No word leads to an inaccessible state from an initial one.</source>
        <translation>Ninguna palabra lleva de un estado inicial a uno inaccesible.</translation>
    </message>
    <message>
        <source>No accepting state</source>
        <translation>Sin estado de aceptación</translation>
    </message>
    <message>
        <source>Without an accepting state, every word is rejected.</source>
        <translation>Sin ningún estado de aceptación, se rechazan todas las palabras.</translation>
    </message>
    <message>
        <source>Dead</source>
        <translation>Muertos</translation>
    </message>
    <message>
        <source>No word leads from a dead state to an accepting one.</source>
        <translation>Ninguna palabra lleva de un estado muerto (sumidero) a uno de aceptación.</translation>
    </message>
    <message>
        <source>A state needs a name.</source>
        <translation>Un estado necesita un nombre.</translation>
    </message>
    <message>
        <source>There is already a state named “%1”.</source>
        <translation>Ya hay un estado llamado «%1».</translation>
    </message>
    <message>
        <source>There is already a column for λ.</source>
        <translation>Ya hay una columna para λ.</translation>
    </message>
    <message>
        <source>There is already a column for “%1”.</source>
        <translation>Ya hay una columna para «%1».</translation>
    </message>
    <message>
        <source>The text is damaged or cut short here: it is not valid %1.</source>
        <translation>El texto está dañado o cortado aquí: no es %1 válido.</translation>
    </message>
    <message>
        <source>The file is not UTF-8, so it was read as Windows-1252. If “%1” is the wrong letter, save the file as UTF-8.</source>
        <translation>El archivo no está en UTF-8, así que se ha leído como Windows-1252. Si «%1» no es la letra correcta, guárdalo en UTF-8.</translation>
    </message>
    <message>
        <source>The file mixes UTF-8 with another encoding here. Retype this place and save the file as UTF-8.</source>
        <translation>El archivo mezcla aquí UTF-8 con otra codificación. Vuelve a escribir esta parte y guárdalo en UTF-8.</translation>
    </message>
    <message>
        <source>This is an archive or an office document, not text. Save a spreadsheet as CSV, or copy its cells and paste them.</source>
        <translation>Es un archivo comprimido o un documento de ofimática, no texto. Si es una hoja de cálculo, guárdala como CSV, o copia sus celdas y pégalas.</translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation>No es un archivo de texto.</translation>
    </message>
    <message>
        <source>Quintuple document</source>
        <translation>Documento de Quintuple</translation>
    </message>
    <message>
        <source>JFLAP file</source>
        <translation>Archivo de JFLAP</translation>
    </message>
    <message>
        <source>Transition table</source>
        <translation>Tabla de transiciones</translation>
    </message>
    <message>
        <source>Transition table for a spreadsheet</source>
        <translation>Tabla de transiciones para hoja de cálculo</translation>
    </message>
    <message>
        <source>Transition table in Markdown</source>
        <translation>Tabla de transiciones en Markdown</translation>
    </message>
    <message>
        <source>Transition table for RACSO</source>
        <translation>Tabla de transiciones para RACSO</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>El archivo está vacío.</translation>
    </message>
    <message>
        <source>This format does not hold test words, so they are left out.</source>
        <translation>Este formato no admite palabras de prueba, así que se omiten.</translation>
    </message>
    <message>
        <source>This format does not hold notes, so they are left out.</source>
        <translation>Este formato no admite notas, así que se omiten.</translation>
    </message>
    <message>
        <source>A label is a space. As in JFLAP, it was read as a symbol and not as the empty word.</source>
        <translation>Una etiqueta es un espacio. Como en JFLAP, se ha leído como un símbolo y no como la palabra vacía.</translation>
    </message>
    <message>
        <source>The label “%1” was read as in JFLAP, one character after another, through added states.</source>
        <translation>La etiqueta «%1» se ha leído como en JFLAP, carácter a carácter, añadiendo estados intermedios.</translation>
    </message>
    <message>
        <source>The label “%1” was read as the empty word. JFLAP 7 reads it as input.</source>
        <translation>La etiqueta «%1» se ha leído como la palabra vacía. JFLAP 7 la lee como parte de la entrada.</translation>
    </message>
    <message>
        <source>The label “%1” was read as “%2”. JFLAP 7 reads each of its characters in turn, spaces too.</source>
        <translation>La etiqueta «%1» se ha leído como «%2». JFLAP 7 lee uno a uno todos sus caracteres, también los espacios.</translation>
    </message>
    <message>
        <source>The label “%1” was read as a choice among %2. JFLAP 7 does not read it so.</source>
        <translation>La etiqueta «%1» se ha leído como una elección entre %2. JFLAP 7 no la lee así.</translation>
    </message>
    <message>
        <source>JFLAP 7 fails on the label “%1”: it takes “[” to start a range such as [a-z].</source>
        <translation>JFLAP 7 falla con la etiqueta «%1»: toma «[» como el comienzo de un rango del tipo [a-z].</translation>
    </message>
    <message>
        <source>The file ends in the middle of its XML. It may have been cut short.</source>
        <translation>El archivo termina en mitad del XML. Puede que esté cortado.</translation>
    </message>
    <message>
        <source>The XML is damaged here: this tag does not close the one that is open.</source>
        <translation>El XML está dañado aquí: esta etiqueta no cierra la que está abierta.</translation>
    </message>
    <message>
        <source>The XML is damaged here.</source>
        <translation>El XML está dañado aquí.</translation>
    </message>
    <message>
        <source>This XML is not a JFLAP file: it has no &lt;structure&gt;.</source>
        <translation>Este XML no es un archivo de JFLAP: no tiene &lt;structure&gt;.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«%1» no es un número.</translation>
    </message>
    <message>
        <source>This state has no id.</source>
        <translation>Este estado no tiene id.</translation>
    </message>
    <message>
        <source>Two states have the id %1.</source>
        <translation>Hay dos estados con el id %1.</translation>
    </message>
    <message>
        <source>“%1” is missing here.</source>
        <translation>Aquí falta «%1».</translation>
    </message>
    <message>
        <source>There is no state with the id %1.</source>
        <translation>No hay ningún estado con el id %1.</translation>
    </message>
    <message>
        <source>Several states are named “%1”. This one is now “%2”.</source>
        <translation>Varios estados se llaman «%1». Este pasa a llamarse «%2».</translation>
    </message>
    <message>
        <source>This JFLAP file holds a pushdown automaton, which Quintuple does not open.</source>
        <translation>Este archivo de JFLAP contiene un autómata con pila, que Quintuple no abre.</translation>
    </message>
    <message>
        <source>This JFLAP file holds a Turing machine, which Quintuple does not open.</source>
        <translation>Este archivo de JFLAP contiene una máquina de Turing, que Quintuple no abre.</translation>
    </message>
    <message>
        <source>This JFLAP file holds a Mealy machine, which Quintuple does not open.</source>
        <translation>Este archivo de JFLAP contiene una máquina de Mealy, que Quintuple no abre.</translation>
    </message>
    <message>
        <source>This JFLAP file holds a Moore machine, which Quintuple does not open.</source>
        <translation>Este archivo de JFLAP contiene una máquina de Moore, que Quintuple no abre.</translation>
    </message>
    <message>
        <source>This JFLAP file does not say what it holds: its &lt;type&gt; is missing.</source>
        <translation>Este archivo de JFLAP no dice qué contiene: le falta &lt;type&gt;.</translation>
    </message>
    <message>
        <source>This JFLAP file holds a structure of the type “%1”, which Quintuple does not open.</source>
        <translation>Este archivo de JFLAP contiene una estructura de tipo «%1», que Quintuple no abre.</translation>
    </message>
    <message>
        <source>JFLAP keeps one initial state, so a new one, “%1”, leads to the %2 here by λ-moves.</source>
        <translation>JFLAP solo admite un estado inicial, así que uno nuevo, «%1», lleva con transiciones λ a los %2 que hay aquí.</translation>
    </message>
    <message>
        <source>This format has no declared alphabet, so the unused symbol “%1” is left out.</source>
        <translation>Este formato no declara el alfabeto, así que se omite el símbolo «%1», que no se usa.</translation>
    </message>
    <message>
        <source>JFLAP has no long symbols: it will read “%1” one character after another.</source>
        <translation>JFLAP no tiene símbolos largos: leerá «%1» carácter a carácter.</translation>
    </message>
    <message>
        <source>A point is a list of two numbers.</source>
        <translation>Un punto es una lista de dos números.</translation>
    </message>
    <message>
        <source>There is no state named “%1”.</source>
        <translation>No hay ningún estado llamado «%1».</translation>
    </message>
    <message>
        <source>“%1” is not in the alphabet, and was read as the empty word.</source>
        <translation>«%1» no está en el alfabeto y se ha leído como la palabra vacía.</translation>
    </message>
    <message>
        <source>“%1” was not in the alphabet, and was added to it.</source>
        <translation>«%1» no estaba en el alfabeto y se ha añadido.</translation>
    </message>
    <message>
        <source>A route is a list of 4, 7, 10 or more points, three for each further curve.</source>
        <translation>Un trazado es una lista de 4, 7, 10 o más puntos, tres por cada curva adicional.</translation>
    </message>
    <message>
        <source>This JSON is not a Quintuple document: its “format” is not “quintuple”.</source>
        <translation>Este JSON no es un documento de Quintuple: su «format» no es «quintuple».</translation>
    </message>
    <message>
        <source>“%1” is not a version number.</source>
        <translation>«%1» no es un número de versión.</translation>
    </message>
    <message>
        <source>The file has format version %1, and this release reads up to version %2. A later release of Quintuple will open it.</source>
        <translation>El archivo usa la versión %1 del formato, y este programa lee hasta la %2. Podrás abrirlo con una versión posterior de Quintuple.</translation>
    </message>
    <message>
        <source>This release does not know documents of the kind “%1”.</source>
        <translation>Esta versión no conoce los documentos de tipo «%1».</translation>
    </message>
    <message>
        <source>The file ends in the middle of its JSON. It may have been cut short.</source>
        <translation>El archivo termina en mitad del JSON. Puede que esté cortado.</translation>
    </message>
    <message>
        <source>This is not valid JSON: “%1” was not expected here.</source>
        <translation>No es JSON válido: aquí no se esperaba «%1».</translation>
    </message>
    <message>
        <source>A number in this JSON is too large.</source>
        <translation>Este JSON tiene un número demasiado grande.</translation>
    </message>
    <message>
        <source>“%1” needs an object in { } here.</source>
        <translation>«%1» necesita aquí un objeto entre { }.</translation>
    </message>
    <message>
        <source>“%1” needs a list in [ ] here.</source>
        <translation>«%1» necesita aquí una lista entre [ ].</translation>
    </message>
    <message>
        <source>“%1” needs a text in quotes here.</source>
        <translation>«%1» necesita aquí un texto entre comillas.</translation>
    </message>
    <message>
        <source>“%1” must be true or false.</source>
        <translation>«%1» debe ser true o false.</translation>
    </message>
    <message>
        <source>“%1” needs a number between -%2 and %2 here.</source>
        <translation>«%1» necesita aquí un número entre -%2 y %2.</translation>
    </message>
    <message>
        <source>There is no range from “%1” to “%2”. A range rises through digits or letters, as in 0-9 or a-z; put a symbol in quotes to take it as it is.</source>
        <translation>No existe el rango de «%1» a «%2». Un rango recorre dígitos o letras en orden creciente, como 0-9 o a-z; pon un símbolo entre comillas para que se tome tal cual.</translation>
    </message>
    <message>
        <source>The table is empty.</source>
        <translation>La tabla está vacía.</translation>
    </message>
    <message>
        <source>This is not a transition table, which has a header of symbols and then a row for each state.</source>
        <translation>No es una tabla de transiciones: debe tener una cabecera de símbolos y después una fila por estado.</translation>
    </message>
    <message>
        <source>This column has no symbol. Write λ over a column of λ-moves.</source>
        <translation>Esta columna no tiene símbolo. Si es la de las transiciones λ, escribe λ en su cabecera.</translation>
    </message>
    <message>
        <source>“%1” heads two columns.</source>
        <translation>«%1» encabeza dos columnas.</translation>
    </message>
    <message>
        <source>The row of %1 has more cells than the header has columns (%2 against %3).</source>
        <translation>La fila de %1 tiene más celdas que columnas la cabecera (%2 frente a %3).</translation>
    </message>
    <message>
        <source>The row of %1 has fewer cells than the header has columns (%2 against %3). Write ∅ or - in an empty cell.</source>
        <translation>La fila de %1 tiene menos celdas que columnas la cabecera (%2 frente a %3). Escribe ∅ o - en las celdas vacías.</translation>
    </message>
    <message>
        <source>The row of %1 has fewer cells than the header has columns. The missing ones were taken as empty.</source>
        <translation>La fila de %1 tiene menos celdas que columnas la cabecera. Las que faltan se han tomado como vacías.</translation>
    </message>
    <message>
        <source>This row has no state name.</source>
        <translation>A esta fila le falta el nombre del estado.</translation>
    </message>
    <message>
        <source>%1 has a row already, on line %2.</source>
        <translation>%1 ya tiene una fila, en la línea %2.</translation>
    </message>
    <message>
        <source>There is no row for the state “%1”.</source>
        <translation>No hay fila para el estado «%1».</translation>
    </message>
    <message>
        <source>A table cannot show that there is no initial state: its first row will be read as initial.</source>
        <translation>Una tabla no puede indicar que no hay estado inicial: su primera fila se leerá como inicial.</translation>
    </message>
    <message>
        <source>RACSO&apos;s tables have one initial state. The %1 here are marked with →, which RACSO does not read.</source>
        <translation>Las tablas de RACSO tienen un solo estado inicial. Los %1 que hay aquí se marcan con →, que RACSO no lee.</translation>
    </message>
    <message>
        <source>“%1”, symbol %2 of the word, is not in the alphabet.</source>
        <translation>«%1», en la posición %2 de la palabra, no está en el alfabeto.</translation>
    </message>
    <message>
        <source>%1 has no move on %2, symbol %3 of the word.</source>
        <translation>%1 no tiene transición con %2, en la posición %3 de la palabra.</translation>
    </message>
    <message>
        <source>No state of %1 has a move on %2, symbol %3 of the word.</source>
        <translation>Ningún estado de %1 tiene transición con %2, en la posición %3 de la palabra.</translation>
    </message>
    <message>
        <source>The word ends in %1, which is accepting.</source>
        <translation>La palabra lleva a %1, que es de aceptación.</translation>
    </message>
    <message>
        <source>The word ends in %1, which is not accepting.</source>
        <translation>La palabra lleva a %1, que no es de aceptación.</translation>
    </message>
    <message>
        <source>The word ends in %1, and none of these is accepting.</source>
        <translation>La palabra lleva a %1, y ninguno de ellos es de aceptación.</translation>
    </message>
    <message>
        <source>The word ends in %1, and %2 is accepting.</source>
        <translation>La palabra lleva a %1, y %2 es de aceptación.</translation>
    </message>
    <message>
        <source>“%1” can be read as “%2” or as “%3”. Put spaces between its symbols.</source>
        <translation>«%1» se puede leer como «%2» o como «%3». Separa sus símbolos con espacios.</translation>
    </message>
    <message>
        <source>An INPUT is a path, - for standard input, or re:EXPRESSION. Each command has its own --help.</source>
        <translation>Una ENTRADA es una ruta, - para la entrada estándar, o re:EXPRESIÓN. Cada comando tiene su propio --help.</translation>
    </message>
    <message>
        <source>Leave the dead state out.</source>
        <translation>Omite el estado muerto.</translation>
    </message>
    <message>
        <source>Name new states as subsets (default) or letters.</source>
        <translation>Nombra los subconjuntos como tales (subsets, por defecto) o con letras (letters).</translation>
    </message>
    <message>
        <source>List the λ-closure of each state.</source>
        <translation>Muestra la clausura λ de cada estado.</translation>
    </message>
    <message>
        <source>Remove the λ-moves, and keep the states.</source>
        <translation>Elimina las transiciones λ y conserva los estados.</translation>
    </message>
    <message>
        <source>closure (default): Cl(δ(Cl(q),a)); or forward: δ(Cl(q),a).</source>
        <translation>closure (por defecto): Cl(δ(Cl(q),a)); o forward: δ(Cl(q),a).</translation>
    </message>
    <message>
        <source>Make a DFA by the subset construction.</source>
        <translation>Obtiene un AFD por la construcción de subconjuntos.</translation>
    </message>
    <message>
        <source>Make a state of every subset, reachable or not.</source>
        <translation>Crea un estado por cada subconjunto, sea accesible o no.</translation>
    </message>
    <message>
        <source>Make the minimal DFA.</source>
        <translation>Obtiene el AFD mínimo.</translation>
    </message>
    <message>
        <source>Keep the inaccessible states of a DFA.</source>
        <translation>Conserva los estados inaccesibles de un AFD.</translation>
    </message>
    <message>
        <source>Remove inaccessible and dead states.</source>
        <translation>Elimina los estados inaccesibles y los muertos.</translation>
    </message>
    <message>
        <source>Send the missing moves to a dead state.</source>
        <translation>Lleva a un estado muerto las transiciones que faltan.</translation>
    </message>
    <message>
        <source>Accept the words that A rejects.</source>
        <translation>Acepta las palabras que A rechaza.</translation>
    </message>
    <message>
        <source>Accept the words of A backwards.</source>
        <translation>Acepta las palabras de A leídas al revés.</translation>
    </message>
    <message>
        <source>Accept any number of words of A in a row.</source>
        <translation>Acepta cualquier número de palabras de A seguidas.</translation>
    </message>
    <message>
        <source>Accept one or more words of A in a row.</source>
        <translation>Acepta una o más palabras de A seguidas.</translation>
    </message>
    <message>
        <source>Accept N words of A in a row.</source>
        <translation>Acepta N palabras de A seguidas.</translation>
    </message>
    <message>
        <source>Accept the words of either.</source>
        <translation>Acepta las palabras de cualquiera de los dos.</translation>
    </message>
    <message>
        <source>product (default), or lambda for a new initial state with λ-moves.</source>
        <translation>product (por defecto), o lambda para un nuevo estado inicial con transiciones λ.</translation>
    </message>
    <message>
        <source>Accept the words of both.</source>
        <translation>Acepta las palabras comunes a los dos.</translation>
    </message>
    <message>
        <source>Accept the words of A that B rejects.</source>
        <translation>Acepta las palabras de A que B rechaza.</translation>
    </message>
    <message>
        <source>Accept a word of A followed by a word of B.</source>
        <translation>Acepta una palabra de A seguida de una de B.</translation>
    </message>
    <message>
        <source>This is too large to work step by step, so --order was not followed.</source>
        <translation>Es demasiado grande para resolverlo paso a paso, así que no se ha seguido --order.</translation>
    </message>
    <message>
        <source>--%1 does not go with the format “%2”.</source>
        <translation>--%1 no es compatible con el formato «%2».</translation>
    </message>
    <message>
        <source>--order makes an expression, and --linear and --notation make a grammar. Choose one.</source>
        <translation>--order produce una expresión; --linear y --notation, una gramática. Elige una de las dos.</translation>
    </message>
    <message>
        <source>An automaton has steps only on its way to an expression or a grammar. Add --to regex or --to grammar.</source>
        <translation>Un autómata solo tiene pasos cuando se convierte en expresión o en gramática. Añade --to regex o --to grammar.</translation>
    </message>
    <message>
        <source>Write the same language in another format.</source>
        <translation>Escribe el mismo lenguaje en otro formato.</translation>
    </message>
    <message>
        <source>Keep an expression or a grammar as one in a Quintuple or JFLAP file.</source>
        <translation>Conserva una expresión o una gramática como tal en un archivo de Quintuple o de JFLAP.</translation>
    </message>
    <message>
        <source>Make an expression, eliminating these states first.</source>
        <translation>Obtiene una expresión eliminando primero estos estados.</translation>
    </message>
    <message>
        <source>Make a linear grammar: right or left.</source>
        <translation>Obtiene una gramática lineal por la derecha (right) o por la izquierda (left).</translation>
    </message>
    <message>
        <source>Write a grammar as arrows or bnf.</source>
        <translation>Escribe una gramática con flechas (arrows) o en bnf.</translation>
    </message>
    <message>
        <source>Shorten an expression by the laws of algebra.</source>
        <translation>Acorta una expresión con las leyes del álgebra.</translation>
    </message>
    <message>
        <source>The name “%1” does not tell a format. Add --report with text, csv, json or html.</source>
        <translation>El nombre «%1» no indica ningún formato. Añade --report con text, csv, json o html.</translation>
    </message>
    <message>
        <source>There is no such file or folder.</source>
        <translation>No existe ese archivo o carpeta.</translation>
    </message>
    <message>
        <source>There are no files to grade.</source>
        <translation>No hay archivos que corregir.</translation>
    </message>
    <message>
        <source>--agreement-length can be at most %1.</source>
        <translation>--agreement-length puede ser como mucho %1.</translation>
    </message>
    <message>
        <source>Grade files and folders against a language or an exercise.</source>
        <translation>Corrige archivos y carpetas según un lenguaje o un ejercicio.</translation>
    </message>
    <message>
        <source>Ask for dfa, complete, minimal, states=N, automaton, expression or grammar.</source>
        <translation>Exige dfa, complete, minimal, states=N, automaton, expression o grammar.</translation>
    </message>
    <message>
        <source>Measure agreement on the words up to this length (default 8).</source>
        <translation>Mide la coincidencia en las palabras de hasta esta longitud (por defecto, 8).</translation>
    </message>
    <message>
        <source>Write the report as text (default), csv, json or html.</source>
        <translation>Escribe el informe como text (por defecto), csv, json o html.</translation>
    </message>
    <message>
        <source>Type %1: %2.</source>
        <translation>Tipo %1: %2.</translation>
    </message>
    <message>
        <source>Rule %1, %2, bars type %3: %4.</source>
        <translation>La regla %1, %2, impide que sea de tipo %3: %4.</translation>
    </message>
    <message>
        <source>Useless: %1.</source>
        <translation>Símbolos inútiles: %1.</translation>
    </message>
    <message>
        <source>A derivation is --leftmost or --rightmost, not both.</source>
        <translation>Una derivación es --leftmost o --rightmost, no las dos cosas.</translation>
    </message>
    <message>
        <source>“%1” is not a terminal of the grammar.</source>
        <translation>«%1» no es un terminal de la gramática.</translation>
    </message>
    <message>
        <source>The word does not derive from the start symbol.</source>
        <translation>La palabra no se deriva del símbolo inicial.</translation>
    </message>
    <message>
        <source>Undecided: the grammar is unrestricted, and a bounded search found no derivation.</source>
        <translation>Sin decidir: es una gramática sin restricciones y una búsqueda acotada no ha encontrado ninguna derivación.</translation>
    </message>
    <message>
        <source>No word of length %1 or less has two trees.</source>
        <translation>Ninguna palabra de longitud %1 o menor tiene dos árboles.</translation>
    </message>
    <message>
        <source>%1 has two trees.</source>
        <translation>%1 tiene dos árboles.</translation>
    </message>
    <message>
        <source>Give a grammar’s Chomsky type, and the rules that bar the next.</source>
        <translation>Da el tipo de Chomsky de una gramática y las reglas que le impiden ser del siguiente.</translation>
    </message>
    <message>
        <source>modern (default) or strict.</source>
        <translation>modern (por defecto) o strict.</translation>
    </message>
    <message>
        <source>Derive a word from a grammar.</source>
        <translation>Deriva una palabra con una gramática.</translation>
    </message>
    <message>
        <source>Rewrite the leftmost nonterminal first (default).</source>
        <translation>Deriva por la izquierda (por defecto).</translation>
    </message>
    <message>
        <source>Rewrite the rightmost nonterminal first.</source>
        <translation>Deriva por la derecha.</translation>
    </message>
    <message>
        <source>Find the shortest word with two trees, or two parses of an expression.</source>
        <translation>Busca la palabra más corta con dos árboles, o con dos análisis en una expresión.</translation>
    </message>
    <message>
        <source>Search up to this length (default 8).</source>
        <translation>Busca hasta esta longitud (por defecto, 8).</translation>
    </message>
    <message>
        <source>This is too large to show step by step, so only the outcome is printed.</source>
        <translation>Es demasiado grande para mostrarlo paso a paso, así que solo se escribe el resultado.</translation>
    </message>
    <message>
        <source>There is no end to these words, so the first %1 are listed. See --limit and --max-length.</source>
        <translation>Hay infinitas palabras, así que se muestran las %1 primeras. Consulta --limit y --max-length.</translation>
    </message>
    <message>
        <source>There may be more words than these. See --limit and --max-length.</source>
        <translation>Puede haber más palabras que estas. Consulta --limit y --max-length.</translation>
    </message>
    <message>
        <source>The grammar is unrestricted, so the search may have missed some words.</source>
        <translation>Es una gramática sin restricciones, así que la búsqueda puede haber pasado por alto algunas palabras.</translation>
    </message>
    <message>
        <source>Say whether both accept the same words, or give the shortest that differs.</source>
        <translation>Dice si los dos aceptan las mismas palabras, o da la más corta que los distingue.</translation>
    </message>
    <message>
        <source>Say whether B accepts every word of A, or give the shortest that it does not.</source>
        <translation>Dice si B acepta todas las palabras de A, o da la más corta que no acepta.</translation>
    </message>
    <message>
        <source>List the accepted words, shortest first.</source>
        <translation>Enumera las palabras aceptadas, empezando por las más cortas.</translation>
    </message>
    <message>
        <source>Stop after this many words.</source>
        <translation>Se detiene tras este número de palabras.</translation>
    </message>
    <message>
        <source>Stop after the words of this length.</source>
        <translation>Se detiene tras las palabras de esta longitud.</translation>
    </message>
    <message>
        <source>List the rejected words instead.</source>
        <translation>Enumera las palabras rechazadas en lugar de las aceptadas.</translation>
    </message>
    <message>
        <source>Count the accepted words of a length, exactly.</source>
        <translation>Cuenta con exactitud las palabras aceptadas de una longitud.</translation>
    </message>
    <message>
        <source>Read + in an expression as auto (default), union or repeat.</source>
        <translation>Lee el + de una expresión como auto (por defecto), union o repeat.</translation>
    </message>
    <message>
        <source>Print union in an expression as plus (default) or bar.</source>
        <translation>Escribe la unión de una expresión como plus (por defecto) o bar.</translation>
    </message>
    <message>
        <source>Write the result in this format, and not as a table or plain text.</source>
        <translation>Escribe el resultado en este formato, y no como tabla o texto plano.</translation>
    </message>
    <message>
        <source>Name the picture with -o, and end its name in .svg, .png, .pdf or .tex.</source>
        <translation>Da un nombre a la imagen con -o, terminado en .svg, .png, .pdf o .tex.</translation>
    </message>
    <message>
        <source>--scale takes a number from 0.1 to 16.</source>
        <translation>--scale admite un número de 0.1 a 16.</translation>
    </message>
    <message>
        <source>Draw the diagram as SVG, PNG, PDF or TikZ. It needs no display.</source>
        <translation>Dibuja el diagrama en SVG, PNG, PDF o TikZ. No necesita pantalla.</translation>
    </message>
    <message>
        <source>The picture: .svg, .png, .pdf or .tex.</source>
        <translation>La imagen: .svg, .png, .pdf o .tex.</translation>
    </message>
    <message>
        <source>diagram (default), table, tree (of an expression) or syntax (of an expression or a grammar).</source>
        <translation>diagram (por defecto), table, tree (de una expresión) o syntax (de una expresión o una gramática).</translation>
    </message>
    <message>
        <source>Pixels of a PNG for each of the screen’s (default 2).</source>
        <translation>Píxeles del PNG por cada píxel de pantalla (por defecto, 2).</translation>
    </message>
    <message>
        <source>No white background in a PNG or an SVG.</source>
        <translation>Sin fondo blanco en un PNG o un SVG.</translation>
    </message>
    <message>
        <source>A diagram can have at most %1 states and %2 transitions.</source>
        <translation>Un diagrama puede tener como mucho %1 estados y %2 transiciones.</translation>
    </message>
    <message>
        <source>This picture has no LaTeX form. Export it as PDF, and include that.</source>
        <translation>Esta imagen no tiene versión en LaTeX. Expórtala como PDF e incluye ese archivo.</translation>
    </message>
    <message>
        <source>The picture is too large for a PNG at this scale. Lower the scale, or use SVG or PDF.</source>
        <translation>La imagen es demasiado grande para un PNG a esta escala. Reduce la escala, o usa SVG o PDF.</translation>
    </message>
    <message>
        <source>There is nothing to draw.</source>
        <translation>No hay nada que dibujar.</translation>
    </message>
    <message>
        <source>The printer cannot be used.</source>
        <translation>No se puede usar la impresora.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Anterior</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Final</translation>
    </message>
    <message>
        <source>All the steps as text</source>
        <translation>Todos los pasos en texto</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Only an expression has a syntax tree.</source>
        <translation>Solo las expresiones tienen árbol sintáctico.</translation>
    </message>
    <message>
        <source>Only an expression or a grammar has a syntax diagram.</source>
        <translation>Solo las expresiones y las gramáticas tienen diagrama sintáctico.</translation>
    </message>
    <message>
        <source>This is empty, or too large to draw.</source>
        <translation>Está vacío o es demasiado grande para dibujarlo.</translation>
    </message>
    <message>
        <source>The words appear here as you type.</source>
        <translation>Las palabras aparecen aquí mientras escribes.</translation>
    </message>
    <message>
        <source>%1, DFA</source>
        <translation>%1, AFD</translation>
    </message>
    <message>
        <source>%1, minimal</source>
        <translation>%1, mínimo</translation>
    </message>
    <message>
        <source>%1, no empty moves</source>
        <translation>%1, sin transiciones vacías</translation>
    </message>
    <message>
        <source>%1, complete</source>
        <translation>%1, completo</translation>
    </message>
    <message>
        <source>%1, trimmed</source>
        <translation>%1, podado</translation>
    </message>
    <message>
        <source>%1, complement</source>
        <translation>%1, complementario</translation>
    </message>
    <message>
        <source>%1, reversed</source>
        <translation>%1, inverso</translation>
    </message>
    <message>
        <source>%1, star</source>
        <translation>%1, estrella</translation>
    </message>
    <message>
        <source>%1, plus</source>
        <translation>%1, clausura positiva</translation>
    </message>
    <message>
        <source>%1, power %3</source>
        <translation>%1, potencia %3</translation>
    </message>
    <message>
        <source>%1 ∩ %2</source>
        <translation>%1 ∩ %2</translation>
    </message>
    <message>
        <source>%1 − %2</source>
        <translation>%1 − %2</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>%1 ∪ %2</source>
        <translation>%1 ∪ %2</translation>
    </message>
    <message>
        <source>%1, automaton</source>
        <translation>%1, autómata</translation>
    </message>
    <message>
        <source>%1, expression</source>
        <translation>%1, expresión</translation>
    </message>
    <message>
        <source>%1, simplified</source>
        <translation>%1, simplificada</translation>
    </message>
    <message>
        <source>%1, grammar</source>
        <translation>%1, gramática</translation>
    </message>
    <message>
        <source>First: %1  ·  Second: %2</source>
        <translation>Primero: %1  ·  Segundo: %2</translation>
    </message>
    <message>
        <source>All subsets</source>
        <translation>Todos los subconjuntos</translation>
    </message>
    <message>
        <source>Keep inaccessible</source>
        <translation>Conservar inaccesibles</translation>
    </message>
    <message>
        <source>Closure after the symbol too</source>
        <translation>Clausura también tras el símbolo</translation>
    </message>
    <message>
        <source>Dead state</source>
        <translation>Estado muerto</translation>
    </message>
    <message>
        <source>Rename A, B, C</source>
        <translation>Renombrar A, B, C</translation>
    </message>
    <message>
        <source>Nothing is written yet.</source>
        <translation>Aún no hay nada escrito.</translation>
    </message>
    <message>
        <source>The text has a mistake.</source>
        <translation>El texto tiene un error.</translation>
    </message>
    <message>
        <source>The text is longer than the limit of %1 MB for an expression or a grammar.</source>
        <translation>El texto supera el límite de %1 MB para una expresión o una gramática.</translation>
    </message>
    <message>
        <source>This line has too many fields. A transition is a source, a target, a symbol, perhaps the symbol again, and perhaps a weight.</source>
        <translation>Esta línea tiene demasiados campos. Una transición consta de origen, destino, símbolo, quizá otra vez el símbolo y quizá un peso.</translation>
    </message>
    <message>
        <source>“%1” is not a weight. A line is an accepting state with an optional weight, or a source, a target and a symbol.</source>
        <translation>«%1» no es un peso. Cada línea es un estado de aceptación con un peso opcional, o bien un origen, un destino y un símbolo.</translation>
    </message>
    <message>
        <source>“%1” is not a weight.</source>
        <translation>«%1» no es un peso.</translation>
    </message>
    <message>
        <source>A finite automaton has no weights, so “%1” and the others are left out.</source>
        <translation>Un autómata finito no tiene pesos, así que se omiten «%1» y los demás.</translation>
    </message>
    <message>
        <source>A second automaton begins here. Put each in a file of its own.</source>
        <translation>Aquí empieza un segundo autómata. Pon cada uno en su propio archivo.</translation>
    </message>
    <message>
        <source>“%1” is not a state. In AT&amp;T text, states are whole numbers from 0 to %2.</source>
        <translation>«%1» no es un estado. En el texto AT&amp;T, los estados son números enteros de 0 a %2.</translation>
    </message>
    <message>
        <source>“%1” stands for any symbol outside the alphabet. List the symbols instead.</source>
        <translation>«%1» representa cualquier símbolo de fuera del alfabeto. Enumera los símbolos en su lugar.</translation>
    </message>
    <message>
        <source>This transition reads “%1” and writes “%2”, so the file holds a transducer. Project it onto one side first.</source>
        <translation>Esta transición lee «%1» y escribe «%2», así que el archivo contiene un transductor. Proyéctalo antes sobre uno de sus lados.</translation>
    </message>
    <message>
        <source>AT&amp;T text cannot hold a rejecting state without transitions, so those are left out.</source>
        <translation>El texto AT&amp;T no admite estados que no sean de aceptación ni tengan transiciones, así que se omiten.</translation>
    </message>
    <message>
        <source>AT&amp;T text has no declared alphabet, so what no transition reads is left out: %1.</source>
        <translation>El texto AT&amp;T no declara el alfabeto, así que se omite lo que ninguna transición lee: %1.</translation>
    </message>
    <message>
        <source>AT&amp;T text cannot show that there is no initial state: state 0 will be read as initial.</source>
        <translation>El texto AT&amp;T no puede indicar que no hay estado inicial: el estado 0 se leerá como inicial.</translation>
    </message>
    <message>
        <source>AT&amp;T text has one initial state, so a new one leads to the %1 here by λ-moves.</source>
        <translation>El texto AT&amp;T tiene un solo estado inicial, así que uno nuevo lleva con transiciones λ a los %1 que hay aquí.</translation>
    </message>
    <message>
        <source>There is no range from “%1” to “%2”.</source>
        <translation>No existe el rango de «%1» a «%2».</translation>
    </message>
    <message>
        <source>This Automatarium project holds a pushdown automaton, which Quintuple does not open.</source>
        <translation>Este proyecto de Automatarium contiene un autómata con pila, que Quintuple no abre.</translation>
    </message>
    <message>
        <source>This Automatarium project holds a Turing machine, which Quintuple does not open.</source>
        <translation>Este proyecto de Automatarium contiene una máquina de Turing, que Quintuple no abre.</translation>
    </message>
    <message>
        <source>This Automatarium project is of the type “%1”, which Quintuple does not open.</source>
        <translation>Este proyecto de Automatarium es de tipo «%1», que Quintuple no abre.</translation>
    </message>
    <message>
        <source>“%1” was read as any other of the symbols that the file names. Automatarium takes any other character.</source>
        <translation>«%1» se ha leído como cualquier otro de los símbolos que aparecen en el archivo. Automatarium admite cualquier otro carácter.</translation>
    </message>
    <message>
        <source>As in Automatarium, each character of “%1” was read as a symbol, the comma too.</source>
        <translation>Como en Automatarium, cada carácter de «%1» se ha leído como un símbolo, también la coma.</translation>
    </message>
    <message>
        <source>As in Automatarium, “%1” was read as input. Only an empty label is the empty word there.</source>
        <translation>Como en Automatarium, «%1» se ha leído como parte de la entrada. Allí solo una etiqueta vacía es la palabra vacía.</translation>
    </message>
    <message>
        <source>A second graph starts here. Give each automaton a file of its own.</source>
        <translation>Aquí empieza un segundo grafo. Pon cada autómata en su propio archivo.</translation>
    </message>
    <message>
        <source>The file ends in the middle of its graph. It may have been cut short.</source>
        <translation>El archivo termina en mitad del grafo. Puede que esté cortado.</translation>
    </message>
    <message>
        <source>This is not valid DOT: “%1” was not expected here.</source>
        <translation>No es DOT válido: aquí no se esperaba «%1».</translation>
    </message>
    <message>
        <source>This graph has no arrows. An automaton is a “digraph”, with “-&gt;” between its states.</source>
        <translation>Este grafo no tiene flechas. Un autómata es un «digraph», con «-&gt;» entre sus estados.</translation>
    </message>
    <message>
        <source>“%1” was read as one symbol. Put commas between symbols that are alternatives.</source>
        <translation>«%1» se ha leído como un solo símbolo. Separa con comas los símbolos que sean alternativas.</translation>
    </message>
    <message>
        <source>The arrow from “%1” to “%2” has no label, and was read as a λ-move.</source>
        <translation>La flecha de «%1» a «%2» no tiene etiqueta y se ha leído como una transición λ.</translation>
    </message>
    <message>
        <source>“%1” was read as any of the symbols that the file names.</source>
        <translation>«%1» se ha leído como cualquiera de los símbolos que aparecen en el archivo.</translation>
    </message>
    <message>
        <source>No arrow marks an initial state, so “%1” was taken for it.</source>
        <translation>Ninguna flecha marca un estado inicial, así que se ha tomado «%1» como tal.</translation>
    </message>
    <message>
        <source>A name that starts with a digit needs quotes round it.</source>
        <translation>Un nombre que empieza por un dígito debe ir entre comillas.</translation>
    </message>
    <message>
        <source>This quotation mark is never closed.</source>
        <translation>Estas comillas no se cierran.</translation>
    </message>
    <message>
        <source>This “%1” is never closed.</source>
        <translation>Este «%1» no se cierra.</translation>
    </message>
    <message>
        <source>Graph for Graphviz</source>
        <translation>Grafo para Graphviz</translation>
    </message>
    <message>
        <source>Automatarium project</source>
        <translation>Proyecto de Automatarium</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>Expresión regular</translation>
    </message>
    <message>
        <source>Grammar</source>
        <translation>Gramática</translation>
    </message>
    <message>
        <source>List of words</source>
        <translation>Lista de palabras</translation>
    </message>
    <message>
        <source>AT&amp;T text for foma and OpenFst</source>
        <translation>Texto AT&amp;T para foma y OpenFst</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Quintuple reads the format “%1”, but does not write it.</source>
        <translation>Quintuple lee el formato «%1», pero no lo escribe.</translation>
    </message>
    <message>
        <source>This format does not hold an exercise, so only its reference is written.</source>
        <translation>Este formato no admite ejercicios, así que solo se escribe su solución de referencia.</translation>
    </message>
    <message>
        <source>The label “%1” was read as it stands. JFLAP 7 takes “[” to start a range.</source>
        <translation>La etiqueta «%1» se ha leído tal cual. JFLAP 7 toma «[» como el comienzo de un rango.</translation>
    </message>
    <message>
        <source>In the expression %1, at character %2: %3</source>
        <translation>En la expresión %1, en el carácter %2: %3</translation>
    </message>
    <message>
        <source>The file defines XML entities. They are not expanded, so each use of one was read as plain text.</source>
        <translation>El archivo define entidades XML. No se expanden, así que cada uso de una se ha leído como texto normal.</translation>
    </message>
    <message>
        <source>Spaces were left out. JFLAP 7 reads each as a symbol.</source>
        <translation>Se han omitido los espacios. JFLAP 7 lee cada uno como un símbolo.</translation>
    </message>
    <message>
        <source>This JFLAP grammar has no rules.</source>
        <translation>Esta gramática de JFLAP no tiene reglas.</translation>
    </message>
    <message>
        <source>A typed λ was read as the empty word. JFLAP 7 reads it as a terminal.</source>
        <translation>Una λ tecleada se ha leído como la palabra vacía. JFLAP 7 la lee como un terminal.</translation>
    </message>
    <message>
        <source>As in JFLAP, “%1” was read as a symbol and not as an operator.</source>
        <translation>Como en JFLAP, «%1» se ha leído como un símbolo y no como un operador.</translation>
    </message>
    <message>
        <source>The left side “%1” has no variable.</source>
        <translation>La parte izquierda «%1» no tiene ninguna variable.</translation>
    </message>
    <message>
        <source>The first rule’s left side, “%1”, is the start symbol, so it must be one variable.</source>
        <translation>La parte izquierda de la primera regla, «%1», es el símbolo inicial, así que debe ser una sola variable.</translation>
    </message>
    <message>
        <source>JFLAP names each nonterminal by one capital, and this grammar has too many.</source>
        <translation>JFLAP nombra cada no terminal con una sola mayúscula, y esta gramática tiene demasiados.</translation>
    </message>
    <message>
        <source>JFLAP names each nonterminal by one capital, so names change: %1.</source>
        <translation>JFLAP nombra cada no terminal con una sola mayúscula, así que cambian los nombres: %1.</translation>
    </message>
    <message>
        <source>A JFLAP grammar cannot have the terminal “%1”: capitals are variables there, and λ or a space is no symbol.</source>
        <translation>Una gramática de JFLAP no puede tener el terminal «%1»: allí las mayúsculas son variables, y ni λ ni el espacio son símbolos.</translation>
    </message>
    <message>
        <source>JFLAP’s expressions cannot spell this one, so the file holds its automaton.</source>
        <translation>Esta expresión no se puede escribir con las de JFLAP, así que el archivo contiene su autómata.</translation>
    </message>
    <message>
        <source>%1 So the file holds the grammar’s automaton.</source>
        <translation>%1 Por eso el archivo contiene el autómata de la gramática.</translation>
    </message>
    <message>
        <source>“plus” must be auto, union or repeat.</source>
        <translation>«plus» debe ser auto, union o repeat.</translation>
    </message>
    <message>
        <source>An exercise cannot hold another exercise.</source>
        <translation>Un ejercicio no puede contener otro ejercicio.</translation>
    </message>
    <message>
        <source>This object has more than the limit of %1 keys.</source>
        <translation>Este objeto supera el límite de %1 claves.</translation>
    </message>
    <message>
        <source>This line is no row of the table, and was left out.</source>
        <translation>Esta línea no es una fila de la tabla y se ha omitido.</translation>
    </message>
    <message>
        <source>The header of symbols is missing: this line is a state’s row already.</source>
        <translation>Falta la cabecera de símbolos: esta línea ya es la fila de un estado.</translation>
    </message>
    <message>
        <source>This line was read as the header of symbols. If it is the row of “%1”, add a header above it.</source>
        <translation>Esta línea se ha leído como la cabecera de símbolos. Si es la fila de «%1», añade una cabecera encima.</translation>
    </message>
    <message>
        <source>The column “%1” was read as a yes or no for each state. Put it in quotes if it is a symbol.</source>
        <translation>La columna «%1» se ha leído como un sí o un no para cada estado. Si es un símbolo, ponlo entre comillas.</translation>
    </message>
    <message>
        <source>“%1” was read as one symbol, spaces and all.</source>
        <translation>«%1» se ha leído como un solo símbolo, espacios incluidos.</translation>
    </message>
    <message>
        <source>The rows have no cells under the header’s symbols.</source>
        <translation>Las filas no tienen celdas bajo los símbolos de la cabecera.</translation>
    </message>
    <message>
        <source>This line is no row of the table. Mark the initial state with → and the accepting ones with *, before their names.</source>
        <translation>Esta línea no es una fila de la tabla. Marca el estado inicial con → y los de aceptación con *, delante del nombre.</translation>
    </message>
    <message>
        <source>This word has a space in it, so in every line spaces part the symbols, and what stands between them is one symbol.</source>
        <translation>Esta palabra contiene un espacio, así que en todas las líneas los espacios separan los símbolos, y lo que queda entre ellos es un solo símbolo.</translation>
    </message>
    <message>
        <source>A comma or semicolon in this word was read as a symbol. Give each word a line of its own, or put braces round the set.</source>
        <translation>Una coma o un punto y coma de esta palabra se ha leído como un símbolo. Pon cada palabra en su propia línea, o el conjunto entre llaves.</translation>
    </message>
    <message>
        <source>The language is infinite, so its words cannot all be listed.</source>
        <translation>El lenguaje es infinito, así que no se pueden enumerar todas sus palabras.</translation>
    </message>
    <message>
        <source>The folder cannot be listed.</source>
        <translation>No se puede leer el contenido de la carpeta.</translation>
    </message>
    <message>
        <source>This is not an ordinary file.</source>
        <translation>No es un archivo normal.</translation>
    </message>
    <message>
        <source>Grading against %1</source>
        <translation>Corrección según %1</translation>
    </message>
    <message>
        <source>Required: %1</source>
        <translation>Requisitos: %1</translation>
    </message>
    <message>
        <source>Agreement is the share of the words of length up to %1 that get the right verdict.</source>
        <translation>La coincidencia es la proporción de palabras de longitud %1 o menor que reciben el veredicto correcto.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referencia</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Veredicto</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Estados</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>Coincidencia</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Aviso: %1</translation>
    </message>
    <message>
        <source>Group %1: %2 files with the same wrong language</source>
        <translation>Grupo %1: %2 archivos con el mismo lenguaje incorrecto</translation>
    </message>
    <message>
        <source>%1. The first is shown.</source>
        <translation>%1. Se muestra el primero.</translation>
    </message>
    <message>
        <source>It is too large to show.</source>
        <translation>Es demasiado grande para mostrarlo.</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>Correcto</translation>
    </message>
    <message>
        <source>Wrong</source>
        <translation>Incorrecto</translation>
    </message>
    <message>
        <source>Unmet</source>
        <translation>No cumple</translation>
    </message>
    <message>
        <source>Invalid</source>
        <translation>No válido</translation>
    </message>
    <message>
        <source>Too large</source>
        <translation>Demasiado grande</translation>
    </message>
    <message>
        <source>It accepts %1, which it should reject.</source>
        <translation>Acepta %1, que debería rechazar.</translation>
    </message>
    <message>
        <source>It rejects %1, which it should accept.</source>
        <translation>Rechaza %1, que debería aceptar.</translation>
    </message>
    <message>
        <source>This is an exercise, not an answer to one.</source>
        <translation>Es un ejercicio, no la respuesta a uno.</translation>
    </message>
    <message>
        <source>Group %1.</source>
        <translation>Grupo %1.</translation>
    </message>
    <message>
        <source>The percentage is the agreement on the words of length up to %1.</source>
        <translation>El porcentaje es la coincidencia en las palabras de longitud %1 o menor.</translation>
    </message>
    <message>
        <source>Files: %1</source>
        <translation>Archivos: %1</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Línea %1: %2</translation>
    </message>
    <message>
        <source>It is not a regular expression.</source>
        <translation>No es una expresión regular.</translation>
    </message>
    <message>
        <source>It is not a regular grammar.</source>
        <translation>No es una gramática regular.</translation>
    </message>
    <message>
        <source>It is not an automaton.</source>
        <translation>No es un autómata.</translation>
    </message>
    <message>
        <source>It is not a minimal DFA: %1.</source>
        <translation>No es un AFD mínimo: %1.</translation>
    </message>
    <message>
        <source>It is not minimal: no word leads to %1.</source>
        <translation>No es mínimo: ninguna palabra lleva a %1.</translation>
    </message>
    <message>
        <source>It is not minimal: %1 is dead, and a DFA that leaves moves out needs no dead state.</source>
        <translation>No es mínimo: %1 es un estado muerto, y un AFD que omite transiciones no lo necesita.</translation>
    </message>
    <message>
        <source>It is not minimal: no word tells %1 and %2 apart.</source>
        <translation>No es mínimo: ninguna palabra distingue %1 de %2.</translation>
    </message>
    <message>
        <source>It is not a DFA: %1.</source>
        <translation>No es un AFD: %1.</translation>
    </message>
    <message>
        <source>It is not complete: %1.</source>
        <translation>No es completo: %1.</translation>
    </message>
    <message>
        <source>It has %1 states, and the limit is %2.</source>
        <translation>Su número de estados es %1, y el límite es %2.</translation>
    </message>
    <message>
        <source>“%1” needs a number of states, as in states=4.</source>
        <translation>«%1» necesita un número de estados, por ejemplo states=4.</translation>
    </message>
    <message>
        <source>“%1” is not a requirement. Choose from: %2.</source>
        <translation>«%1» no es un requisito. Elige entre: %2.</translation>
    </message>
    <message>
        <source>No answer can meet both “%1” and “%2”.</source>
        <translation>Ninguna respuesta puede cumplir a la vez «%1» y «%2».</translation>
    </message>
    <message>
        <source>Automaton</source>
        <translation>Autómata</translation>
    </message>
    <message>
        <source>Minimal</source>
        <translation>Mínimo</translation>
    </message>
    <message>
        <source>Regular grammar</source>
        <translation>Gramática regular</translation>
    </message>
    <message>
        <source>One state</source>
        <translation>Un estado</translation>
    </message>
    <message>
        <source>At most %1 states</source>
        <translation>Como mucho %1 estados</translation>
    </message>
    <message>
        <source>its left side is not a single nonterminal</source>
        <translation>su parte izquierda no es un único no terminal</translation>
    </message>
    <message>
        <source>only the start symbol may have a λ-rule</source>
        <translation>solo el símbolo inicial puede tener una regla λ</translation>
    </message>
    <message>
        <source>the start symbol may have a λ-rule only if it is on no right side</source>
        <translation>el símbolo inicial solo puede tener una regla λ si no aparece en ninguna parte derecha</translation>
    </message>
    <message>
        <source>its right side is shorter than its left</source>
        <translation>su parte derecha es más corta que la izquierda</translation>
    </message>
    <message>
        <source>it does not rewrite one nonterminal and keep what stands on both sides of it</source>
        <translation>no reescribe un solo no terminal conservando lo que hay a ambos lados</translation>
    </message>
    <message>
        <source>its right side has more than one nonterminal</source>
        <translation>su parte derecha tiene más de un no terminal</translation>
    </message>
    <message>
        <source>its nonterminal stands between terminals</source>
        <translation>su no terminal está entre terminales</translation>
    </message>
    <message>
        <source>its nonterminal is at the right end, and other rules have theirs at the left</source>
        <translation>su no terminal está en el extremo derecho, y otras reglas lo tienen en el izquierdo</translation>
    </message>
    <message>
        <source>its nonterminal is at the left end, and other rules have theirs at the right</source>
        <translation>su no terminal está en el extremo izquierdo, y otras reglas lo tienen en el derecho</translation>
    </message>
    <message>
        <source>its right side does not have exactly one terminal</source>
        <translation>su parte derecha no tiene exactamente un terminal</translation>
    </message>
    <message>
        <source>regular</source>
        <translation>regular</translation>
    </message>
    <message>
        <source>context-free</source>
        <translation>independiente del contexto</translation>
    </message>
    <message>
        <source>context-sensitive</source>
        <translation>sensible al contexto</translation>
    </message>
    <message>
        <source>unrestricted</source>
        <translation>sin restricciones</translation>
    </message>
    <message>
        <source>There is no rule yet. A rule looks like S -&gt; aSb | λ.</source>
        <translation>Aún no hay ninguna regla. Una regla se escribe así: S -&gt; aSb | λ.</translation>
    </message>
    <message>
        <source>This line has no arrow. A rule looks like S -&gt; aSb | λ.</source>
        <translation>Esta línea no tiene flecha. Una regla se escribe así: S -&gt; aSb | λ.</translation>
    </message>
    <message>
        <source>This line goes on with a rule, but there is none before it.</source>
        <translation>Esta línea continúa una regla, pero no hay ninguna antes.</translation>
    </message>
    <message>
        <source>This is a second arrow. Give each rule a line of its own, or put the arrow in quotes.</source>
        <translation>Esta es una segunda flecha. Pon cada regla en su propia línea, o la flecha entre comillas.</translation>
    </message>
    <message>
        <source>The left side of a rule needs a nonterminal: a capital, or a &lt;name&gt;.</source>
        <translation>La parte izquierda de una regla necesita un no terminal: una mayúscula o un &lt;nombre&gt;.</translation>
    </message>
    <message>
        <source>The first rule’s left side is the start symbol, so it must be one nonterminal. Write a long name as &lt;name&gt;.</source>
        <translation>La parte izquierda de la primera regla es el símbolo inicial, así que debe ser un único no terminal. Escribe los nombres largos como &lt;nombre&gt;.</translation>
    </message>
    <message>
        <source>This alternative was read as the empty word. Write λ to say so.</source>
        <translation>Esta alternativa se ha leído como la palabra vacía. Escribe λ para indicarlo.</translation>
    </message>
    <message>
        <source>“%1” was read as a terminal. Write λ for the empty word, or put the terminal in quotes.</source>
        <translation>«%1» se ha leído como un terminal. Escribe λ para la palabra vacía, o pon el terminal entre comillas.</translation>
    </message>
    <message>
        <source>This needs a grammar that is regular in form. The rule %1 is in the way: %2.</source>
        <translation>Hace falta una gramática de forma regular. La regla %1 lo impide: %2.</translation>
    </message>
    <message>
        <source>This needs a context-free grammar. The rule %1 is in the way: %2.</source>
        <translation>Hace falta una gramática independiente del contexto. La regla %1 lo impide: %2.</translation>
    </message>
    <message>
        <source>The word derives in one step.</source>
        <translation>La palabra se deriva en un paso.</translation>
    </message>
    <message>
        <source>The word derives in %1 steps.</source>
        <translation>La palabra se deriva en %1 pasos.</translation>
    </message>
    <message>
        <source>Type a pair, such as (%1, %2).</source>
        <translation>Escribe un par, por ejemplo (%1, %2).</translation>
    </message>
    <message>
        <source>The first automaton has no state named “%1”.</source>
        <translation>El primer autómata no tiene ningún estado llamado «%1».</translation>
    </message>
    <message>
        <source>The second automaton has no state named “%1”.</source>
        <translation>El segundo autómata no tiene ningún estado llamado «%1».</translation>
    </message>
    <message>
        <source>Type yes or no, or just its first letter.</source>
        <translation>Escribe sí o no, o solo la inicial.</translation>
    </message>
    <message>
        <source>Type the round that tells them apart, or just x. Type = if they are equivalent.</source>
        <translation>Escribe la ronda que los distingue, o solo x. Escribe = si son equivalentes.</translation>
    </message>
    <message>
        <source>First steps</source>
        <translation>Primeros pasos</translation>
    </message>
    <message>
        <source>Easy</source>
        <translation>Fácil</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Intermedio</translation>
    </message>
    <message>
        <source>Hard</source>
        <translation>Difícil</translation>
    </message>
    <message>
        <source>One word</source>
        <translation>Una sola palabra</translation>
    </message>
    <message>
        <source>Draw an automaton that accepts the word ab and no other.</source>
        <translation>Dibuja un autómata que acepte la palabra ab y ninguna otra.</translation>
    </message>
    <message>
        <source>Every word</source>
        <translation>Todas las palabras</translation>
    </message>
    <message>
        <source>Draw a DFA with one state that accepts every word, the empty one too.</source>
        <translation>Dibuja un AFD de un estado que acepte todas las palabras, también la vacía.</translation>
    </message>
    <message>
        <source>The empty language</source>
        <translation>El lenguaje vacío</translation>
    </message>
    <message>
        <source>Draw a complete DFA that accepts no word at all.</source>
        <translation>Dibuja un AFD completo que no acepte ninguna palabra.</translation>
    </message>
    <message>
        <source>Only the empty word</source>
        <translation>Solo la palabra vacía</translation>
    </message>
    <message>
        <source>Draw a complete DFA for {λ}: it accepts the empty word and nothing else.</source>
        <translation>Dibuja un AFD completo para {λ}: acepta la palabra vacía y nada más.</translation>
    </message>
    <message>
        <source>Starts with a</source>
        <translation>Empieza por a</translation>
    </message>
    <message>
        <source>Draw a DFA for the words whose first symbol is a.</source>
        <translation>Dibuja un AFD para las palabras cuyo primer símbolo es a.</translation>
    </message>
    <message>
        <source>Length two</source>
        <translation>Longitud dos</translation>
    </message>
    <message>
        <source>Draw a DFA for the words of exactly two symbols.</source>
        <translation>Dibuja un AFD para las palabras de exactamente dos símbolos.</translation>
    </message>
    <message>
        <source>At most three symbols</source>
        <translation>Como mucho tres símbolos</translation>
    </message>
    <message>
        <source>Draw a complete DFA for the words of three symbols or fewer.</source>
        <translation>Dibuja un AFD completo para las palabras de tres símbolos o menos.</translation>
    </message>
    <message>
        <source>Ends in 1</source>
        <translation>Termina en 1</translation>
    </message>
    <message>
        <source>Draw a DFA for the words whose last symbol is 1.</source>
        <translation>Dibuja un AFD para las palabras cuyo último símbolo es 1.</translation>
    </message>
    <message>
        <source>Even length</source>
        <translation>Longitud par</translation>
    </message>
    <message>
        <source>Draw a DFA for the words of even length. Zero is even.</source>
        <translation>Dibuja un AFD para las palabras de longitud par. El cero es par.</translation>
    </message>
    <message>
        <source>An odd number of 1s</source>
        <translation>Número impar de unos</translation>
    </message>
    <message>
        <source>Draw a DFA for the words with an odd number of 1s.</source>
        <translation>Dibuja un AFD para las palabras con un número impar de unos.</translation>
    </message>
    <message>
        <source>At least two a’s</source>
        <translation>Al menos dos aes</translation>
    </message>
    <message>
        <source>Draw a DFA for the words in which a occurs twice or more, together or not.</source>
        <translation>Dibuja un AFD para las palabras en las que el símbolo a aparece dos o más veces, seguidas o no.</translation>
    </message>
    <message>
        <source>Two to four symbols</source>
        <translation>De dos a cuatro símbolos</translation>
    </message>
    <message>
        <source>Draw a DFA for the words of two, three or four symbols.</source>
        <translation>Dibuja un AFD para las palabras de dos, tres o cuatro símbolos.</translation>
    </message>
    <message>
        <source>Ends in ab</source>
        <translation>Termina en ab</translation>
    </message>
    <message>
        <source>Draw a complete DFA for the words that end in ab.</source>
        <translation>Dibuja un AFD completo para las palabras que terminan en ab.</translation>
    </message>
    <message>
        <source>Contains aba</source>
        <translation>Contiene aba</translation>
    </message>
    <message>
        <source>Draw an automaton, deterministic or not, for the words that have aba somewhere in them.</source>
        <translation>Dibuja un autómata, determinista o no, para las palabras que contienen la subpalabra aba.</translation>
    </message>
    <message>
        <source>Never 11</source>
        <translation>Nunca 11</translation>
    </message>
    <message>
        <source>Draw a DFA for the words that never have two 1s in a row.</source>
        <translation>Dibuja un AFD para las palabras que no tienen dos unos seguidos.</translation>
    </message>
    <message>
        <source>Repair: even a’s</source>
        <translation>Arregla: número par de aes</translation>
    </message>
    <message>
        <source>This DFA is meant to accept the words with an even number of a’s. One move is wrong. Mend it.</source>
        <translation>Este AFD debería aceptar las palabras con un número par de aes. Una transición está mal. Arréglala.</translation>
    </message>
    <message>
        <source>In alphabetical order</source>
        <translation>En orden alfabético</translation>
    </message>
    <message>
        <source>Draw an automaton with at most three states for any number of a’s, then of b’s, then of c’s.</source>
        <translation>Dibuja un autómata de tres estados como mucho para cualquier número de aes, luego de bes y luego de ces.</translation>
    </message>
    <message>
        <source>Expression: exactly one b</source>
        <translation>Expresión: exactamente una b</translation>
    </message>
    <message>
        <source>Write a regular expression for the words with exactly one b.</source>
        <translation>Escribe una expresión regular para las palabras con exactamente una b.</translation>
    </message>
    <message>
        <source>Grammar: ends in b</source>
        <translation>Gramática: termina en b</translation>
    </message>
    <message>
        <source>Write a regular grammar for the words whose last symbol is b.</source>
        <translation>Escribe una gramática regular para las palabras cuyo último símbolo es b.</translation>
    </message>
    <message>
        <source>Even a’s and even b’s</source>
        <translation>Número par de aes y de bes</translation>
    </message>
    <message>
        <source>Draw the minimal DFA for the words in which a and b each occur an even number of times.</source>
        <translation>Dibuja el AFD mínimo para las palabras en las que tanto a como b aparecen un número par de veces.</translation>
    </message>
    <message>
        <source>Same at both ends</source>
        <translation>Empieza y termina igual</translation>
    </message>
    <message>
        <source>Draw a DFA for the words whose first and last symbols are the same. A word of one symbol counts, and the empty word does not.</source>
        <translation>Dibuja un AFD para las palabras que empiezan y terminan por el mismo símbolo. Las palabras de un símbolo cuentan; la palabra vacía, no.</translation>
    </message>
    <message>
        <source>Contains 0110</source>
        <translation>Contiene 0110</translation>
    </message>
    <message>
        <source>Draw a complete DFA for the words that have 0110 somewhere in them.</source>
        <translation>Dibuja un AFD completo para las palabras que contienen la subpalabra 0110.</translation>
    </message>
    <message>
        <source>Never aab</source>
        <translation>Nunca aab</translation>
    </message>
    <message>
        <source>Draw a complete DFA for the words that do not have aab anywhere in them.</source>
        <translation>Dibuja un AFD completo para las palabras que no contienen la subpalabra aab.</translation>
    </message>
    <message>
        <source>Binary multiples of 4</source>
        <translation>Múltiplos de 4 en binario</translation>
    </message>
    <message>
        <source>Draw a DFA for the binary numerals of the multiples of 4. Leading zeros are allowed, and the empty word is no numeral.</source>
        <translation>Dibuja un AFD para los múltiplos de 4 escritos en binario. Se admiten ceros a la izquierda, y la palabra vacía no es un número.</translation>
    </message>
    <message>
        <source>Binary multiples of 3</source>
        <translation>Múltiplos de 3 en binario</translation>
    </message>
    <message>
        <source>Draw a DFA for the binary numerals of the multiples of 3. Leading zeros are allowed, and the empty word counts as zero.</source>
        <translation>Dibuja un AFD para los múltiplos de 3 escritos en binario. Se admiten ceros a la izquierda, y la palabra vacía cuenta como cero.</translation>
    </message>
    <message>
        <source>Third from the end</source>
        <translation>El antepenúltimo</translation>
    </message>
    <message>
        <source>Draw an NFA with at most four states for the words whose third symbol from the end is a.</source>
        <translation>Dibuja un AFND de cuatro estados como mucho para las palabras cuyo antepenúltimo símbolo es a.</translation>
    </message>
    <message>
        <source>Second from the end</source>
        <translation>El penúltimo</translation>
    </message>
    <message>
        <source>Draw a DFA for the words whose second symbol from the end is 1.</source>
        <translation>Dibuja un AFD para las palabras cuyo penúltimo símbolo es 1.</translation>
    </message>
    <message>
        <source>Repair: ends in 010</source>
        <translation>Arregla: termina en 010</translation>
    </message>
    <message>
        <source>This DFA is meant to accept the words that end in 010, but it forgets too much. Mend it.</source>
        <translation>Este AFD debería aceptar las palabras que terminan en 010, pero olvida demasiado. Arréglalo.</translation>
    </message>
    <message>
        <source>Whole numbers</source>
        <translation>Números enteros</translation>
    </message>
    <message>
        <source>Draw a DFA for the whole numbers in decimal: 0, or digits that do not start with 0. Any but 0 may have a minus sign in front. On a transition, 0-9 stands for all ten digits.</source>
        <translation>Dibuja un AFD para los números enteros en decimal: 0, o dígitos que no empiezan por 0. Todos salvo el 0 pueden llevar delante un signo menos. En una transición, 0-9 representa los diez dígitos.</translation>
    </message>
    <message>
        <source>Expression: alternating</source>
        <translation>Expresión: símbolos alternos</translation>
    </message>
    <message>
        <source>Write a regular expression for the words in which no symbol comes twice in a row.</source>
        <translation>Escribe una expresión regular para las palabras en las que ningún símbolo aparece dos veces seguidas.</translation>
    </message>
    <message>
        <source>Grammar: odd a’s</source>
        <translation>Gramática: número impar de aes</translation>
    </message>
    <message>
        <source>Write a regular grammar for the words with an odd number of a’s.</source>
        <translation>Escribe una gramática regular para las palabras con un número impar de aes.</translation>
    </message>
    <message>
        <source>Make it minimal</source>
        <translation>Minimízalo</translation>
    </message>
    <message>
        <source>This DFA accepts the words with at least two 1s, with more states than it needs. Make it minimal.</source>
        <translation>Este AFD acepta las palabras con al menos dos unos, pero tiene más estados de los que necesita. Minimízalo.</translation>
    </message>
    <message>
        <source>Decimal numbers</source>
        <translation>Números decimales</translation>
    </message>
    <message>
        <source>Draw a DFA for an optional sign, + or -, and then digits with exactly one point among them. There must be a digit on at least one side of the point.</source>
        <translation>Dibuja un AFD para un signo opcional, + o -, seguido de dígitos con exactamente un punto entre ellos. Debe haber algún dígito al menos a un lado del punto.</translation>
    </message>
    <message>
        <source>As many ab as ba</source>
        <translation>Tantas ab como ba</translation>
    </message>
    <message>
        <source>Draw a DFA for the words in which ab occurs exactly as often as ba. In aba each occurs once.</source>
        <translation>Dibuja un AFD para las palabras en las que ab aparece exactamente tantas veces como ba. En aba, cada una aparece una vez.</translation>
    </message>
    <message>
        <source>With 00, without 11</source>
        <translation>Con 00, sin 11</translation>
    </message>
    <message>
        <source>Draw the minimal DFA for the words that have 00 in them and do not have 11.</source>
        <translation>Dibuja el AFD mínimo para las palabras que contienen 00 y no contienen 11.</translation>
    </message>
    <message>
        <source>A symbol is missing</source>
        <translation>Falta un símbolo</translation>
    </message>
    <message>
        <source>Draw an NFA with at most four states for the words that lack at least one of a, b and c.</source>
        <translation>Dibuja un AFND de cuatro estados como mucho para las palabras a las que les falta al menos uno de los símbolos a, b y c.</translation>
    </message>
    <message>
        <source>Binary multiples of 5</source>
        <translation>Múltiplos de 5 en binario</translation>
    </message>
    <message>
        <source>Draw the minimal DFA for the binary numerals of the multiples of 5. Leading zeros are allowed, and the empty word counts as zero.</source>
        <translation>Dibuja el AFD mínimo para los múltiplos de 5 escritos en binario. Se admiten ceros a la izquierda, y la palabra vacía cuenta como cero.</translation>
    </message>
    <message>
        <source>Third from the end, as a DFA</source>
        <translation>El antepenúltimo, con un AFD</translation>
    </message>
    <message>
        <source>Draw the minimal DFA for the words whose third symbol from the end is a.</source>
        <translation>Dibuja el AFD mínimo para las palabras cuyo antepenúltimo símbolo es a.</translation>
    </message>
    <message>
        <source>Expression: never 101</source>
        <translation>Expresión: nunca 101</translation>
    </message>
    <message>
        <source>Write a regular expression for the words that do not have 101 anywhere in them.</source>
        <translation>Escribe una expresión regular para las palabras que no contienen la subpalabra 101.</translation>
    </message>
    <message>
        <source>Round 0 keeps %1 and %2 together: both are accepting.</source>
        <translation>La ronda 0 deja juntos %1 y %2: los dos son de aceptación.</translation>
    </message>
    <message>
        <source>Round 0 keeps %1 and %2 together: neither is accepting.</source>
        <translation>La ronda 0 deja juntos %1 y %2: ninguno es de aceptación.</translation>
    </message>
    <message>
        <source>Round %3 keeps %1 and %2 together: no symbol takes them to states that were apart after round %4.</source>
        <translation>La ronda %3 deja juntos %1 y %2: ningún símbolo los lleva a estados que estuvieran separados tras la ronda %4.</translation>
    </message>
    <message>
        <source>No word tells %1 and %2 apart: on every symbol they go to one state, or to equivalent ones.</source>
        <translation>Ninguna palabra distingue %1 de %2: con cada símbolo van al mismo estado o a estados equivalentes.</translation>
    </message>
    <message>
        <source>%1 is missing: every state is in some class.</source>
        <translation>Falta %1: todo estado está en alguna clase.</translation>
    </message>
    <message>
        <source>%1 is there twice: a state is in one class only.</source>
        <translation>%1 aparece dos veces: cada estado está en una sola clase.</translation>
    </message>
    <message>
        <source>The empty word tells two states apart if one accepts and the other does not.</source>
        <translation>La palabra vacía distingue dos estados si uno es de aceptación y el otro no.</translation>
    </message>
    <message>
        <source>The accepting states are marked. They make one class, and the others make another.</source>
        <translation>Los estados de aceptación están marcados. Forman una clase, y los demás forman otra.</translation>
    </message>
    <message>
        <source>Try each class: this time none of them splits.</source>
        <translation>Comprueba cada clase: esta vez no se divide ninguna.</translation>
    </message>
    <message>
        <source>The class %1 splits. Write down to which class each of its states goes.</source>
        <translation>La clase %1 se divide. Anota a qué clase va cada uno de sus estados.</translation>
    </message>
    <message>
        <source>Two states stay together if every symbol takes them to one class of the line above.</source>
        <translation>Dos estados siguen juntos si cada símbolo los lleva a una misma clase de la línea anterior.</translation>
    </message>
    <message>
        <source>They are not equivalent. %1</source>
        <translation>No son equivalentes. %1</translation>
    </message>
    <message>
        <source>They are apart before that. %1</source>
        <translation>Se distinguen antes. %1</translation>
    </message>
    <message>
        <source>No two states are equivalent, so the DFA is minimal.</source>
        <translation>No hay dos estados equivalentes, así que el AFD es mínimo.</translation>
    </message>
    <message>
        <source>All states are equivalent, so the minimal DFA has one.</source>
        <translation>Todos los estados son equivalentes, así que el AFD mínimo tiene uno solo.</translation>
    </message>
    <message>
        <source>The %1 states fall into %2 classes, which are the states of the minimal DFA.</source>
        <translation>Los %1 estados se reparten en %2 clases, que son los estados del AFD mínimo.</translation>
    </message>
    <message>
        <source>Split the states into classes, round by round, until a round changes nothing.</source>
        <translation>Divide los estados en clases, ronda a ronda, hasta que una ronda no cambie nada.</translation>
    </message>
    <message>
        <source>classes</source>
        <translation>clases</translation>
    </message>
    <message>
        <source>Put each class in braces, or a bar between classes.</source>
        <translation>Pon cada clase entre llaves, o separa las clases con una barra vertical.</translation>
    </message>
    <message>
        <source>Put each class in braces, or a bar between classes, as in %1 %2 | %3.</source>
        <translation>Pon cada clase entre llaves, o separa las clases con una barra, por ejemplo %1 %2 | %3.</translation>
    </message>
    <message>
        <source>What are the classes of %1?</source>
        <translation>¿Cuáles son las clases de %1?</translation>
    </message>
    <message>
        <source>No Change</source>
        <translation>Sin cambios</translation>
    </message>
    <message>
        <source>Round %1 leaves %2 classes.</source>
        <translation>La ronda %1 deja %2 clases.</translation>
    </message>
    <message>
        <source>Round %1 splits no class, so no later one would.</source>
        <translation>La ronda %1 no divide ninguna clase, así que las siguientes tampoco lo harían.</translation>
    </message>
    <message>
        <source>Mark each pair of states that some word tells apart, and find the equivalent ones.</source>
        <translation>Marca cada par de estados que alguna palabra distinga, y encuentra los equivalentes.</translation>
    </message>
    <message>
        <source>Does some word tell %1 and %2 apart?</source>
        <translation>¿Hay alguna palabra que distinga %1 de %2?</translation>
    </message>
    <message>
        <source>Apart</source>
        <translation>Distinguibles</translation>
    </message>
    <message>
        <source>Equivalent</source>
        <translation>Equivalentes</translation>
    </message>
    <message>
        <source>Type the round that marks them, from 0, or just x. Type = if they are equivalent.</source>
        <translation>Escribe la ronda que los marca, contando desde 0, o solo x. Escribe = si son equivalentes.</translation>
    </message>
    <message>
        <source>Begin with round 0: is just one of %1 and %2 accepting?</source>
        <translation>Empieza por la ronda 0: de %1 y %2, ¿solo uno es de aceptación?</translation>
    </message>
    <message>
        <source>The empty word is enough for %1 and %2.</source>
        <translation>La palabra vacía basta para distinguir %1 de %2.</translation>
    </message>
    <message>
        <source>%1 and %2 are apart if a symbol takes them to a pair that is, one round after that pair.</source>
        <translation>%1 y %2 se distinguen si algún símbolo los lleva a un par distinguible, una ronda después que ese par.</translation>
    </message>
    <message>
        <source>This table is too large to fill in by hand.</source>
        <translation>Esta tabla es demasiado grande para rellenarla a mano.</translation>
    </message>
    <message>
        <source>The automaton has too few states for this table.</source>
        <translation>El autómata no tiene suficientes estados para esta tabla.</translation>
    </message>
    <message>
        <source>%1 That is new, so it gets a row.</source>
        <translation>%1 Es nuevo, así que se le añade una fila.</translation>
    </message>
    <message>
        <source>Run of a word</source>
        <translation>Ejecución de una palabra</translation>
    </message>
    <message>
        <source>λ-closures</source>
        <translation>Clausuras λ</translation>
    </message>
    <message>
        <source>Partitions</source>
        <translation>Particiones</translation>
    </message>
    <message>
        <source>Pair table</source>
        <translation>Tabla de pares</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Producto</translation>
    </message>
    <message>
        <source>The first automaton does not start in %1.</source>
        <translation>El primer autómata no empieza en %1.</translation>
    </message>
    <message>
        <source>The second automaton does not start in %1.</source>
        <translation>El segundo autómata no empieza en %1.</translation>
    </message>
    <message>
        <source>In the first automaton, %1 goes to %3 on %2, not to %4.</source>
        <translation>En el primer autómata, %1 va a %3 con %2, no a %4.</translation>
    </message>
    <message>
        <source>In the second automaton, %1 goes to %3 on %2, not to %4.</source>
        <translation>En el segundo autómata, %1 va a %3 con %2, no a %4.</translation>
    </message>
    <message>
        <source>Which pair does the product start in?</source>
        <translation>¿En qué par empieza el producto?</translation>
    </message>
    <message>
        <source>Each automaton starts in its own initial state.</source>
        <translation>Cada autómata empieza en su propio estado inicial.</translation>
    </message>
    <message>
        <source>Where does %1 go on %2?</source>
        <translation>¿Adónde va %1 con %2?</translation>
    </message>
    <message>
        <source>Let both automata read %1, each from its own state of the pair.</source>
        <translation>Haz que los dos autómatas lean %1, cada uno desde su estado del par.</translation>
    </message>
    <message>
        <source>Follow the two marked moves.</source>
        <translation>Sigue las dos transiciones marcadas.</translation>
    </message>
    <message>
        <source>On %1, %2 goes to %3.</source>
        <translation>Con %1, %2 va a %3.</translation>
    </message>
    <message>
        <source>%1 accepts</source>
        <translation>%1 es de aceptación</translation>
    </message>
    <message>
        <source>%1 does not accept</source>
        <translation>%1 no es de aceptación</translation>
    </message>
    <message>
        <source>Is %1 accepting?</source>
        <translation>¿Es %1 de aceptación?</translation>
    </message>
    <message>
        <source>%1 Here %2 and %3.</source>
        <translation>%1 Aquí %2 y %3.</translation>
    </message>
    <message>
        <source>Type a state of each automaton, as in %1 %2, or click them in the diagrams.</source>
        <translation>Escribe un estado de cada autómata, por ejemplo %1 %2, o haz clic en ellos en los diagramas.</translation>
    </message>
    <message>
        <source>Build the product for the intersection.</source>
        <translation>Construye el producto para la intersección.</translation>
    </message>
    <message>
        <source>A pair accepts if both of its states do.</source>
        <translation>Un par es de aceptación si lo son sus dos estados.</translation>
    </message>
    <message>
        <source>Build the product for the union.</source>
        <translation>Construye el producto para la unión.</translation>
    </message>
    <message>
        <source>A pair accepts if either of its states does.</source>
        <translation>Un par es de aceptación si lo es alguno de sus estados.</translation>
    </message>
    <message>
        <source>Build the product for the difference, first minus second.</source>
        <translation>Construye el producto para la diferencia: el primero menos el segundo.</translation>
    </message>
    <message>
        <source>A pair accepts if its first state does and its second does not.</source>
        <translation>Un par es de aceptación si lo es su primer estado y no el segundo.</translation>
    </message>
    <message>
        <source>%1 Each new pair that you find gets a row.</source>
        <translation>%1 Se añade una fila por cada par nuevo que encuentres.</translation>
    </message>
    <message>
        <source>%1 is missing: %2 goes to it on %4.</source>
        <translation>Falta %1: se llega a él desde %2 con %4.</translation>
    </message>
    <message>
        <source>%1 is missing: it is where the λ-moves start, and taking none of them counts too.</source>
        <translation>Falta %1: de él parten las transiciones λ, y no tomar ninguna también cuenta.</translation>
    </message>
    <message>
        <source>%1 is missing: %2 reaches it by λ.</source>
        <translation>Falta %1: se llega a él desde %2 con λ.</translation>
    </message>
    <message>
        <source>%1 does not belong: this method takes no λ-move after the symbol.</source>
        <translation>Sobra %1: este método no toma transiciones λ después del símbolo.</translation>
    </message>
    <message>
        <source>%1 does not belong: %2 goes to it on %3, not on %4.</source>
        <translation>Sobra %1: se llega a él desde %2 con %3, no con %4.</translation>
    </message>
    <message>
        <source>%1 does not belong: %2 has to read %3 to get there.</source>
        <translation>Sobra %1: para llegar a él desde %2 hay que leer %3.</translation>
    </message>
    <message>
        <source>%1 does not belong: that arrow goes from %1 to %5, not the other way.</source>
        <translation>Sobra %1: esa flecha va de %1 a %5, no al revés.</translation>
    </message>
    <message>
        <source>%1 does not belong: reading %3 does not lead there from %2.</source>
        <translation>Sobra %1: no se llega a él desde %2 leyendo %3.</translation>
    </message>
    <message>
        <source>%1 does not belong: no λ-moves lead there from %2.</source>
        <translation>Sobra %1: no se llega a él desde %2 con transiciones λ.</translation>
    </message>
    <message>
        <source>Begin with %1, and add every state that λ-moves alone lead to.</source>
        <translation>Empieza por %1 y añade todos los estados a los que se llega solo con transiciones λ.</translation>
    </message>
    <message>
        <source>No λ-move leaves %1, so there is nothing to add.</source>
        <translation>De %1 no sale ninguna transición λ, así que no hay nada que añadir.</translation>
    </message>
    <message>
        <source>Follow the marked λ-moves, one after another.</source>
        <translation>Sigue las transiciones λ marcadas, una tras otra.</translation>
    </message>
    <message>
        <source>Unite these, and then follow the λ-moves from what you get.</source>
        <translation>Une estos conjuntos y sigue después las transiciones λ desde lo que obtengas.</translation>
    </message>
    <message>
        <source>Unite these.</source>
        <translation>Une estos conjuntos.</translation>
    </message>
    <message>
        <source>There is no move to take, so nothing is reached.</source>
        <translation>No hay ninguna transición que tomar, así que no se llega a ningún estado.</translation>
    </message>
    <message>
        <source>Take every move on %1 from the states of %2, and then every λ-move.</source>
        <translation>Toma todas las transiciones con %1 desde los estados de %2, y después todas las transiciones λ.</translation>
    </message>
    <message>
        <source>Take every move on %1 from the states of %2.</source>
        <translation>Toma todas las transiciones con %1 desde los estados de %2.</translation>
    </message>
    <message>
        <source>Empty Set</source>
        <translation>Conjunto vacío</translation>
    </message>
    <message>
        <source>Type states, as in %1, or click them in the diagram. Type - for none.</source>
        <translation>Escribe estados, por ejemplo %1, o haz clic en ellos en el diagrama. Escribe - si no hay ninguno.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>Type y or n.</source>
        <translation>Escribe s o n.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>accepting</source>
        <translation>aceptación</translation>
    </message>
    <message>
        <source>%1 was accepting, and stays so.</source>
        <translation>%1 era de aceptación y sigue siéndolo.</translation>
    </message>
    <message>
        <source>%1 was not accepting, and with this method only an initial state can become so.</source>
        <translation>%1 no era de aceptación, y con este método solo un estado inicial puede pasar a serlo.</translation>
    </message>
    <message>
        <source>%1 becomes accepting: its closure %2 has the accepting state %3.</source>
        <translation>%1 pasa a ser de aceptación: su clausura %2 contiene el estado de aceptación %3.</translation>
    </message>
    <message>
        <source>%1 does not accept: its closure %2 has no accepting state.</source>
        <translation>%1 no es de aceptación: su clausura %2 no contiene ningún estado de aceptación.</translation>
    </message>
    <message>
        <source>Run the empty word: write the states that the automaton starts in.</source>
        <translation>Ejecuta la palabra vacía: escribe los estados en los que empieza el autómata.</translation>
    </message>
    <message>
        <source>Run the word %1: after each symbol, write all the states that the automaton can be in.</source>
        <translation>Ejecuta la palabra %1: tras cada símbolo, escribe todos los estados en los que puede estar el autómata.</translation>
    </message>
    <message>
        <source>Where is the automaton before it reads anything?</source>
        <translation>¿Dónde está el autómata antes de leer nada?</translation>
    </message>
    <message>
        <source>Where does %1 lead from %2?</source>
        <translation>¿Adónde se llega desde %2 leyendo %1?</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>aceptada</translation>
    </message>
    <message>
        <source>Is the word accepted?</source>
        <translation>¿Se acepta la palabra?</translation>
    </message>
    <message>
        <source>A word is accepted if at least one of the last states is accepting.</source>
        <translation>Una palabra se acepta si al menos uno de los últimos estados es de aceptación.</translation>
    </message>
    <message>
        <source>Write the λ-closure of each state.</source>
        <translation>Escribe la clausura λ de cada estado.</translation>
    </message>
    <message>
        <source>Every state has its closure.</source>
        <translation>Todos los estados tienen ya su clausura.</translation>
    </message>
    <message>
        <source>What is the λ-closure of %1?</source>
        <translation>¿Cuál es la clausura λ de %1?</translation>
    </message>
    <message>
        <source>Remove the λ-moves by δ′(q, a) = δ(Cl(q), a).</source>
        <translation>Elimina las transiciones λ con δ′(q, a) = δ(Cl(q), a).</translation>
    </message>
    <message>
        <source>Remove the λ-moves by δ′(q, a) = Cl(δ(Cl(q), a)).</source>
        <translation>Elimina las transiciones λ con δ′(q, a) = Cl(δ(Cl(q), a)).</translation>
    </message>
    <message>
        <source>The automaton has the same language, and no λ-moves.</source>
        <translation>El autómata acepta el mismo lenguaje y no tiene transiciones λ.</translation>
    </message>
    <message>
        <source>Where does %1 go on %2, once the λ-moves are gone?</source>
        <translation>¿Adónde va %1 con %2, una vez eliminadas las transiciones λ?</translation>
    </message>
    <message>
        <source>Is %1 accepting, once the λ-moves are gone?</source>
        <translation>¿Es %1 de aceptación, una vez eliminadas las transiciones λ?</translation>
    </message>
    <message>
        <source>A state accepts if its closure has an accepting state.</source>
        <translation>Un estado es de aceptación si su clausura contiene alguno que lo sea.</translation>
    </message>
    <message>
        <source>The accepting states stay. An initial state joins them if its closure has one.</source>
        <translation>Los estados de aceptación se mantienen. Un estado inicial se suma a ellos si su clausura contiene alguno.</translation>
    </message>
    <message>
        <source>Build the DFA by the subset construction. Each new subset that you find gets a row.</source>
        <translation>Obtén el AFD por la construcción de subconjuntos. Se añade una fila por cada subconjunto nuevo que encuentres.</translation>
    </message>
    <message>
        <source>Which subset does the DFA start in?</source>
        <translation>¿En qué subconjunto empieza el AFD?</translation>
    </message>
    <message>
        <source>A subset accepts if at least one of its states does.</source>
        <translation>Un subconjunto es de aceptación si lo es al menos uno de sus estados.</translation>
    </message>
    <message>
        <source>%1 is accepting, because %3 is.</source>
        <translation>%1 es de aceptación, porque %3 lo es.</translation>
    </message>
    <message>
        <source>%1 is not accepting: it has no accepting state.</source>
        <translation>%1 no es de aceptación: ninguno de sus estados lo es.</translation>
    </message>
    <message>
        <source>An expression with ~ or &amp; has no parses to count, so it is neither ambiguous nor unambiguous.</source>
        <translation>Una expresión con ~ o &amp; no tiene análisis que contar, así que no es ni ambigua ni no ambigua.</translation>
    </message>
    <message>
        <source>This “%1” closes nothing. Write \%1 for the symbol.</source>
        <translation>Este «%1» no cierra nada. Escribe \%1 para el símbolo.</translation>
    </message>
    <message>
        <source>A backslash needs a character after it. Write \\ for the backslash itself.</source>
        <translation>Una barra invertida necesita un carácter detrás. Escribe \\ para la propia barra.</translation>
    </message>
    <message>
        <source>“^” needs a number, “+” or “?” after it.</source>
        <translation>«^» necesita detrás un número, «+» o «?».</translation>
    </message>
    <message>
        <source>Braces count repeats, as in a{2} or a{2,5}. For a choice, write a union such as (a|b).</source>
        <translation>Las llaves cuentan repeticiones, como en a{2} o a{2,5}. Para una alternativa, escribe una unión como (a|b).</translation>
    </message>
    <message>
        <source>The least number of repeats, %1, is more than the most, %2.</source>
        <translation>El número mínimo de repeticiones, %1, es mayor que el máximo, %2.</translation>
    </message>
    <message>
        <source>A class cannot be negated with “^”. Write Σ&amp;~[…] for any other symbol.</source>
        <translation>Una clase no se puede negar con «^». Escribe Σ&amp;~[…] para cualquier otro símbolo.</translation>
    </message>
    <message>
        <source>The expression is empty. Write λ for the empty word, or ∅ for no word at all.</source>
        <translation>La expresión está vacía. Escribe λ para la palabra vacía, o ∅ para el lenguaje vacío.</translation>
    </message>
    <message>
        <source>This “)” closes no “(”.</source>
        <translation>Este «)» no cierra ningún «(».</translation>
    </message>
    <message>
        <source>“%1” needs an expression after it. Write \%1 for the symbol.</source>
        <translation>«%1» necesita una expresión detrás. Escribe \%1 para el símbolo.</translation>
    </message>
    <message>
        <source>There is nothing between these brackets. Write λ for the empty word.</source>
        <translation>No hay nada entre estos paréntesis. Escribe λ para la palabra vacía.</translation>
    </message>
    <message>
        <source>“%1” needs an expression before it. Write \%1 for the symbol.</source>
        <translation>«%1» necesita una expresión delante. Escribe \%1 para el símbolo.</translation>
    </message>
    <message>
        <source>“+” is union in one place and one-or-more here. The expression was read as %1.</source>
        <translation>«+» es la unión en un sitio y «una o más veces» aquí. La expresión se ha leído como %1.</translation>
    </message>
    <message>
        <source>Matrices</source>
        <translation>Matrices</translation>
    </message>
    <message>
        <source>Λ has a 1 for each λ-move, Λ⁺ for each path of them, and Λ* for the empty path too.</source>
        <translation>Λ tiene un 1 por cada transición λ; Λ⁺, por cada camino formado por ellas; y Λ*, también por el camino vacío.</translation>
    </message>
    <message>
        <source>%1 has no λ-move, so its row of Λ is all zeros.</source>
        <translation>%1 no tiene transiciones λ, así que su fila de Λ solo tiene ceros.</translation>
    </message>
    <message>
        <source>One λ-move leads from %1 to %2.</source>
        <translation>Con una transición λ se llega de %1 a %2.</translation>
    </message>
    <message>
        <source>No path of λ-moves leaves %1, so its row of Λ⁺ is all zeros.</source>
        <translation>De %1 no sale ningún camino de transiciones λ, así que su fila de Λ⁺ solo tiene ceros.</translation>
    </message>
    <message>
        <source>One or more λ-moves lead from %1 to %2.</source>
        <translation>Con una o más transiciones λ se llega de %1 a %2.</translation>
    </message>
    <message>
        <source>With %1 itself, its row of Λ* is its closure, %2.</source>
        <translation>Al añadir el propio %1, su fila de Λ* es su clausura, %2.</translation>
    </message>
    <message>
        <source>λ-removal</source>
        <translation>Eliminación de transiciones λ</translation>
    </message>
    <message>
        <source>With λ-moves</source>
        <translation>Con transiciones λ</translation>
    </message>
    <message>
        <source>Without λ-moves</source>
        <translation>Sin transiciones λ</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>The states stay, and each takes over the moves of the states in its closure.</source>
        <translation>Los estados se mantienen, y cada uno hereda las transiciones de los estados de su clausura.</translation>
    </message>
    <message>
        <source>The states stay, and each new move stands for λ-moves, then a symbol, then λ-moves again.</source>
        <translation>Los estados se mantienen, y cada transición nueva equivale a transiciones λ, un símbolo y otra vez transiciones λ.</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>From the closure of %1, reading %2 leads to %3.</source>
        <translation>Desde la clausura de %1, leyendo %2 se llega a %3.</translation>
    </message>
    <message>
        <source>No state in the closure of %1 has a move on %2.</source>
        <translation>Ningún estado de la clausura de %1 tiene transición con %2.</translation>
    </message>
    <message>
        <source>From the closure of %1, reading %2 leads to %3, whose closure is %4.</source>
        <translation>Desde la clausura de %1, leyendo %2 se llega a %3, cuya clausura es %4.</translation>
    </message>
    <message>
        <source>No other state has an accepting state in its closure, so the accepting states stay as they are.</source>
        <translation>Ningún otro estado tiene uno de aceptación en su clausura, así que los estados de aceptación no cambian.</translation>
    </message>
    <message>
        <source>No initial state needs λ-moves to accept the empty word, so the accepting states stay as they are.</source>
        <translation>Ningún estado inicial necesita transiciones λ para aceptar la palabra vacía, así que los estados de aceptación no cambian.</translation>
    </message>
    <message>
        <source>%1 becomes accepting, because its closure %2 has an accepting state.</source>
        <translation>%1 pasa a ser de aceptación, porque su clausura %2 contiene un estado de aceptación.</translation>
    </message>
    <message>
        <source>The initial state %1 becomes accepting, because its closure %2 has an accepting state.</source>
        <translation>El estado inicial %1 pasa a ser de aceptación, porque su clausura %2 contiene un estado de aceptación.</translation>
    </message>
    <message>
        <source>The closure of a state is the state itself and all that λ-moves alone lead to from it.</source>
        <translation>La clausura de un estado la forman él mismo y todos los que se alcanzan desde él solo con transiciones λ.</translation>
    </message>
    <message>
        <source>No λ-move leads from %1 to another state, so its closure is just itself.</source>
        <translation>Ninguna transición λ lleva de %1 a otro estado, así que su clausura solo lo contiene a él.</translation>
    </message>
    <message>
        <source>From %1, λ-moves alone reach %2.</source>
        <translation>Desde %1, solo con transiciones λ se llega a %2.</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Búsqueda</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Primero</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>Segundo</translation>
    </message>
    <message>
        <source>word</source>
        <translation>palabra</translation>
    </message>
    <message>
        <source>pair</source>
        <translation>par</translation>
    </message>
    <message>
        <source>Where the same word leads in each</source>
        <translation>Adónde lleva la misma palabra en cada uno</translation>
    </message>
    <message>
        <source>Before any symbol is read, the two automata are in %1.</source>
        <translation>Antes de leer ningún símbolo, los dos autómatas están en %1.</translation>
    </message>
    <message>
        <source>On %1, %2 goes to %3, from which no word can be a counterexample.</source>
        <translation>Con %1, %2 va a %3, desde donde ninguna palabra puede ser un contraejemplo.</translation>
    </message>
    <message>
        <source>On %1, %2 goes to %3, which has a row already.</source>
        <translation>Con %1, %2 va a %3, que ya tiene fila.</translation>
    </message>
    <message>
        <source>On %1, %2 goes to %3, which is new and gets a row.</source>
        <translation>Con %1, %2 va a %3, que es nuevo: se le añade una fila.</translation>
    </message>
    <message>
        <source>No row is pending, and in every pair both sides accept or both reject: they are equivalent.</source>
        <translation>No quedan filas pendientes, y en cada par los dos aceptan o los dos rechazan: son equivalentes.</translation>
    </message>
    <message>
        <source>No row is pending, and in no pair does the first accept without the second: it is included.</source>
        <translation>No quedan filas pendientes, y en ningún par acepta el primero sin que acepte el segundo: está incluido.</translation>
    </message>
    <message>
        <source>In %1 the first accepts and the second does not, so %2 is a counterexample.</source>
        <translation>En %1 el primero acepta y el segundo no, así que %2 es un contraejemplo.</translation>
    </message>
    <message>
        <source>In %1 the second accepts and the first does not, so %2 is a counterexample.</source>
        <translation>En %1 el segundo acepta y el primero no, así que %2 es un contraejemplo.</translation>
    </message>
    <message>
        <source>Running %1</source>
        <translation>Ejecución de %1</translation>
    </message>
    <message>
        <source>read so far</source>
        <translation>leído</translation>
    </message>
    <message>
        <source>One run starts in %1 and the other in %2.</source>
        <translation>Una ejecución empieza en %1 y la otra en %2.</translation>
    </message>
    <message>
        <source>Reading %3 takes one run to %1 and the other to %2.</source>
        <translation>Al leer %3, una ejecución pasa a %1 y la otra a %2.</translation>
    </message>
    <message>
        <source>Thompson’s construction</source>
        <translation>Construcción de Thompson</translation>
    </message>
    <message>
        <source>To an automaton</source>
        <translation>Paso a autómata</translation>
    </message>
    <message>
        <source>State elimination</source>
        <translation>Eliminación de estados</translation>
    </message>
    <message>
        <source>To a right-linear grammar</source>
        <translation>Paso a gramática lineal por la derecha</translation>
    </message>
    <message>
        <source>To a left-linear grammar</source>
        <translation>Paso a gramática lineal por la izquierda</translation>
    </message>
    <message>
        <source>Simplification</source>
        <translation>Simplificación</translation>
    </message>
    <message>
        <source>Only an expression can be simplified.</source>
        <translation>Solo se pueden simplificar las expresiones.</translation>
    </message>
    <message>
        <source>The expression is %1</source>
        <translation>La expresión es %1</translation>
    </message>
    <message>
        <source>Automaton with expressions on its edges</source>
        <translation>Autómata con expresiones en las aristas</translation>
    </message>
    <message>
        <source>from</source>
        <translation>desde</translation>
    </message>
    <message>
        <source>to</source>
        <translation>hasta</translation>
    </message>
    <message>
        <source>expression</source>
        <translation>expresión</translation>
    </message>
    <message>
        <source>Only %1 is left to take out.</source>
        <translation>Solo queda por eliminar %1.</translation>
    </message>
    <message>
        <source>The next state to take out is %1.</source>
        <translation>El siguiente estado que se elimina es %1.</translation>
    </message>
    <message>
        <source>No edge is left, so the language is empty.</source>
        <translation>No queda ninguna arista, así que el lenguaje es vacío.</translation>
    </message>
    <message>
        <source>One edge is left, and its label is the expression.</source>
        <translation>Queda una sola arista, y su etiqueta es la expresión.</translation>
    </message>
    <message>
        <source>Each edge gets one expression for all of its symbols.</source>
        <translation>Cada arista recibe una sola expresión para todos sus símbolos.</translation>
    </message>
    <message>
        <source>A new initial state %1 and a new final state %2 are joined to the old ones by λ.</source>
        <translation>Un nuevo estado inicial %1 y un nuevo estado final %2 se unen con λ a los antiguos.</translation>
    </message>
    <message>
        <source>The way from %1 through %2 to %3 becomes an edge.</source>
        <translation>El camino de %1 a %3 que pasa por %2 se convierte en una arista.</translation>
    </message>
    <message>
        <source>The way from %1 through %2 to %3 joins the edge that is there.</source>
        <translation>El camino de %1 a %3 que pasa por %2 se une a la arista que ya había.</translation>
    </message>
    <message>
        <source>%1 It is simplified by %2.</source>
        <translation>%1 Se simplifica con %2.</translation>
    </message>
    <message>
        <source>No way leads through %1, so it just goes.</source>
        <translation>Ningún camino pasa por %1, así que se elimina sin más.</translation>
    </message>
    <message>
        <source>%1 matches nothing, so no move joins %2 to %3.</source>
        <translation>%1 no denota ninguna palabra, así que ninguna transición une %2 con %3.</translation>
    </message>
    <message>
        <source>For %1, a new state %2 chooses between the two pieces by λ-moves, and both lead to a new state %3.</source>
        <translation>Para %1, un nuevo estado %2 elige entre los dos bloques con transiciones λ, y ambos llevan a un nuevo estado %3.</translation>
    </message>
    <message>
        <source>For %1, a λ-move joins the end of one piece to the start of the next, so the whole runs from %2 to %3.</source>
        <translation>Para %1, una transición λ une el final de un bloque con el principio del siguiente, y el resultado va de %2 a %3.</translation>
    </message>
    <message>
        <source>For %1, new states %2 and %3 go round the piece, with one λ-move to skip it and one to repeat it.</source>
        <translation>Para %1, los nuevos estados %2 y %3 rodean el bloque, con una transición λ para saltarlo y otra para repetirlo.</translation>
    </message>
    <message>
        <source>For %1, new states %2 and %3 go round the piece, with a λ-move to repeat it.</source>
        <translation>Para %1, los nuevos estados %2 y %3 rodean el bloque, con una transición λ para repetirlo.</translation>
    </message>
    <message>
        <source>For %1, new states %2 and %3 go round the piece, with a λ-move to skip it.</source>
        <translation>Para %1, los nuevos estados %2 y %3 rodean el bloque, con una transición λ para saltarlo.</translation>
    </message>
    <message>
        <source>For %1, the copies are joined by λ-moves, from %2 to %3.</source>
        <translation>Para %1, las copias se unen con transiciones λ, de %2 a %3.</translation>
    </message>
    <message>
        <source>Thompson has no piece for %1, so its minimal DFA goes between %2 and %3.</source>
        <translation>Thompson no tiene ningún bloque para %1, así que se pone su AFD mínimo entre %2 y %3.</translation>
    </message>
    <message>
        <source>%1 is one step, from %2 to %3.</source>
        <translation>%1 es un solo paso, de %2 a %3.</translation>
    </message>
    <message>
        <source>λ-NFA for %1</source>
        <translation>AFND-λ de %1</translation>
    </message>
    <message>
        <source>subexpression</source>
        <translation>subexpresión</translation>
    </message>
    <message>
        <source>That is the whole expression, so %1 is initial and %2 is accepting.</source>
        <translation>Esa es la expresión completa, así que %1 es inicial y %2 es de aceptación.</translation>
    </message>
    <message>
        <source>becomes</source>
        <translation>queda</translation>
    </message>
    <message>
        <source>by</source>
        <translation>por</translation>
    </message>
    <message>
        <source>The laws are tried on each subexpression, from the inside out.</source>
        <translation>Se prueban las leyes en cada subexpresión, de dentro afuera.</translation>
    </message>
    <message>
        <source>%1 becomes %2.</source>
        <translation>%1 se convierte en %2.</translation>
    </message>
    <message>
        <source>None of the laws shortens it any further.</source>
        <translation>Ninguna ley la acorta más.</translation>
    </message>
    <message>
        <source>From the grammar</source>
        <translation>Desde la gramática</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Reglas</translation>
    </message>
    <message>
        <source>Each nonterminal is a state. A left-linear grammar makes its words backwards, so a new state %1 is initial and %2 accepts.</source>
        <translation>Cada no terminal es un estado. Una gramática lineal por la izquierda genera las palabras de atrás adelante, así que un nuevo estado %1 es el inicial y %2 es de aceptación.</translation>
    </message>
    <message>
        <source>Each nonterminal is a state. %1 is initial, and a new state %2 accepts.</source>
        <translation>Cada no terminal es un estado. %1 es el inicial, y un nuevo estado %2 es de aceptación.</translation>
    </message>
    <message>
        <source>The rule %1 is a move on %2 from %3 to %4.</source>
        <translation>La regla %1 es una transición de %3 a %4 con %2.</translation>
    </message>
    <message>
        <source>The rule %1 reads %2 from %3 to %4, through new states.</source>
        <translation>La regla %1 lee %2 de %3 a %4, pasando por estados nuevos.</translation>
    </message>
    <message>
        <source>To the grammar</source>
        <translation>Paso a la gramática</translation>
    </message>
    <message>
        <source>Nonterminals</source>
        <translation>No terminales</translation>
    </message>
    <message>
        <source>state</source>
        <translation>estado</translation>
    </message>
    <message>
        <source>nonterminal</source>
        <translation>no terminal</translation>
    </message>
    <message>
        <source>Each useful state gets a nonterminal, which derives the words that lead to it.</source>
        <translation>A cada estado útil le corresponde un no terminal, que genera las palabras que llevan a ese estado.</translation>
    </message>
    <message>
        <source>Each useful state gets a nonterminal, which derives the words that are accepted from it.</source>
        <translation>A cada estado útil le corresponde un no terminal, que genera las palabras que se aceptan desde ese estado.</translation>
    </message>
    <message>
        <source>%2 is initial, which gives %1.</source>
        <translation>%2 es inicial, lo que da %1.</translation>
    </message>
    <message>
        <source>%2 is accepting, which gives %1.</source>
        <translation>%2 es de aceptación, lo que da %1.</translation>
    </message>
    <message>
        <source>The move on %3 from %2 to %4 gives %1.</source>
        <translation>La transición de %2 a %4 con %3 da %1.</translation>
    </message>
    <message>
        <source>No word is accepted, so the only rule is %1, which derives none.</source>
        <translation>No se acepta ninguna palabra, así que la única regla es %1, que no genera ninguna.</translation>
    </message>
    <message>
        <source>Equivalent states</source>
        <translation>Estados equivalentes</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Transiciones</translation>
    </message>
    <message>
        <source>Distinguishable pairs</source>
        <translation>Pares distinguibles</translation>
    </message>
    <message>
        <source>Round k marks the pairs of states that a word of length k tells apart, and no shorter one.</source>
        <translation>La ronda k marca los pares de estados que se distinguen con una palabra de longitud k, y no con una más corta.</translation>
    </message>
    <message>
        <source>%1 is accepting and %2 is not, so they are apart from round 0.</source>
        <translation>%1 es de aceptación y %2 no, así que se distinguen desde la ronda 0.</translation>
    </message>
    <message>
        <source>%1 and %2 split in round %3: on %4 they go to %5 and %6, which were apart in %7.</source>
        <translation>%1 y %2 se separan en la ronda %3: con %4 van a %5 y %6, que estaban separados en %7.</translation>
    </message>
    <message>
        <source>The pairs that are still unmarked after round %1 make the %2 classes of %3.</source>
        <translation>Los pares que siguen sin marcar tras la ronda %1 forman las %2 clases de %3.</translation>
    </message>
    <message>
        <source>Either all states accept or none does, so %1 has one class.</source>
        <translation>O todos los estados son de aceptación o no lo es ninguno, así que %1 tiene una sola clase.</translation>
    </message>
    <message>
        <source>%1 has the accepting states in one class, and the rest in the other.</source>
        <translation>%1 tiene los estados de aceptación en una clase y los demás en la otra.</translation>
    </message>
    <message>
        <source>Round %1 marks nothing, so no word tells the unmarked pairs apart: they are equivalent.</source>
        <translation>La ronda %1 no marca nada, así que ninguna palabra distingue los pares sin marcar: son equivalentes.</translation>
    </message>
    <message>
        <source>Round %1 has nothing left to mark: no two states are equivalent.</source>
        <translation>En la ronda %1 no queda nada por marcar: no hay dos estados equivalentes.</translation>
    </message>
    <message>
        <source>Quotient automaton</source>
        <translation>Autómata cociente</translation>
    </message>
    <message>
        <source>Minimal DFA</source>
        <translation>AFD mínimo</translation>
    </message>
    <message>
        <source>Each class becomes one state. %1 is initial, and a class is accepting if its members are.</source>
        <translation>Cada clase del conjunto cociente es un estado. %1 es el inicial, y una clase es de aceptación si lo son sus miembros.</translation>
    </message>
    <message>
        <source>No word leads from %1 to acceptance, so that class is left out.</source>
        <translation>Ninguna palabra lleva de %1 a un estado de aceptación, así que esa clase se omite.</translation>
    </message>
    <message>
        <source>On %1, %2 goes to the dead state %3, so %4 has no move.</source>
        <translation>Con %1, %2 va al estado muerto %3, así que %4 no tiene transición.</translation>
    </message>
    <message>
        <source>On %1, %2 goes to %3, so %4 goes to %5.</source>
        <translation>Con %1, %2 va a %3, así que %4 va a %5.</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Pares</translation>
    </message>
    <message>
        <source>Both automata read the word at once, starting in %1.</source>
        <translation>Los dos autómatas leen la palabra a la vez, empezando en %1.</translation>
    </message>
    <message>
        <source>%1 has no move on %2, so neither has the pair %3.</source>
        <translation>%1 no tiene transición con %2, así que el par %3 tampoco.</translation>
    </message>
    <message>
        <source>On %1, %2 goes to %3 and %4 goes to %5, which gives %6 again.</source>
        <translation>Con %1, %2 va a %3 y %4 va a %5, lo que da otra vez %6.</translation>
    </message>
    <message>
        <source>On %1, %2 goes to %3 and %4 goes to %5, which gives %6: a row is added.</source>
        <translation>Con %1, %2 va a %3 y %4 va a %5, lo que da %6: se añade una fila.</translation>
    </message>
    <message>
        <source>A pair accepts if its first state does and its second does not, so F = %1.</source>
        <translation>Un par es de aceptación si lo es su primer estado y no el segundo, así que F = %1.</translation>
    </message>
    <message>
        <source>A pair accepts if both of its states do, so F = %1.</source>
        <translation>Un par es de aceptación si lo son sus dos estados, así que F = %1.</translation>
    </message>
    <message>
        <source>A pair accepts if either of its states does, so F = %1.</source>
        <translation>Un par es de aceptación si lo es alguno de sus estados, así que F = %1.</translation>
    </message>
    <message>
        <source>%1 (first)</source>
        <translation>%1 (primero)</translation>
    </message>
    <message>
        <source>%1 (second)</source>
        <translation>%1 (segundo)</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Ejecución</translation>
    </message>
    <message>
        <source>states</source>
        <translation>estados</translation>
    </message>
    <message>
        <source>The run starts in %1: the initial states and all that λ-moves reach from them.</source>
        <translation>La ejecución empieza en %1: los estados iniciales y todos los que se alcanzan desde ellos con transiciones λ.</translation>
    </message>
    <message>
        <source>The run starts in %1.</source>
        <translation>La ejecución empieza en %1.</translation>
    </message>
    <message>
        <source>Reading %2 leads from %3 to %4, whose closure is %1.</source>
        <translation>Al leer %2 se pasa de %3 a %4, cuya clausura es %1.</translation>
    </message>
    <message>
        <source>Reading %2 leads from %3 to %1.</source>
        <translation>Al leer %2 se pasa de %3 a %1.</translation>
    </message>
    <message>
        <source>%1 is accepted: the run ends in %2, which has an accepting state.</source>
        <translation>%1 se acepta: la ejecución termina en %2, que contiene un estado de aceptación.</translation>
    </message>
    <message>
        <source>%1 is rejected: the run ends in %2, which has no accepting state.</source>
        <translation>%1 se rechaza: la ejecución termina en %2, que no contiene ningún estado de aceptación.</translation>
    </message>
    <message>
        <source>Completion</source>
        <translation>Completado</translation>
    </message>
    <message>
        <source>Every state has a move on every symbol, so nothing is added.</source>
        <translation>Todos los estados tienen transición con cada símbolo, así que no se añade nada.</translation>
    </message>
    <message>
        <source>Some moves are missing, so a dead state %1 is added: it is not accepting, and cannot be left.</source>
        <translation>Faltan transiciones, así que se añade un estado muerto %1: no es de aceptación y de él no se puede salir.</translation>
    </message>
    <message>
        <source>%1 has no move on %2, so it gets one to %3.</source>
        <translation>%1 no tiene transición con %2, así que se le añade una a %3.</translation>
    </message>
    <message>
        <source>Complement</source>
        <translation>Complementario</translation>
    </message>
    <message>
        <source>In a complete DFA each word ends in exactly one state, so it is enough to swap accepting for not accepting.</source>
        <translation>En un AFD completo cada palabra lleva exactamente a un estado, así que basta con intercambiar los estados de aceptación y los demás.</translation>
    </message>
    <message>
        <source>%1 was accepting, so now it is not.</source>
        <translation>%1 era de aceptación, así que deja de serlo.</translation>
    </message>
    <message>
        <source>%1 was not accepting, so now it is.</source>
        <translation>%1 no era de aceptación, así que pasa a serlo.</translation>
    </message>
    <message>
        <source>Reversal</source>
        <translation>Inversión</translation>
    </message>
    <message>
        <source>No state is accepting, so a new one, %1, is initial. What was initial, %2, now accepts.</source>
        <translation>No hay estados de aceptación, así que el inicial es uno nuevo, %1. Lo que era inicial, %2, es ahora de aceptación.</translation>
    </message>
    <message>
        <source>What was accepting, %1, is now initial, and what was initial, %2, now accepts.</source>
        <translation>Lo que era de aceptación, %1, es ahora inicial, y lo que era inicial, %2, es ahora de aceptación.</translation>
    </message>
    <message>
        <source>On %1, %2 went to %3, so now %1 leads from there back to %2.</source>
        <translation>Con %1, %2 iba a %3, así que ahora con %1 se vuelve de allí a %2.</translation>
    </message>
    <message>
        <source>%1 is no longer accepting: a λ-move leads on from it to %2.</source>
        <translation>%1 deja de ser de aceptación: de él sale una transición λ a %2.</translation>
    </message>
    <message>
        <source>No copy at all gives just the empty word, which the one state %1 accepts.</source>
        <translation>Con cero copias solo se obtiene la palabra vacía, que acepta el único estado, %1.</translation>
    </message>
    <message>
        <source>Copy %1 of %2 reads the next word of the language.</source>
        <translation>La copia %1 de %2 lee la siguiente palabra del lenguaje.</translation>
    </message>
    <message>
        <source>The result begins as a copy of the automaton.</source>
        <translation>El resultado empieza siendo una copia del autómata.</translation>
    </message>
    <message>
        <source>A word may end in %1, so a λ-move leads from it back to %2 to begin another.</source>
        <translation>Una palabra puede terminar en %1, así que una transición λ vuelve de él a %2 para empezar otra.</translation>
    </message>
    <message>
        <source>A new initial state %1 accepts the empty word and leads to %2. Making the old one accept could let in other words.</source>
        <translation>Un nuevo estado inicial %1 acepta la palabra vacía y lleva a %2. Si el antiguo pasara a ser de aceptación, podrían colarse otras palabras.</translation>
    </message>
    <message>
        <source>The result begins with a copy of the first automaton.</source>
        <translation>El resultado empieza con una copia del primer autómata.</translation>
    </message>
    <message>
        <source>A copy of the second goes beside it.</source>
        <translation>A su lado se pone una copia del segundo.</translation>
    </message>
    <message>
        <source>A new initial state %1 chooses between them, by λ-moves to %2.</source>
        <translation>Un nuevo estado inicial %1 elige entre los dos, con transiciones λ a %2.</translation>
    </message>
    <message>
        <source>The result has one state.</source>
        <translation>El resultado tiene un estado.</translation>
    </message>
    <message>
        <source>The result has %1 states.</source>
        <translation>El resultado tiene %1 estados.</translation>
    </message>
    <message>
        <source>The shortest word that tells them apart is %1: it is accepted from %2 and rejected from %3.</source>
        <translation>La palabra más corta que los distingue es %1: se acepta desde %2 y se rechaza desde %3.</translation>
    </message>
    <message>
        <source>Subset construction</source>
        <translation>Construcción de subconjuntos</translation>
    </message>
    <message>
        <source>Minimization</source>
        <translation>Minimización</translation>
    </message>
    <message>
        <source>Trimming</source>
        <translation>Poda</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>Estrella de Kleene</translation>
    </message>
    <message>
        <source>Positive closure</source>
        <translation>Clausura positiva</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potencia</translation>
    </message>
    <message>
        <source>Intersection</source>
        <translation>Intersección</translation>
    </message>
    <message>
        <source>Union</source>
        <translation>Unión</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Diferencia</translation>
    </message>
    <message>
        <source>Union by λ-moves</source>
        <translation>Unión con transiciones λ</translation>
    </message>
    <message>
        <source>Concatenation</source>
        <translation>Concatenación</translation>
    </message>
    <message>
        <source>Equivalence</source>
        <translation>Equivalencia</translation>
    </message>
    <message>
        <source>Inclusion</source>
        <translation>Inclusión</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 frente a %2</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>Desde %1</translation>
    </message>
    <message>
        <source>They are equivalent: both accept the same words.</source>
        <translation>Son equivalentes: los dos aceptan las mismas palabras.</translation>
    </message>
    <message>
        <source>The first is included in the second, which accepts all of its words.</source>
        <translation>El primero está incluido en el segundo, que acepta todas sus palabras.</translation>
    </message>
    <message>
        <source>The first is not included in the second: it accepts %1, which the second rejects.</source>
        <translation>El primero no está incluido en el segundo: acepta %1, que el segundo rechaza.</translation>
    </message>
    <message>
        <source>They are not equivalent: the first accepts %1 and the second rejects it.</source>
        <translation>No son equivalentes: el primero acepta %1 y el segundo la rechaza.</translation>
    </message>
    <message>
        <source>They are not equivalent: the second accepts %1 and the first rejects it.</source>
        <translation>No son equivalentes: el segundo acepta %1 y el primero la rechaza.</translation>
    </message>
    <message>
        <source>This is too large to show step by step.</source>
        <translation>Es demasiado grande para mostrarlo paso a paso.</translation>
    </message>
    <message>
        <source>Subsets</source>
        <translation>Subconjuntos</translation>
    </message>
    <message>
        <source>No row is pending. No subset has an accepting state, so the DFA accepts nothing.</source>
        <translation>No quedan filas pendientes. Ningún subconjunto contiene un estado de aceptación, así que el AFD no acepta nada.</translation>
    </message>
    <message>
        <source>No row is pending, so the DFA is finished. Its accepting states are the subsets that meet %1.</source>
        <translation>No quedan filas pendientes: el AFD está terminado. Sus estados de aceptación son los subconjuntos con algún estado de %1.</translation>
    </message>
    <message>
        <source>Each of the %1 subsets gets a row, whether it can be reached or not.</source>
        <translation>Cada uno de los %1 subconjuntos tiene su fila, sea accesible o no.</translation>
    </message>
    <message>
        <source>The DFA starts in %1, the set of initial states.</source>
        <translation>El AFD empieza en %1, el conjunto de estados iniciales.</translation>
    </message>
    <message>
        <source>The DFA starts in %1: the initial states and all that λ-moves reach from them.</source>
        <translation>El AFD empieza en %1: los estados iniciales y todos los que se alcanzan desde ellos con transiciones λ.</translation>
    </message>
    <message>
        <source>The dead state %1 stays where it is on %2.</source>
        <translation>Con %2, el estado muerto %1 se queda donde está.</translation>
    </message>
    <message>
        <source>No state of %1 has a move on %2, so the cell stays empty.</source>
        <translation>Ningún estado de %1 tiene transición con %2, así que la celda queda vacía.</translation>
    </message>
    <message>
        <source>No state of %1 has a move on %2, so it goes to the dead state ∅, which gets a row.</source>
        <translation>Ningún estado de %1 tiene transición con %2, así que va al estado muerto ∅, al que se añade una fila.</translation>
    </message>
    <message>
        <source>No state of %1 has a move on %2, so it goes to the dead state ∅.</source>
        <translation>Ningún estado de %1 tiene transición con %2, así que va al estado muerto ∅.</translation>
    </message>
    <message>
        <source>On %2, %1 moves to %3, whose closure %4 is new and gets a row.</source>
        <translation>Con %2, %1 va a %3, cuya clausura %4 es nueva: se le añade una fila.</translation>
    </message>
    <message>
        <source>On %2, %1 moves to %3, whose closure %4 has a row already.</source>
        <translation>Con %2, %1 va a %3, cuya clausura %4 ya tiene fila.</translation>
    </message>
    <message>
        <source>On %2, %1 moves to %4, which is new and gets a row.</source>
        <translation>Con %2, %1 va a %4, que es nuevo: se le añade una fila.</translation>
    </message>
    <message>
        <source>On %2, %1 moves to %4, which has a row already.</source>
        <translation>Con %2, %1 va a %4, que ya tiene fila.</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>Rondas</translation>
    </message>
    <message>
        <source>A move leads into %1 from %2.</source>
        <translation>A %1 se llega con una transición desde %2.</translation>
    </message>
    <message>
        <source>One more move from %1 reaches %2.</source>
        <translation>Con una transición más desde %1 se llega a %2.</translation>
    </message>
    <message>
        <source>Accessible states</source>
        <translation>Estados accesibles</translation>
    </message>
    <message>
        <source>The search for accessible states starts at %1.</source>
        <translation>La búsqueda de estados accesibles empieza en %1.</translation>
    </message>
    <message>
        <source>Every state is accessible.</source>
        <translation>Todos los estados son accesibles.</translation>
    </message>
    <message>
        <source>No word reaches %1, but inaccessible states are kept here.</source>
        <translation>Ninguna palabra lleva a %1, pero aquí se conservan los estados inaccesibles.</translation>
    </message>
    <message>
        <source>No move adds anything, and no word reaches %1: what is inaccessible is removed.</source>
        <translation>Ninguna transición añade nada, y ninguna palabra lleva a %1: se elimina lo inaccesible.</translation>
    </message>
    <message>
        <source>Useful states</source>
        <translation>Estados útiles</translation>
    </message>
    <message>
        <source>Accessible part</source>
        <translation>Parte accesible</translation>
    </message>
    <message>
        <source>The search goes backwards from the accepting states, %1.</source>
        <translation>La búsqueda va hacia atrás desde los estados de aceptación, %1.</translation>
    </message>
    <message>
        <source>The language is empty, so only the initial state %1 stays, without moves.</source>
        <translation>El lenguaje es vacío, así que solo queda el estado inicial %1, sin transiciones.</translation>
    </message>
    <message>
        <source>Every state here can reach an accepting one, so all of them stay.</source>
        <translation>Desde todos estos estados se puede llegar a uno de aceptación, así que se conservan todos.</translation>
    </message>
    <message>
        <source>No word leads to acceptance from %1: what is dead is removed.</source>
        <translation>Ninguna palabra lleva de %1 a un estado de aceptación: se eliminan los estados muertos.</translation>
    </message>
    <message>
        <source>Trimmed</source>
        <translation>Podado</translation>
    </message>
    <message>
        <source>--diagrams goes with --steps latex or html.</source>
        <translation>--diagrams se usa con --steps latex o html.</translation>
    </message>
    <message>
        <source>Print the worked solution as text, markdown, latex, html, json or pdf.</source>
        <translation>Muestra la solución paso a paso como text, markdown, latex, html, json o pdf.</translation>
    </message>
    <message>
        <source>Draw the diagrams in a worked solution as latex or html. The page then has step buttons.</source>
        <translation>Dibuja los diagramas en una solución en latex o html. La página tiene entonces botones de paso.</translation>
    </message>
    <message>
        <source>Finished. %1</source>
        <translation>Terminado. %1</translation>
    </message>
    <message>
        <source>This file holds no exercise.</source>
        <translation>Este archivo no contiene ningún ejercicio.</translation>
    </message>
    <message>
        <source>“%1” is not in the alphabet.</source>
        <translation>«%1» no está en el alfabeto.</translation>
    </message>
    <message>
        <source>The file would be larger than %1 MB, and could not be opened again. Shorter names for the states, or AT&amp;T text, take less room.</source>
        <translation>El archivo superaría los %1 MB y no se podría volver a abrir. Con nombres de estado más cortos, o como texto AT&amp;T, ocupa menos.</translation>
    </message>
    <message>
        <source>This is too large to follow while you type. The commands in the menus go much further.</source>
        <translation>Es demasiado grande para seguirlo mientras escribes. Los comandos de los menús llegan mucho más lejos.</translation>
    </message>
    <message>
        <source>No answer can be right: such a DFA needs at least %1 states.</source>
        <translation>Ninguna respuesta puede ser correcta: un AFD así necesita al menos %1 estados.</translation>
    </message>
    <message>
        <source>taken out</source>
        <translation>eliminado</translation>
    </message>
    <message>
        <source>Every class has its moves, so this is the minimal DFA. States before: %1. States now: %2.</source>
        <translation>Todas las clases tienen sus transiciones: este es el AFD mínimo. Estados antes: %1. Estados ahora: %2.</translation>
    </message>
</context>
<context>
    <name>quintuple::AmbiguityPanel</name>
    <message>
        <source>Greatest length</source>
        <translation>Longitud máxima</translation>
    </message>
    <message>
        <source>Up to length</source>
        <translation>Hasta longitud</translation>
    </message>
    <message>
        <source>First tree</source>
        <translation>Primer árbol</translation>
    </message>
    <message>
        <source>Second tree</source>
        <translation>Segundo árbol</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>Unambiguous: no word matches in two ways.</source>
        <translation>No es ambigua: ninguna palabra se obtiene de dos formas.</translation>
    </message>
    <message>
        <source>No word up to length %1 has two trees. A longer one still may.</source>
        <translation>Ninguna palabra de longitud %1 o menor tiene dos árboles. Una más larga podría tenerlos.</translation>
    </message>
    <message>
        <source>Ambiguous: %1 is the shortest word with two trees.</source>
        <translation>Es ambigua: %1 es la palabra más corta con dos árboles.</translation>
    </message>
</context>
<context>
    <name>quintuple::AutomatonPage</name>
    <message>
        <source>Arrange</source>
        <translation>Organizar</translation>
    </message>
    <message>
        <source>Lay the diagram out from left to right</source>
        <translation>Organizar el diagrama de izquierda a derecha</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Definición</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Ejecutar</translation>
    </message>
    <message>
        <source>This automaton is too large to draw.</source>
        <translation>Este autómata es demasiado grande para dibujarlo.</translation>
    </message>
    <message>
        <source>That layout would be slow for this diagram, so a force-directed one was used.</source>
        <translation>Organizar así este diagrama sería lento, así que se ha organizado por fuerzas.</translation>
    </message>
    <message>
        <source>Laying out the diagram…</source>
        <translation>Organizando el diagrama…</translation>
    </message>
    <message>
        <source>The diagram could not be laid out, and stays as it was. %1</source>
        <translation>No se ha podido organizar el diagrama, y se queda como estaba. %1</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Palabras</translation>
    </message>
    <message>
        <source>Diagram</source>
        <translation>Diagrama</translation>
    </message>
    <message>
        <source>Diagram, as it is lit</source>
        <translation>Diagrama, con lo resaltado</translation>
    </message>
    <message>
        <source>Transition table</source>
        <translation>Tabla de transiciones</translation>
    </message>
    <message>
        <source>Tree of computations</source>
        <translation>Árbol de computaciones</translation>
    </message>
</context>
<context>
    <name>quintuple::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
</context>
<context>
    <name>quintuple::CalculatorPage</name>
    <message>
        <source>Words</source>
        <translation>Palabras</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>Lenguajes</translation>
    </message>
    <message>
        <source>Calculator</source>
        <translation>Calculadora</translation>
    </message>
</context>
<context>
    <name>quintuple::Canvas</name>
    <message>
        <source>Diagram</source>
        <translation>Diagrama</translation>
    </message>
    <message>
        <source>Double-click to add a state</source>
        <translation>Haz doble clic para añadir un estado</translation>
    </message>
    <message>
        <source>Or drag one from the palette on the left, or type in the table on the right.</source>
        <translation>O arrastra uno desde la paleta de la izquierda, o escribe en la tabla de la derecha.</translation>
    </message>
    <message>
        <source>Drag from a state’s rim to draw a transition. Double-click a state to make it accepting.</source>
        <translation>Arrastra desde el borde de un estado para crear una transición. Con doble clic, pasa a ser de aceptación.</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Mover</translation>
    </message>
    <message>
        <source>Turn Loop</source>
        <translation>Girar bucle</translation>
    </message>
    <message>
        <source>Bend Transition</source>
        <translation>Curvar transición</translation>
    </message>
    <message>
        <source>Turn Start Arrow</source>
        <translation>Girar flecha inicial</translation>
    </message>
</context>
<context>
    <name>quintuple::CanvasCommands</name>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Add State</source>
        <translation>Añadir estado</translation>
    </message>
    <message>
        <source>Rename State</source>
        <translation>Renombrar estado</translation>
    </message>
    <message>
        <source>a  or  a,b  or  0-9.  Empty for λ.</source>
        <translation>a  o  a,b  o  0-9.  Vacía para λ.</translation>
    </message>
    <message>
        <source>Add Transition</source>
        <translation>Añadir transición</translation>
    </message>
    <message>
        <source>Change Label</source>
        <translation>Cambiar etiqueta</translation>
    </message>
    <message>
        <source>Shift+Enter starts a new line.</source>
        <translation>Mayús+Intro empieza una línea nueva.</translation>
    </message>
    <message>
        <source>Add Note</source>
        <translation>Añadir nota</translation>
    </message>
    <message>
        <source>Change Note</source>
        <translation>Cambiar nota</translation>
    </message>
    <message>
        <source>Change Initial States</source>
        <translation>Cambiar estados iniciales</translation>
    </message>
    <message>
        <source>Change Accepting States</source>
        <translation>Cambiar estados de aceptación</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Mover</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Reset Shape</source>
        <translation>Restablecer forma</translation>
    </message>
    <message>
        <source>The clipboard holds no automaton. %1</source>
        <translation>El portapapeles no contiene ningún autómata. %1</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>&amp;Initial</source>
        <translation>&amp;Inicial</translation>
    </message>
    <message>
        <source>&amp;Accepting</source>
        <translation>De &amp;aceptación</translation>
    </message>
    <message>
        <source>Add &amp;Loop</source>
        <translation>Añadir &amp;bucle</translation>
    </message>
    <message>
        <source>Add &amp;Transition</source>
        <translation>Añadir tra&amp;nsición</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>E&amp;ditar</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>&amp;Renombrar</translation>
    </message>
    <message>
        <source>Reset &amp;Shape</source>
        <translation>Restablecer &amp;forma</translation>
    </message>
    <message>
        <source>C&amp;ut</source>
        <translation>Cor&amp;tar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Eliminar</translation>
    </message>
    <message>
        <source>Add &amp;State</source>
        <translation>Añadir &amp;estado</translation>
    </message>
    <message>
        <source>Add &amp;Note</source>
        <translation>Añadir &amp;nota</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Seleccionar todo</translation>
    </message>
    <message>
        <source>&amp;Fit in Window</source>
        <translation>&amp;Ajustar a la ventana</translation>
    </message>
    <message>
        <source>“%1” is one long symbol. Put commas between alternatives.</source>
        <translation>«%1» es un solo símbolo largo. Separa las alternativas con comas.</translation>
    </message>
</context>
<context>
    <name>quintuple::CataloguePage</name>
    <message>
        <source>Forget My Progress</source>
        <translation>Olvidar mi progreso</translation>
    </message>
    <message>
        <source>Fill in a table</source>
        <translation>Rellenar una tabla</translation>
    </message>
    <message>
        <source>This marks every exercise as unsolved.</source>
        <translation>Todos los ejercicios quedarán como no resueltos.</translation>
    </message>
    <message>
        <source>Forget It</source>
        <translation>Olvidarlo</translation>
    </message>
    <message>
        <source>Solved</source>
        <translation>Resuelto</translation>
    </message>
    <message>
        <source>Solved: %1 of %2</source>
        <translation>Resueltos: %1 de %2</translation>
    </message>
    <message>
        <source>Exercises</source>
        <translation>Ejercicios</translation>
    </message>
</context>
<context>
    <name>quintuple::CommandSearch</name>
    <message>
        <source>Search for a Command</source>
        <translation>Buscar un comando</translation>
    </message>
    <message>
        <source>Type a few letters of a command</source>
        <translation>Escribe unas letras de un comando</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Comandos</translation>
    </message>
</context>
<context>
    <name>quintuple::ComputationView</name>
    <message>
        <source>Tree of computations</source>
        <translation>Árbol de computaciones</translation>
    </message>
</context>
<context>
    <name>quintuple::CountPlot</name>
    <message>
        <source>Accepted words by length</source>
        <translation>Palabras aceptadas por longitud</translation>
    </message>
    <message>
        <source>logarithmic scale</source>
        <translation>escala logarítmica</translation>
    </message>
    <message>
        <source>Length %1: %2</source>
        <translation>Longitud %1: %2</translation>
    </message>
</context>
<context>
    <name>quintuple::DefinitionPanel</name>
    <message>
        <source>Formal definition</source>
        <translation>Definición formal</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Estados</translation>
    </message>
    <message>
        <source>Alphabet</source>
        <translation>Alfabeto</translation>
    </message>
    <message>
        <source>Initial state</source>
        <translation>Estado inicial</translation>
    </message>
    <message>
        <source>Initial states</source>
        <translation>Estados iniciales</translation>
    </message>
    <message>
        <source>Accepting states</source>
        <translation>Estados de aceptación</translation>
    </message>
    <message>
        <source>Transition function (partial)</source>
        <translation>Función de transición (parcial)</translation>
    </message>
    <message>
        <source>Transition function</source>
        <translation>Función de transición</translation>
    </message>
</context>
<context>
    <name>quintuple::DerivePanel</name>
    <message>
        <source>Sentential forms</source>
        <translation>Formas sentenciales</translation>
    </message>
    <message>
        <source>Rules that apply</source>
        <translation>Reglas aplicables</translation>
    </message>
    <message>
        <source>Pick the next step</source>
        <translation>Elige el siguiente paso</translation>
    </message>
    <message>
        <source>Derivation tree</source>
        <translation>Árbol de derivación</translation>
    </message>
    <message>
        <source>Word to derive</source>
        <translation>Palabra que derivar</translation>
    </message>
    <message>
        <source>Type a word</source>
        <translation>Escribe una palabra</translation>
    </message>
    <message>
        <source>Kind of derivation</source>
        <translation>Tipo de derivación</translation>
    </message>
    <message>
        <source>Leftmost</source>
        <translation>Por la izquierda</translation>
    </message>
    <message>
        <source>Rightmost</source>
        <translation>Por la derecha</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>A mano</translation>
    </message>
    <message>
        <source>Type a word to derive it. Enter alone derives the empty word.</source>
        <translation>Escribe una palabra para derivarla. Intro sin más deriva la palabra vacía.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>This tree is too large to draw.</source>
        <translation>Este árbol es demasiado grande para dibujarlo.</translation>
    </message>
    <message>
        <source>Only a context-free derivation has a tree.</source>
        <translation>Solo las derivaciones independientes del contexto tienen árbol.</translation>
    </message>
    <message>
        <source>Step through with ↑ and ↓.</source>
        <translation>Recorre los pasos con ↑ y ↓.</translation>
    </message>
    <message>
        <source>The derivation begins with the start symbol.</source>
        <translation>La derivación empieza por el símbolo inicial.</translation>
    </message>
    <message>
        <source>You have derived %1.</source>
        <translation>Has derivado %1.</translation>
    </message>
    <message>
        <source>No rule applies here. Step back to take another way.</source>
        <translation>Aquí no se puede aplicar ninguna regla. Retrocede y prueba otro camino.</translation>
    </message>
    <message>
        <source>Pick a step from the list, or click a nonterminal in the tree.</source>
        <translation>Elige un paso de la lista, o haz clic en un no terminal del árbol.</translation>
    </message>
    <message>
        <source>Pick a step from the list.</source>
        <translation>Elige un paso de la lista.</translation>
    </message>
    <message>
        <source>The word cannot be reached from here. Step back to take another way.</source>
        <translation>Desde aquí no se puede llegar a la palabra. Retrocede y prueba otro camino.</translation>
    </message>
    <message>
        <source>Step %1 of %2 uses the rule %3</source>
        <translation>El paso %1 de %2 usa la regla %3</translation>
    </message>
</context>
<context>
    <name>quintuple::ExerciseBar</name>
    <message>
        <source>Statement</source>
        <translation>Enunciado</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Comprobar</translation>
    </message>
    <message>
        <source>Check your answer (%1)</source>
        <translation>Comprobar tu respuesta (%1)</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Comprobando…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Correct: it has exactly the words that were asked for.</source>
        <translation>Correcto: tiene exactamente las palabras que se pedían.</translation>
    </message>
    <message>
        <source>Next Exercise</source>
        <translation>Siguiente ejercicio</translation>
    </message>
    <message>
        <source>The language is right, but the exercise asks for more.</source>
        <translation>El lenguaje es correcto, pero el ejercicio pide algo más.</translation>
    </message>
    <message>
        <source>Run %1</source>
        <translation>Ejecutar %1</translation>
    </message>
    <message>
        <source>Select the States</source>
        <translation>Seleccionar los estados</translation>
    </message>
</context>
<context>
    <name>quintuple::ExerciseDialog</name>
    <message>
        <source>An empty page</source>
        <translation>Una página en blanco</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Ejercicio</translation>
    </message>
    <message>
        <source>What the student is to do, such as: Draw a DFA for the words that end in 01.</source>
        <translation>Lo que hay que hacer; por ejemplo: Dibuja un AFD para las palabras que terminan en 01.</translation>
    </message>
    <message>
        <source>As in the file</source>
        <translation>Como en el archivo</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Título</translation>
    </message>
    <message>
        <source>&amp;Statement</source>
        <translation>&amp;Enunciado</translation>
    </message>
    <message>
        <source>&amp;Reference</source>
        <translation>&amp;Referencia</translation>
    </message>
    <message>
        <source>The &amp;answer must be</source>
        <translation>La respuesta &amp;debe ser</translation>
    </message>
    <message>
        <source>&amp;Begin with</source>
        <translation>E&amp;mpezar con</translation>
    </message>
    <message>
        <source>The file contains the reference, so whoever has it can read the answer.</source>
        <translation>El archivo contiene la referencia, así que quien lo tenga puede leer la respuesta.</translation>
    </message>
    <message>
        <source>The reference cannot be used. %1</source>
        <translation>No se puede usar la referencia. %1</translation>
    </message>
    <message>
        <source>Write the statement first.</source>
        <translation>Escribe primero el enunciado.</translation>
    </message>
    <message>
        <source>Choose the reference first.</source>
        <translation>Elige primero la referencia.</translation>
    </message>
</context>
<context>
    <name>quintuple::ExportCommands</name>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>There is no picture in sight. Bring up a diagram or a tree first.</source>
        <translation>No hay ninguna imagen a la vista. Muestra antes un diagrama o un árbol.</translation>
    </message>
    <message>
        <source>The source is on the clipboard. It needs amsmath, amssymb and graphicx, and a diagram needs TikZ with the libraries automata, arrows.meta and shapes.misc.</source>
        <translation>El código está en el portapapeles. Necesita amsmath, amssymb y graphicx, y un diagrama necesita TikZ con las bibliotecas automata, arrows.meta y shapes.misc.</translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation>La imagen está en el portapapeles.</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>Imprimiendo…</translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation>Escribiendo %1…</translation>
    </message>
    <message>
        <source>A copy was exported to %1.</source>
        <translation>Se ha exportado una copia a %1.</translation>
    </message>
    <message>
        <source>%1 was not written. %2</source>
        <translation>No se ha escrito %1. %2</translation>
    </message>
    <message>
        <source>grades</source>
        <translation>correcciones</translation>
    </message>
</context>
<context>
    <name>quintuple::ExpressionPage</name>
    <message>
        <source>Thompson’s λ-NFA</source>
        <translation>AFND-λ de Thompson</translation>
    </message>
    <message>
        <source>To Minimal DFA</source>
        <translation>Pasar al AFD mínimo</translation>
    </message>
    <message>
        <source>Syntax tree</source>
        <translation>Árbol sintáctico</translation>
    </message>
    <message>
        <source>Syntax diagram</source>
        <translation>Diagrama sintáctico</translation>
    </message>
    <message>
        <source>Diagram</source>
        <translation>Diagrama</translation>
    </message>
    <message>
        <source>Syntax Tree</source>
        <translation>Árbol sintáctico</translation>
    </message>
    <message>
        <source>Syntax Diagram</source>
        <translation>Diagrama sintáctico</translation>
    </message>
    <message>
        <source>Ambiguity</source>
        <translation>Ambigüedad</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Palabras</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Ejecutar</translation>
    </message>
    <message>
        <source>Read as  %1</source>
        <translation>Se lee como  %1</translation>
    </message>
    <message>
        <source>Type an expression, such as (a+b)*abb. The empty word is λ.</source>
        <translation>Escribe una expresión, por ejemplo (a+b)*abb. La palabra vacía es λ.</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>Expresión regular</translation>
    </message>
    <message>
        <source>The empty word</source>
        <translation>La palabra vacía</translation>
    </message>
    <message>
        <source>The empty language</source>
        <translation>El lenguaje vacío</translation>
    </message>
    <message>
        <source>Any symbol</source>
        <translation>Cualquier símbolo</translation>
    </message>
    <message>
        <source>Union</source>
        <translation>Unión</translation>
    </message>
    <message>
        <source>Intersection</source>
        <translation>Intersección</translation>
    </message>
    <message>
        <source>One or more</source>
        <translation>Una o más veces</translation>
    </message>
    <message>
        <source>Complement</source>
        <translation>Complementario</translation>
    </message>
    <message>
        <source>What + means</source>
        <translation>Significado de +</translation>
    </message>
    <message>
        <source>+ is union</source>
        <translation>+ es la unión</translation>
    </message>
    <message>
        <source>+ is one or more</source>
        <translation>+ es una o más</translation>
    </message>
    <message>
        <source>More symbols</source>
        <translation>Más símbolos</translation>
    </message>
    <message>
        <source>Symbols of the alphabet that the expression does not name, such as c, d or 0-9. They matter to Σ and to a complement.</source>
        <translation>Símbolos del alfabeto que no aparecen en la expresión, como c, d o 0-9. Cuentan para Σ y para el complementario.</translation>
    </message>
    <message>
        <source>Change What + Means</source>
        <translation>Cambiar el significado de +</translation>
    </message>
    <message>
        <source>Change the Alphabet</source>
        <translation>Cambiar el alfabeto</translation>
    </message>
    <message>
        <source>Books write + for union, programmers for one or more. The guess is union between two operands, unless the expression has | or ∪.</source>
        <translation>En los libros, + es la unión; en programación, una o más veces. Se deduce que es la unión si está entre dos operandos, salvo que la expresión contenga | o ∪.</translation>
    </message>
    <message>
        <source>Guess what + is</source>
        <translation>Deducir qué es +</translation>
    </message>
</context>
<context>
    <name>quintuple::FileCommands</name>
    <message>
        <source>Line %1: %2</source>
        <translation>Línea %1: %2</translation>
    </message>
    <message>
        <source>Line %1, column %2: %3</source>
        <translation>Línea %1, columna %2: %3</translation>
    </message>
    <message>
        <source>All that Quintuple reads</source>
        <translation>Todo lo que lee Quintuple</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>Abriendo %1…</translation>
    </message>
    <message>
        <source>%1 was not opened. %2</source>
        <translation>No se ha abierto %1. %2</translation>
    </message>
    <message>
        <source>Parts of this file had to be interpreted.</source>
        <translation>Ha habido que interpretar partes de este archivo.</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Guardar como</translation>
    </message>
    <message>
        <source>%1 was not saved. %2</source>
        <translation>No se ha guardado %1. %2</translation>
    </message>
    <message>
        <source>Save Elsewhere…</source>
        <translation>Guardar en otro sitio…</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Cambios sin guardar</translation>
    </message>
    <message>
        <source>Save the changes to “%1” before closing it?</source>
        <translation>¿Quieres guardar los cambios de «%1» antes de cerrarlo?</translation>
    </message>
    <message>
        <source>Reading the text…</source>
        <translation>Leyendo el texto…</translation>
    </message>
    <message>
        <source>Parts of this text had to be interpreted.</source>
        <translation>Ha habido que interpretar partes de este texto.</translation>
    </message>
    <message>
        <source>The text was not opened. %1</source>
        <translation>No se ha abierto el texto. %1</translation>
    </message>
    <message>
        <source>Exactly as JFLAP</source>
        <translation>Igual que JFLAP</translation>
    </message>
    <message>
        <source>Long Labels as Symbols</source>
        <translation>Etiquetas largas como símbolos</translation>
    </message>
    <message>
        <source>Parts of this file had to be interpreted. Its labels can be read in other ways:</source>
        <translation>Ha habido que interpretar partes de este archivo. Sus etiquetas se pueden leer de otras formas:</translation>
    </message>
    <message>
        <source>The labels were read as you chose. The other readings:</source>
        <translation>Las etiquetas se han leído como has elegido. Las otras lecturas:</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Guardando…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Number the States and Save</source>
        <translation>Numerar los estados y guardar</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renombrar</translation>
    </message>
    <message>
        <source>Lists and Ranges as Alternatives</source>
        <translation>Listas y rangos como alternativas</translation>
    </message>
</context>
<context>
    <name>quintuple::FileWatch</name>
    <message>
        <source>%1 is no longer on disk. Save to keep it.</source>
        <translation>%1 ya no está en el disco. Guárdalo para conservarlo.</translation>
    </message>
    <message>
        <source>Another program has changed %1, and you have unsaved changes here.</source>
        <translation>Otro programa ha modificado %1, y aquí tienes cambios sin guardar.</translation>
    </message>
    <message>
        <source>Load That Version</source>
        <translation>Cargar esa versión</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>Conservar la mía</translation>
    </message>
    <message>
        <source>Another program has changed %1, and it cannot be read now. This is the earlier version.</source>
        <translation>Otro programa ha modificado %1, y ahora no se puede leer. Esta es la versión anterior.</translation>
    </message>
    <message>
        <source>Another program has put a different kind of document in %1. This is the earlier version.</source>
        <translation>Otro programa ha puesto otro tipo de documento en %1. Esta es la versión anterior.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Recargar</translation>
    </message>
    <message>
        <source>Another program changed %1, so it was loaded again. Undo brings back the earlier version.</source>
        <translation>Otro programa ha modificado %1, así que se ha vuelto a cargar. «Deshacer» recupera la versión anterior.</translation>
    </message>
</context>
<context>
    <name>quintuple::FindingsBar</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>1 state</source>
        <translation>1 estado</translation>
    </message>
    <message>
        <source>%L1 states</source>
        <translation>%L1 estados</translation>
    </message>
</context>
<context>
    <name>quintuple::GradeDialog</name>
    <message>
        <source>Longest word for the agreement</source>
        <translation>Longitud máxima para la coincidencia</translation>
    </message>
    <message>
        <source>Grade a Folder</source>
        <translation>Corregir una carpeta</translation>
    </message>
    <message>
        <source>Exercise: %1</source>
        <translation>Ejercicio: %1</translation>
    </message>
    <message>
        <source>The folders inside it are graded too</source>
        <translation>También se corrigen sus subcarpetas</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>on the words up to length</source>
        <translation>en las palabras de longitud hasta</translation>
    </message>
    <message>
        <source>&amp;Reference</source>
        <translation>&amp;Referencia</translation>
    </message>
    <message>
        <source>&amp;Folder</source>
        <translation>Car&amp;peta</translation>
    </message>
    <message>
        <source>The &amp;answer must be</source>
        <translation>La respuesta &amp;debe ser</translation>
    </message>
    <message>
        <source>&amp;Measure agreement</source>
        <translation>&amp;Medir la coincidencia</translation>
    </message>
    <message>
        <source>Grade</source>
        <translation>Corregir</translation>
    </message>
</context>
<context>
    <name>quintuple::GradePage</name>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Diagram of the submission</source>
        <translation>Diagrama de la entrega</translation>
    </message>
    <message>
        <source>Compare with the Reference</source>
        <translation>Comparar con la referencia</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Submissions</source>
        <translation>Entregas</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Estados</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>Coincidencia</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Avisos</translation>
    </message>
    <message>
        <source>The share of the words up to length %1 on which it agrees with the reference</source>
        <translation>La proporción de palabras de longitud hasta %1 en las que coincide con la referencia</translation>
    </message>
    <message>
        <source>Grades: %1</source>
        <translation>Corrección: %1</translation>
    </message>
    <message>
        <source>As CSV, for a Spreadsheet…</source>
        <translation>Como CSV, para una hoja de cálculo…</translation>
    </message>
    <message>
        <source>As HTML, with Diagrams…</source>
        <translation>Como HTML, con diagramas…</translation>
    </message>
    <message>
        <source>As JSON…</source>
        <translation>Como JSON…</translation>
    </message>
    <message>
        <source>Grade Again</source>
        <translation>Corregir de nuevo</translation>
    </message>
    <message>
        <source>Grading: %L1 of %L2…</source>
        <translation>Corrigiendo: %L1 de %L2…</translation>
    </message>
    <message>
        <source>Grading…</source>
        <translation>Corrigiendo…</translation>
    </message>
    <message>
        <source>There are no files in %1.</source>
        <translation>No hay archivos en %1.</translation>
    </message>
    <message>
        <source>Nothing was graded. %1: %2</source>
        <translation>No se ha corregido nada. %1: %2</translation>
    </message>
    <message>
        <source>Reference: %1</source>
        <translation>Referencia: %1</translation>
    </message>
    <message>
        <source>Wrong in the same way, group %1</source>
        <translation>Con el mismo error, grupo %1</translation>
    </message>
    <message>
        <source>Choose a file to see it here.</source>
        <translation>Elige un archivo para verlo aquí.</translation>
    </message>
    <message>
        <source>There is no diagram to show.</source>
        <translation>No hay ningún diagrama que mostrar.</translation>
    </message>
</context>
<context>
    <name>quintuple::GrammarDefinitionPanel</name>
    <message>
        <source>Formal definition</source>
        <translation>Definición formal</translation>
    </message>
    <message>
        <source>regular, left-linear</source>
        <translation>regular, lineal por la izquierda</translation>
    </message>
    <message>
        <source>regular, right-linear</source>
        <translation>regular, lineal por la derecha</translation>
    </message>
    <message>
        <source>Type %1: %2</source>
        <translation>Tipo %1: %2</translation>
    </message>
    <message>
        <source>Useless, for deriving no word: %1.</source>
        <translation>Símbolos inútiles por no generar ninguna palabra: %1.</translation>
    </message>
    <message>
        <source>Useless, for being out of the start symbol’s reach: %1.</source>
        <translation>Símbolos inútiles por ser inaccesibles desde el símbolo inicial: %1.</translation>
    </message>
    <message>
        <source>Nonterminals, terminals, rules and start symbol</source>
        <translation>No terminales, terminales, reglas y símbolo inicial</translation>
    </message>
    <message>
        <source>The rules in P</source>
        <translation>Las reglas de P</translation>
    </message>
    <message>
        <source>useless</source>
        <translation>inútil</translation>
    </message>
    <message>
        <source>Type %1 in both conventions: %2</source>
        <translation>Tipo %1 en los dos convenios: %2</translation>
    </message>
    <message>
        <source>In the strict convention, type %1: %2</source>
        <translation>En el convenio estricto, tipo %1: %2</translation>
    </message>
</context>
<context>
    <name>quintuple::GrammarPage</name>
    <message>
        <source>Master diagram</source>
        <translation>Diagrama maestro</translation>
    </message>
    <message>
        <source>Syntax diagrams</source>
        <translation>Diagramas sintácticos</translation>
    </message>
    <message>
        <source>Derive</source>
        <translation>Derivar</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Palabras</translation>
    </message>
    <message>
        <source>Ambiguity</source>
        <translation>Ambigüedad</translation>
    </message>
    <message>
        <source>Syntax Diagrams</source>
        <translation>Diagramas sintácticos</translation>
    </message>
    <message>
        <source>Automaton</source>
        <translation>Autómata</translation>
    </message>
    <message>
        <source>Type %1, %2</source>
        <translation>Tipo %1, %2</translation>
    </message>
    <message>
        <source>Write a rule a line, such as S -&gt; aSb | λ</source>
        <translation>Escribe una regla por línea, por ejemplo S -&gt; aSb | λ</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Reglas</translation>
    </message>
    <message>
        <source>Derives</source>
        <translation>Produce</translation>
    </message>
    <message>
        <source>Or</source>
        <translation>O</translation>
    </message>
    <message>
        <source>The empty word</source>
        <translation>La palabra vacía</translation>
    </message>
    <message>
        <source>Rewrite with Arrows</source>
        <translation>Reescribir con flechas</translation>
    </message>
    <message>
        <source>Rewrite in BNF</source>
        <translation>Reescribir en BNF</translation>
    </message>
</context>
<context>
    <name>quintuple::GrammarWordsPanel</name>
    <message>
        <source>Greatest length</source>
        <translation>Longitud máxima</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Palabras</translation>
    </message>
    <message>
        <source>Click a word to derive it.</source>
        <translation>Haz clic en una palabra para derivarla.</translation>
    </message>
    <message>
        <source>Up to length</source>
        <translation>Hasta longitud</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>No word of these lengths derives.</source>
        <translation>No se deriva ninguna palabra de estas longitudes.</translation>
    </message>
    <message>
        <source>Length %1</source>
        <translation>Longitud %1</translation>
    </message>
    <message>
        <source>The list stops after %1 words.</source>
        <translation>La lista se corta tras %1 palabras.</translation>
    </message>
    <message>
        <source>The grammar is unrestricted, so the search was bounded and may have missed words.</source>
        <translation>Es una gramática sin restricciones, así que la búsqueda se ha acotado y pueden faltar palabras.</translation>
    </message>
</context>
<context>
    <name>quintuple::LanguageCalculator</name>
    <message>
        <source>Union</source>
        <translation>Unión</translation>
    </message>
    <message>
        <source>Intersection</source>
        <translation>Intersección</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Diferencia</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Producto</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potencia</translation>
    </message>
    <message>
        <source>Star closure</source>
        <translation>Estrella de Kleene</translation>
    </message>
    <message>
        <source>Positive closure</source>
        <translation>Clausura positiva</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Inverso</translation>
    </message>
    <message>
        <source>Complement</source>
        <translation>Complementario</translation>
    </message>
    <message>
        <source>All words of length n</source>
        <translation>Palabras de longitud n</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>Exponente</translation>
    </message>
    <message>
        <source>Resulting language</source>
        <translation>Lenguaje resultante</translation>
    </message>
    <message>
        <source>Open as Automaton</source>
        <translation>Abrir como autómata</translation>
    </message>
    <message>
        <source>The language %1</source>
        <translation>El lenguaje %1</translation>
    </message>
    <message>
        <source>From a Tab</source>
        <translation>De una pestaña</translation>
    </message>
    <message>
        <source>No document is open</source>
        <translation>No hay ningún documento abierto</translation>
    </message>
    <message>
        <source>1 word</source>
        <translation>1 palabra</translation>
    </message>
    <message>
        <source>%1 words</source>
        <translation>%1 palabras</translation>
    </message>
    <message>
        <source>finite, with more than %1 words</source>
        <translation>finito, con más de %1 palabras</translation>
    </message>
    <message>
        <source>infinite</source>
        <translation>infinito</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>quintuple::LayoutRunner</name>
    <message>
        <source>Graphviz took too long.</source>
        <translation>Graphviz ha tardado demasiado.</translation>
    </message>
    <message>
        <source>The program %1 could not be started.</source>
        <translation>No se ha podido iniciar el programa %1.</translation>
    </message>
    <message>
        <source>Graphviz failed on it.</source>
        <translation>Graphviz ha fallado.</translation>
    </message>
</context>
<context>
    <name>quintuple::LiveDiagram</name>
    <message>
        <source>Diagram</source>
        <translation>Diagrama</translation>
    </message>
    <message>
        <source>Automaton to show</source>
        <translation>Autómata que se muestra</translation>
    </message>
    <message>
        <source>Minimal DFA</source>
        <translation>AFD mínimo</translation>
    </message>
    <message>
        <source>The automaton appears here as you type.</source>
        <translation>El autómata aparece aquí mientras escribes.</translation>
    </message>
    <message>
        <source>This automaton has %L1 states, too many to draw while you type.</source>
        <translation>Este autómata tiene %L1 estados, demasiados para dibujarlo mientras escribes.</translation>
    </message>
</context>
<context>
    <name>quintuple::MainWindow</name>
    <message>
        <source>Files to open.</source>
        <translation>Archivos que abrir.</translation>
    </message>
    <message>
        <source>Close tab</source>
        <translation>Cerrar pestaña</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>Untitled %1</source>
        <translation>Sin título %1</translation>
    </message>
    <message>
        <source>New tab</source>
        <translation>Nueva pestaña</translation>
    </message>
    <message>
        <source>The clipboard is empty. Copy a table, an expression or a grammar first.</source>
        <translation>El portapapeles está vacío. Copia antes una tabla, una expresión o una gramática.</translation>
    </message>
</context>
<context>
    <name>quintuple::ManualWindow</name>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>Quintuple Manual</source>
        <translation>Manual de Quintuple</translation>
    </message>
    <message>
        <source>Tutorial</source>
        <translation>Tutorial</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>Dibujo</translation>
    </message>
    <message>
        <source>Constructions</source>
        <translation>Construcciones</translation>
    </message>
    <message>
        <source>Expressions</source>
        <translation>Expresiones</translation>
    </message>
    <message>
        <source>Grammars</source>
        <translation>Gramáticas</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Práctica</translation>
    </message>
    <message>
        <source>Teaching</source>
        <translation>Docencia</translation>
    </message>
    <message>
        <source>Files and exports</source>
        <translation>Archivos y exportación</translation>
    </message>
    <message>
        <source>Formats</source>
        <translation>Formatos</translation>
    </message>
    <message>
        <source>Command line</source>
        <translation>Línea de comandos</translation>
    </message>
    <message>
        <source>Performance</source>
        <translation>Rendimiento</translation>
    </message>
    <message>
        <source>Architecture</source>
        <translation>Arquitectura</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Índice</translation>
    </message>
    <message>
        <source>The manual is not installed: %1 is missing.</source>
        <translation>El manual no está instalado: falta %1.</translation>
    </message>
</context>
<context>
    <name>quintuple::Menus</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;New Automaton</source>
        <translation>&amp;Nuevo autómata</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>Open E&amp;xample</source>
        <translation>Abrir e&amp;jemplo</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Guardar &amp;como…</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportar</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>&amp;Close Tab</source>
        <translation>Cerrar pes&amp;taña</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Clear This List</source>
        <translation>&amp;Vaciar esta lista</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Cor&amp;tar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Eliminar</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Seleccionar todo</translation>
    </message>
    <message>
        <source>Add &amp;State</source>
        <translation>&amp;Añadir estado</translation>
    </message>
    <message>
        <source>Add Transitio&amp;n</source>
        <translation>Añadir tra&amp;nsición</translation>
    </message>
    <message>
        <source>Add N&amp;ote</source>
        <translation>Añadir n&amp;ota</translation>
    </message>
    <message>
        <source>R&amp;ename or Edit</source>
        <translation>Reno&amp;mbrar o editar</translation>
    </message>
    <message>
        <source>Toggle &amp;Initial</source>
        <translation>Alternar estado &amp;inicial</translation>
    </message>
    <message>
        <source>Toggle Acceptin&amp;g</source>
        <translation>A&amp;lternar estado de aceptación</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Ampliar</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>&amp;Reducir</translation>
    </message>
    <message>
        <source>Actual &amp;Size</source>
        <translation>Tamaño r&amp;eal</translation>
    </message>
    <message>
        <source>&amp;Fit in Window</source>
        <translation>A&amp;justar a la ventana</translation>
    </message>
    <message>
        <source>Arrange &amp;Left to Right</source>
        <translation>&amp;Organizar de izquierda a derecha</translation>
    </message>
    <message>
        <source>Arrange in a &amp;Circle</source>
        <translation>Organizar en &amp;círculo</translation>
    </message>
    <message>
        <source>Arrange by Fo&amp;rces</source>
        <translation>Organizar por &amp;fuerzas</translation>
    </message>
    <message>
        <source>Go to the &amp;Diagram</source>
        <translation>Ir al &amp;diagrama</translation>
    </message>
    <message>
        <source>Go to the T&amp;able</source>
        <translation>Ir a la ta&amp;bla</translation>
    </message>
    <message>
        <source>Ne&amp;xt Tab</source>
        <translation>Pestaña &amp;siguiente</translation>
    </message>
    <message>
        <source>&amp;Previous Tab</source>
        <translation>&amp;Pestaña anterior</translation>
    </message>
    <message>
        <source>&amp;Notation</source>
        <translation>&amp;Notación</translation>
    </message>
    <message>
        <source>The Empty Word Is λ</source>
        <translation>La palabra vacía es λ</translation>
    </message>
    <message>
        <source>The Empty Word Is ε</source>
        <translation>La palabra vacía es ε</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Como el &amp;sistema</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claro</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Oscuro</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>E&amp;jecutar</translation>
    </message>
    <message>
        <source>Run a &amp;Word</source>
        <translation>&amp;Ejecutar una palabra</translation>
    </message>
    <message>
        <source>Add a &amp;Test</source>
        <translation>Añadir una &amp;prueba</translation>
    </message>
    <message>
        <source>&amp;Play or Pause</source>
        <translation>Reproducir o pa&amp;usar</translation>
    </message>
    <message>
        <source>Step &amp;Forward</source>
        <translation>&amp;Avanzar un paso</translation>
    </message>
    <message>
        <source>Step &amp;Back</source>
        <translation>&amp;Retroceder un paso</translation>
    </message>
    <message>
        <source>Go to the &amp;Start</source>
        <translation>Ir al &amp;inicio</translation>
    </message>
    <message>
        <source>Go to the &amp;End</source>
        <translation>Ir al &amp;final</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;Gestures and Keys</source>
        <translation>&amp;Gestos y teclas</translation>
    </message>
    <message>
        <source>&amp;About Quintuple</source>
        <translation>&amp;Acerca de Quintuple</translation>
    </message>
    <message>
        <source>To a &amp;DFA by Subsets</source>
        <translation>Pasar a AF&amp;D por subconjuntos</translation>
    </message>
    <message>
        <source>To the &amp;Minimal DFA</source>
        <translation>Pasar al AFD &amp;mínimo</translation>
    </message>
    <message>
        <source>λ-C&amp;losures</source>
        <translation>C&amp;lausuras λ</translation>
    </message>
    <message>
        <source>Remove λ-Mo&amp;ves: Closure Before and After</source>
        <translation>Eliminar transiciones λ: clausura &amp;antes y después</translation>
    </message>
    <message>
        <source>Remove λ-Moves: Closure &amp;Before Only</source>
        <translation>Elimi&amp;nar transiciones λ: clausura solo antes</translation>
    </message>
    <message>
        <source>&amp;Complete</source>
        <translation>&amp;Completar</translation>
    </message>
    <message>
        <source>&amp;Trim</source>
        <translation>&amp;Podar</translation>
    </message>
    <message>
        <source>C&amp;omplement</source>
        <translation>C&amp;omplementar</translation>
    </message>
    <message>
        <source>&amp;Reverse</source>
        <translation>&amp;Invertir</translation>
    </message>
    <message>
        <source>&amp;Star</source>
        <translation>Estrella de &amp;Kleene</translation>
    </message>
    <message>
        <source>&amp;Plus</source>
        <translation>Clausura positi&amp;va</translation>
    </message>
    <message>
        <source>Po&amp;wer…</source>
        <translation>Po&amp;tencia…</translation>
    </message>
    <message>
        <source>To an A&amp;utomaton</source>
        <translation>Pasar a a&amp;utómata</translation>
    </message>
    <message>
        <source>To an &amp;Expression</source>
        <translation>Pasar a &amp;expresión</translation>
    </message>
    <message>
        <source>To a Right-Linear &amp;Grammar</source>
        <translation>Pasar a &amp;gramática lineal por la derecha</translation>
    </message>
    <message>
        <source>To a Le&amp;ft-Linear Grammar</source>
        <translation>Pasar a gramática lineal por la i&amp;zquierda</translation>
    </message>
    <message>
        <source>Simplif&amp;y the Expression</source>
        <translation>&amp;Simplificar la expresión</translation>
    </message>
    <message>
        <source>&amp;Convert</source>
        <translation>&amp;Convertir</translation>
    </message>
    <message>
        <source>&amp;At Once, Without Steps</source>
        <translation>Di&amp;rectamente, sin pasos</translation>
    </message>
    <message>
        <source>Com&amp;bine</source>
        <translation>Com&amp;binar</translation>
    </message>
    <message>
        <source>&amp;Intersection…</source>
        <translation>&amp;Intersección…</translation>
    </message>
    <message>
        <source>The words that both accept, by the product table.</source>
        <translation>Las palabras que aceptan los dos, con la tabla del producto.</translation>
    </message>
    <message>
        <source>&amp;Union…</source>
        <translation>&amp;Unión…</translation>
    </message>
    <message>
        <source>The words that either accepts, by the product table.</source>
        <translation>Las palabras que acepta alguno de los dos, con la tabla del producto.</translation>
    </message>
    <message>
        <source>&amp;Difference…</source>
        <translation>&amp;Diferencia…</translation>
    </message>
    <message>
        <source>The words that the first accepts and the second does not, by the product table.</source>
        <translation>Las palabras que acepta el primero y no el segundo, con la tabla del producto.</translation>
    </message>
    <message>
        <source>Union by λ-&amp;Moves…</source>
        <translation>Unión con &amp;transiciones λ…</translation>
    </message>
    <message>
        <source>The words that either accepts, through a new initial state.</source>
        <translation>Las palabras que acepta alguno de los dos, con un nuevo estado inicial.</translation>
    </message>
    <message>
        <source>&amp;Concatenation…</source>
        <translation>&amp;Concatenación…</translation>
    </message>
    <message>
        <source>A word of the first followed by a word of the second.</source>
        <translation>Una palabra del primero seguida de una del segundo.</translation>
    </message>
    <message>
        <source>Test &amp;Equivalence…</source>
        <translation>Comprobar la &amp;equivalencia…</translation>
    </message>
    <message>
        <source>Whether both accept the same words, or else the shortest on which they differ.</source>
        <translation>Si los dos aceptan las mismas palabras o, si no, la más corta que los distingue.</translation>
    </message>
    <message>
        <source>Test I&amp;nclusion…</source>
        <translation>Comprobar la i&amp;nclusión…</translation>
    </message>
    <message>
        <source>Whether the second accepts every word of the first, or else the shortest that it rejects.</source>
        <translation>Si el segundo acepta todas las palabras del primero o, si no, la más corta que rechaza.</translation>
    </message>
    <message>
        <source>&amp;Word and Language Calculator</source>
        <translation>Calculadora de &amp;palabras y lenguajes</translation>
    </message>
    <message>
        <source>New Express&amp;ion</source>
        <translation>Nueva e&amp;xpresión</translation>
    </message>
    <message>
        <source>New &amp;Grammar</source>
        <translation>Nueva gra&amp;mática</translation>
    </message>
    <message>
        <source>New from Clip&amp;board</source>
        <translation>Nuevo desde el &amp;portapapeles</translation>
    </message>
    <message>
        <source>&amp;Picture…</source>
        <translation>&amp;Imagen…</translation>
    </message>
    <message>
        <source>Worked solution as %1…</source>
        <translation>Solución paso a paso como %1…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Imprimir…</translation>
    </message>
    <message>
        <source>Copy as Picture</source>
        <translation>Copiar como imagen</translation>
    </message>
    <message>
        <source>Union Is +</source>
        <translation>La unión es +</translation>
    </message>
    <message>
        <source>Union Is |</source>
        <translation>La unión es |</translation>
    </message>
    <message>
        <source>Leave the Dead State Out</source>
        <translation>Omitir el estado muerto</translation>
    </message>
    <message>
        <source>Show the Dead State</source>
        <translation>Mostrar el estado muerto</translation>
    </message>
    <message>
        <source>Name Subsets {q₀, q₁}</source>
        <translation>Nombrar los subconjuntos {q₀, q₁}</translation>
    </message>
    <message>
        <source>Name Subsets A, B, C</source>
        <translation>Nombrar los subconjuntos A, B, C</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>Presentation &amp;Mode</source>
        <translation>&amp;Modo de presentación</translation>
    </message>
    <message>
        <source>F&amp;ull Screen</source>
        <translation>Panta&amp;lla completa</translation>
    </message>
    <message>
        <source>Restart Now</source>
        <translation>Reiniciar ahora</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>&amp;Search for a Command…</source>
        <translation>&amp;Buscar un comando…</translation>
    </message>
    <message>
        <source>&amp;Find a State</source>
        <translation>&amp;Buscar un estado</translation>
    </message>
    <message>
        <source>&amp;Practice</source>
        <translation>&amp;Practicar</translation>
    </message>
    <message>
        <source>&amp;Exercises</source>
        <translation>&amp;Ejercicios</translation>
    </message>
    <message>
        <source>&amp;Check My Answer</source>
        <translation>&amp;Comprobar mi respuesta</translation>
    </message>
    <message>
        <source>Fill In a Table for a &amp;New Problem</source>
        <translation>Rellenar una tabla de un problema &amp;nuevo</translation>
    </message>
    <message>
        <source>Fill In a Table for &amp;This Document</source>
        <translation>Rellenar una tabla de este &amp;documento</translation>
    </message>
    <message>
        <source>&amp;Make an Exercise…</source>
        <translation>C&amp;rear un ejercicio…</translation>
    </message>
    <message>
        <source>E&amp;dit an Exercise File…</source>
        <translation>Editar un &amp;archivo de ejercicio…</translation>
    </message>
    <message>
        <source>&amp;Grade a Folder…</source>
        <translation>Corre&amp;gir una carpeta…</translation>
    </message>
    <message>
        <source>The language changes at the next start. Your documents will come back, but not worked solutions, practice tables or grades.</source>
        <translation>El idioma cambiará en el próximo inicio. Volverán tus documentos, pero no las soluciones paso a paso, las tablas de práctica ni las correcciones.</translation>
    </message>
</context>
<context>
    <name>quintuple::NeighbourhoodView</name>
    <message>
        <source>Neighbourhood of a state</source>
        <translation>Entorno de un estado</translation>
    </message>
    <message>
        <source>Too large to draw whole. Choose a state in the table, or click a neighbour.</source>
        <translation>Es demasiado grande para dibujarlo entero. Elige un estado en la tabla o haz clic en un vecino.</translation>
    </message>
    <message>
        <source>Neighbours left out: %L1.</source>
        <translation>Vecinos omitidos: %L1.</translation>
    </message>
</context>
<context>
    <name>quintuple::OperandBox</name>
    <message>
        <source>File…</source>
        <translation>Archivo…</translation>
    </message>
    <message>
        <source>Choose a tab or a file</source>
        <translation>Elige una pestaña o un archivo</translation>
    </message>
</context>
<context>
    <name>quintuple::OperandDialog</name>
    <message>
        <source>Show the steps</source>
        <translation>Mostrar los pasos</translation>
    </message>
    <message>
        <source>&amp;First</source>
        <translation>&amp;Primero</translation>
    </message>
    <message>
        <source>&amp;Second</source>
        <translation>&amp;Segundo</translation>
    </message>
    <message>
        <source>Swap the two</source>
        <translation>Intercambiar</translation>
    </message>
</context>
<context>
    <name>quintuple::PictureDialog</name>
    <message>
        <source>&amp;Transparent background</source>
        <translation>Fondo &amp;transparente</translation>
    </message>
    <message>
        <source>Export a Picture</source>
        <translation>Exportar una imagen</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>P&amp;icture</source>
        <translation>I&amp;magen</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>&amp;Formato</translation>
    </message>
    <message>
        <source>Sc&amp;ale</source>
        <translation>&amp;Escala</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Guardar…</translation>
    </message>
    <message>
        <source>C&amp;opy</source>
        <translation>C&amp;opiar</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Imprimir…</translation>
    </message>
    <message>
        <source>Sharp at any size, for the web and for drawing programs.</source>
        <translation>Nítida a cualquier tamaño, para la web y para programas de dibujo.</translation>
    </message>
    <message>
        <source>%1 × %2 pixels, for slides and word processors.</source>
        <translation>%1 × %2 píxeles, para diapositivas y procesadores de texto.</translation>
    </message>
    <message>
        <source>One page, cropped to the picture.</source>
        <translation>Una página, recortada al tamaño de la imagen.</translation>
    </message>
    <message>
        <source>Source to edit. Save gives a whole document, and Copy just the part to paste into yours.</source>
        <translation>Código editable. «Guardar» da un documento completo, y «Copiar», solo la parte que pegar en el tuyo.</translation>
    </message>
</context>
<context>
    <name>quintuple::PicturePanel</name>
    <message>
        <source>The picture appears here as you type.</source>
        <translation>La imagen aparece aquí mientras escribes.</translation>
    </message>
    <message>
        <source>This is too large to draw.</source>
        <translation>Es demasiado grande para dibujarlo.</translation>
    </message>
</context>
<context>
    <name>quintuple::PracticeCommands</name>
    <message>
        <source>Preparing the table…</source>
        <translation>Preparando la tabla…</translation>
    </message>
    <message>
        <source>Which word?</source>
        <translation>¿Qué palabra?</translation>
    </message>
    <message>
        <source>You will fill in the product table of these two.</source>
        <translation>Rellenarás la tabla del producto de estos dos.</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Respuesta</translation>
    </message>
    <message>
        <source>%1, answer</source>
        <translation>%1, respuesta</translation>
    </message>
    <message>
        <source>This is an answer to %1, which was not opened. %2</source>
        <translation>Es una respuesta a %1, que no se ha podido abrir. %2</translation>
    </message>
    <message>
        <source>exercise</source>
        <translation>ejercicio</translation>
    </message>
    <message>
        <source>Edit an Exercise</source>
        <translation>Editar un ejercicio</translation>
    </message>
    <message>
        <source>Save the Exercise</source>
        <translation>Guardar el ejercicio</translation>
    </message>
    <message>
        <source>The exercise was saved as %1.</source>
        <translation>El ejercicio se ha guardado como %1.</translation>
    </message>
    <message>
        <source>Try It</source>
        <translation>Probarlo</translation>
    </message>
</context>
<context>
    <name>quintuple::PracticePage</name>
    <message>
        <source>Problem number</source>
        <translation>Número del problema</translation>
    </message>
    <message>
        <source>Another One</source>
        <translation>Otro más</translation>
    </message>
    <message>
        <source>The same number and size give the same problem on every computer</source>
        <translation>El mismo número y tamaño dan el mismo problema en cualquier ordenador</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problema</translation>
    </message>
    <message>
        <source>Small</source>
        <translation>Pequeño</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Mediano</translation>
    </message>
    <message>
        <source>Large</source>
        <translation>Grande</translation>
    </message>
    <message>
        <source>Size of the problem</source>
        <translation>Tamaño del problema</translation>
    </message>
    <message>
        <source>Show the Solution</source>
        <translation>Ver la solución</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>Tu respuesta</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Comprobar</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Pista</translation>
    </message>
    <message>
        <source>Reveal</source>
        <translation>Desvelar</translation>
    </message>
    <message>
        <source>Practice: %1</source>
        <translation>Práctica: %1</translation>
    </message>
    <message>
        <source>Problem %1</source>
        <translation>Problema %1</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>That depends on a cell which is still empty.</source>
        <translation>Depende de una celda que aún está vacía.</translation>
    </message>
    <message>
        <source>Filled: %1 · Mistakes: %2 · Hints: %3 · Revealed: %4</source>
        <translation>Rellenadas: %1 · Errores: %2 · Pistas: %3 · Desveladas: %4</translation>
    </message>
    <message>
        <source>A new problem takes the place of the table that you have begun.</source>
        <translation>Un problema nuevo sustituirá a la tabla que has empezado.</translation>
    </message>
    <message>
        <source>Replace It</source>
        <translation>Sustituirla</translation>
    </message>
</context>
<context>
    <name>quintuple::RequirementsBox</name>
    <message>
        <source>Complete</source>
        <translation>Completo</translation>
    </message>
    <message>
        <source>Minimal</source>
        <translation>Mínimo</translation>
    </message>
    <message>
        <source>Most states:</source>
        <translation>Máximo de estados:</translation>
    </message>
    <message>
        <source>Most states</source>
        <translation>Máximo de estados</translation>
    </message>
    <message>
        <source>Anything</source>
        <translation>Cualquier cosa</translation>
    </message>
    <message>
        <source>An automaton</source>
        <translation>Un autómata</translation>
    </message>
    <message>
        <source>A DFA</source>
        <translation>Un AFD</translation>
    </message>
    <message>
        <source>An expression</source>
        <translation>Una expresión</translation>
    </message>
    <message>
        <source>A regular grammar</source>
        <translation>Una gramática regular</translation>
    </message>
    <message>
        <source>Kind of answer</source>
        <translation>Tipo de respuesta</translation>
    </message>
</context>
<context>
    <name>quintuple::RunPanel</name>
    <message>
        <source>Stop the run (Esc)</source>
        <translation>Detener la ejecución (Esc)</translation>
    </message>
    <message>
        <source>Word to run</source>
        <translation>Palabra que ejecutar</translation>
    </message>
    <message>
        <source>Type a word</source>
        <translation>Escribe una palabra</translation>
    </message>
    <message>
        <source>Extended transition function</source>
        <translation>Función de transición extendida</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>Ejecutando…</translation>
    </message>
    <message>
        <source>λ-closure: no λ-move leads to a further state.</source>
        <translation>Clausura λ: ninguna transición λ lleva a más estados.</translation>
    </message>
    <message>
        <source>λ-closure: without reading, it also reaches %1.</source>
        <translation>Clausura λ: sin leer nada, también llega a %1.</translation>
    </message>
    <message>
        <source>At the start. Step with ↓ and ↑, or press Enter for the verdict.</source>
        <translation>En el inicio. Recorre los pasos con ↓ y ↑, o pulsa Intro para ver el veredicto.</translation>
    </message>
    <message>
        <source>Read %1, symbol %2 of %3.</source>
        <translation>Se ha leído %1, símbolo %2 de %3.</translation>
    </message>
    <message>
        <source>Type a word, with spaces between its symbols. Enter alone runs the empty word.</source>
        <translation>Escribe una palabra, con espacios entre sus símbolos. Intro sin más ejecuta la palabra vacía.</translation>
    </message>
    <message>
        <source>Type a word to step through it. Enter alone runs the empty word.</source>
        <translation>Escribe una palabra para seguirla paso a paso. Intro sin más ejecuta la palabra vacía.</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Aceptada</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Rechazada</translation>
    </message>
</context>
<context>
    <name>quintuple::SheetTable</name>
    <message>
        <source>The table to fill in</source>
        <translation>La tabla que hay que rellenar</translation>
    </message>
</context>
<context>
    <name>quintuple::SolutionCommands</name>
    <message>
        <source>Working: %L1 states so far…</source>
        <translation>Calculando; estados hasta ahora: %L1…</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>This is too large to show step by step. %1</source>
        <translation>Es demasiado grande para mostrarlo paso a paso. %1</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potencia</translation>
    </message>
    <message>
        <source>How many words of the language in a row?</source>
        <translation>¿Cuántas palabras seguidas del lenguaje?</translation>
    </message>
</context>
<context>
    <name>quintuple::SourceEditor</name>
    <message>
        <source>Typing</source>
        <translation>Escribir</translation>
    </message>
</context>
<context>
    <name>quintuple::StatePalette</name>
    <message>
        <source>Drag it onto the canvas.</source>
        <translation>Arrastra al lienzo.</translation>
    </message>
    <message>
        <source>Drag it onto the canvas, or onto a state.</source>
        <translation>Arrastra al lienzo o sobre un estado.</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Accepting state</source>
        <translation>Estado de aceptación</translation>
    </message>
    <message>
        <source>Initial state</source>
        <translation>Estado inicial</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
</context>
<context>
    <name>quintuple::StateSearch</name>
    <message>
        <source>Find a state</source>
        <translation>Buscar un estado</translation>
    </message>
    <message>
        <source>No state has this in its name</source>
        <translation>Ningún estado tiene esto en su nombre</translation>
    </message>
</context>
<context>
    <name>quintuple::StepControls</name>
    <message>
        <source>Go to the start</source>
        <translation>Ir al inicio</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>Retroceder un paso</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Reproducir o pausar</translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation>Avanzar un paso</translation>
    </message>
    <message>
        <source>Go to the end</source>
        <translation>Ir al final</translation>
    </message>
    <message>
        <source>%L1×</source>
        <translation>%L1×</translation>
    </message>
    <message>
        <source>Speed of playing</source>
        <translation>Velocidad de reproducción</translation>
    </message>
</context>
<context>
    <name>quintuple::TabKeeper</name>
    <message>
        <source>Unsaved work cannot be kept safe from a crash, so save often. %1</source>
        <translation>No se puede proteger de un cierre inesperado el trabajo sin guardar, así que guarda a menudo. %1</translation>
    </message>
    <message>
        <source>%1 is damaged, and was left there.</source>
        <translation>%1 está dañado y se ha dejado donde estaba.</translation>
    </message>
    <message>
        <source>Quintuple stopped with unsaved work in: %1</source>
        <translation>Quintuple se cerró con trabajo sin guardar en: %1</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>A tab of the last run could not be brought back.</source>
        <translation>No se ha podido recuperar una pestaña de la última sesión.</translation>
    </message>
</context>
<context>
    <name>quintuple::TablePanel</name>
    <message>
        <source>Group equal columns</source>
        <translation>Agrupar columnas iguales</translation>
    </message>
    <message>
        <source>λ column</source>
        <translation>Columna λ</translation>
    </message>
    <message>
        <source>New in the table: %1. If that was a slip, undo it.</source>
        <translation>Nuevo en la tabla: %1. Si ha sido un descuido, deshazlo.</translation>
    </message>
</context>
<context>
    <name>quintuple::TapeView</name>
    <message>
        <source>Tape</source>
        <translation>Cinta</translation>
    </message>
</context>
<context>
    <name>quintuple::TestsPanel</name>
    <message>
        <source>Word</source>
        <translation>Palabra</translation>
    </message>
    <message>
        <source>Should be</source>
        <translation>Debe ser</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>aceptada</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>rechazada</translation>
    </message>
    <message>
        <source>Double-click or press Space to switch</source>
        <translation>Haz doble clic o pulsa Espacio para cambiarlo</translation>
    </message>
    <message>
        <source>Change Test</source>
        <translation>Cambiar prueba</translation>
    </message>
    <message>
        <source>no verdict</source>
        <translation>sin veredicto</translation>
    </message>
    <message>
        <source>as it should</source>
        <translation>correcto</translation>
    </message>
    <message>
        <source>wrongly accepted</source>
        <translation>aceptada por error</translation>
    </message>
    <message>
        <source>wrongly rejected</source>
        <translation>rechazada por error</translation>
    </message>
    <message>
        <source>Should be accepted</source>
        <translation>Debe aceptarse</translation>
    </message>
    <message>
        <source>Should be rejected</source>
        <translation>Debe rechazarse</translation>
    </message>
    <message>
        <source>Step through</source>
        <translation>Paso a paso</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Add the word as a test (Enter)</source>
        <translation>Añadir la palabra como prueba (Intro)</translation>
    </message>
    <message>
        <source>Add the word as a test (Shift+Enter)</source>
        <translation>Añadir la palabra como prueba (Mayús+Intro)</translation>
    </message>
    <message>
        <source>New test word</source>
        <translation>Nueva palabra de prueba</translation>
    </message>
    <message>
        <source>Test words</source>
        <translation>Palabras de prueba</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Pruebas</translation>
    </message>
    <message>
        <source>Tests %1/%2</source>
        <translation>Pruebas %1/%2</translation>
    </message>
    <message>
        <source>Add Test</source>
        <translation>Añadir prueba</translation>
    </message>
    <message>
        <source>Add Tests</source>
        <translation>Añadir pruebas</translation>
    </message>
    <message>
        <source>Remove Tests</source>
        <translation>Quitar pruebas</translation>
    </message>
</context>
<context>
    <name>quintuple::TextPage</name>
    <message>
        <source>Go There</source>
        <translation>Ir allí</translation>
    </message>
</context>
<context>
    <name>quintuple::TransitionModel</name>
    <message>
        <source>+ state</source>
        <translation>+ estado</translation>
    </message>
    <message>
        <source>Click to make it initial, or not</source>
        <translation>Haz clic para que sea inicial o deje de serlo</translation>
    </message>
    <message>
        <source>Click to make it accepting, or not</source>
        <translation>Haz clic para que sea de aceptación o deje de serlo</translation>
    </message>
    <message>
        <source>Double-click to rename; right-click to delete</source>
        <translation>Doble clic para renombrar; clic derecho para eliminar</translation>
    </message>
    <message>
        <source>+ symbol</source>
        <translation>+ símbolo</translation>
    </message>
    <message>
        <source>Add State</source>
        <translation>Añadir estado</translation>
    </message>
    <message>
        <source>Edit Table</source>
        <translation>Editar tabla</translation>
    </message>
    <message>
        <source>Add Symbol</source>
        <translation>Añadir símbolo</translation>
    </message>
    <message>
        <source>Rename Symbol</source>
        <translation>Renombrar símbolo</translation>
    </message>
    <message>
        <source>Delete Symbol</source>
        <translation>Eliminar símbolo</translation>
    </message>
    <message>
        <source>Change Initial States</source>
        <translation>Cambiar estados iniciales</translation>
    </message>
    <message>
        <source>Change Accepting States</source>
        <translation>Cambiar estados de aceptación</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Paste Table</source>
        <translation>Pegar tabla</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
</context>
<context>
    <name>quintuple::TransitionTable</name>
    <message>
        <source>Transition table</source>
        <translation>Tabla de transiciones</translation>
    </message>
    <message>
        <source>a  or  a,b  or  0-9</source>
        <translation>a  o  a,b  o  0-9</translation>
    </message>
    <message>
        <source>An empty header deletes the column.</source>
        <translation>Una cabecera vacía elimina la columna.</translation>
    </message>
    <message>
        <source>&amp;Add Symbol</source>
        <translation>Añadir &amp;símbolo</translation>
    </message>
    <message>
        <source>&amp;Rename Symbol</source>
        <translation>&amp;Renombrar símbolo</translation>
    </message>
    <message>
        <source>&amp;Delete Symbol</source>
        <translation>&amp;Eliminar símbolo</translation>
    </message>
    <message>
        <source>Add &amp;State</source>
        <translation>&amp;Añadir estado</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>Copy &amp;Whole Table</source>
        <translation>Copiar &amp;toda la tabla</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>&amp;Delete State</source>
        <translation>&amp;Eliminar estado</translation>
    </message>
    <message>
        <source>Delete S&amp;ymbol</source>
        <translation>E&amp;liminar símbolo</translation>
    </message>
    <message>
        <source>Line %1 of the clipboard: %2</source>
        <translation>Línea %1 del portapapeles: %2</translation>
    </message>
</context>
<context>
    <name>quintuple::WelcomePage</name>
    <message>
        <source>Draw an automaton, run a word, and see the working.</source>
        <translation>Dibuja un autómata, ejecuta una palabra y sigue cada paso.</translation>
    </message>
    <message>
        <source>or drop a JFLAP file or a table here</source>
        <translation>o suelta aquí un archivo de JFLAP o una tabla</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Recientes</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Ejemplos</translation>
    </message>
</context>
<context>
    <name>quintuple::WordCalculator</name>
    <message>
        <source>Exponent</source>
        <translation>Exponente</translation>
    </message>
    <message>
        <source>Results for the words</source>
        <translation>Resultados para las palabras</translation>
    </message>
    <message>
        <source>The word %1</source>
        <translation>La palabra %1</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longitud</translation>
    </message>
    <message>
        <source>Concatenation</source>
        <translation>Concatenación</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potencia</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Inversa</translation>
    </message>
    <message>
        <source>Prefixes of u (%1)</source>
        <translation>Prefijos de u (%1)</translation>
    </message>
    <message>
        <source>Suffixes of u (%1)</source>
        <translation>Sufijos de u (%1)</translation>
    </message>
    <message>
        <source>Subwords of u (%1)</source>
        <translation>Subpalabras de u (%1)</translation>
    </message>
</context>
<context>
    <name>quintuple::WordsPanel</name>
    <message>
        <source>None.</source>
        <translation>Ninguna.</translation>
    </message>
    <message>
        <source>The language is empty.</source>
        <translation>El lenguaje es vacío.</translation>
    </message>
    <message>
        <source>The language is universal: it has every word over Σ.</source>
        <translation>El lenguaje es universal: contiene todas las palabras sobre Σ.</translation>
    </message>
    <message>
        <source>The language is finite, and not empty.</source>
        <translation>El lenguaje es finito y no vacío.</translation>
    </message>
    <message>
        <source>The language is infinite, and not universal.</source>
        <translation>El lenguaje es infinito y no es universal.</translation>
    </message>
    <message>
        <source>The language is infinite.</source>
        <translation>El lenguaje es infinito.</translation>
    </message>
    <message>
        <source>Its DFA is too large to count words with while you edit.</source>
        <translation>Su AFD es demasiado grande para contar palabras mientras editas.</translation>
    </message>
    <message>
        <source>This DFA is minimal.</source>
        <translation>Este AFD es mínimo.</translation>
    </message>
    <message>
        <source>This DFA is minimal, with the dead state left out.</source>
        <translation>Este AFD es mínimo, con el estado muerto omitido.</translation>
    </message>
    <message>
        <source>This DFA is not minimal.</source>
        <translation>Este AFD no es mínimo.</translation>
    </message>
    <message>
        <source>Its minimal complete DFA has one state.</source>
        <translation>Su AFD mínimo completo tiene un estado.</translation>
    </message>
    <message>
        <source>Its minimal complete DFA has %L1 states.</source>
        <translation>Su AFD mínimo completo tiene %L1 estados.</translation>
    </message>
    <message>
        <source>First accepted words</source>
        <translation>Primeras palabras aceptadas</translation>
    </message>
    <message>
        <source>First rejected words</source>
        <translation>Primeras palabras rechazadas</translation>
    </message>
    <message>
        <source>Accepted words of each length</source>
        <translation>Palabras aceptadas de cada longitud</translation>
    </message>
    <message>
        <source>inaccessible</source>
        <translation>inaccesible</translation>
    </message>
    <message>
        <source>A shortest word to each of the first states</source>
        <translation>Palabra más corta hasta cada uno de los primeros estados</translation>
    </message>
    <message>
        <source>A shortest word to each state</source>
        <translation>Palabra más corta hasta cada estado</translation>
    </message>
</context>
<context>
    <name>quintuple::WorkedPage</name>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Open Result</source>
        <translation>Abrir resultado</translation>
    </message>
    <message>
        <source>A row at a time</source>
        <translation>Fila a fila</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Copy as %1</source>
        <translation>Copiar como %1</translation>
    </message>
    <message>
        <source>Export as %1…</source>
        <translation>Exportar como %1…</translation>
    </message>
    <message>
        <source>Export a Diagram or Table…</source>
        <translation>Exportar un diagrama o una tabla…</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Working it out again…</source>
        <translation>Calculando de nuevo…</translation>
    </message>
    <message>
        <source>That is too large to show step by step, so the steps below are the earlier ones. %1</source>
        <translation>Es demasiado grande para mostrarlo paso a paso, así que los pasos de abajo son los de antes. %1</translation>
    </message>
    <message>
        <source>Open That Result</source>
        <translation>Abrir ese resultado</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>%1 / %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Click another state, or press Enter, to choose differently.</source>
        <translation>Haz clic en otro estado, o pulsa Intro, para cambiar la elección.</translation>
    </message>
    <message>
        <source>Run %1 from Both</source>
        <translation>Ejecutar %1 desde ambos</translation>
    </message>
    <message>
        <source>The solution is on the clipboard. It needs the packages amsmath, amssymb and graphicx.</source>
        <translation>La solución está en el portapapeles. Necesita los paquetes amsmath, amssymb y graphicx.</translation>
    </message>
    <message>
        <source>The solution is on the clipboard. Right-click a table to copy just that.</source>
        <translation>La solución está en el portapapeles. Haz clic derecho en una tabla para copiar solo esa.</translation>
    </message>
    <message>
        <source>Copy Table as %1</source>
        <translation>Copiar tabla como %1</translation>
    </message>
    <message>
        <source>Do It Yourself</source>
        <translation>Hazlo tú</translation>
    </message>
    <message>
        <source>The table is on the clipboard. It needs the packages amsmath, amssymb and graphicx.</source>
        <translation>La tabla está en el portapapeles. Necesita los paquetes amsmath, amssymb y graphicx.</translation>
    </message>
</context>
<context>
    <name>quintuple::WorkingTable</name>
    <message>
        <source>done</source>
        <translation>hecha</translation>
    </message>
    <message>
        <source>pending</source>
        <translation>pendiente</translation>
    </message>
</context>
<context>
    <name>quintuple::ZoomBar</name>
    <message>
        <source>Zoom out</source>
        <translation>Reducir</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Ampliar</translation>
    </message>
    <message>
        <source>Fit in window</source>
        <translation>Ajustar a la ventana</translation>
    </message>
    <message>
        <source>Back to 100%</source>
        <translation>Volver al 100%</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
</context>
</TS>
