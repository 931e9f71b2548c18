<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ca_ES">
<context>
    <name>ComputationDrawing</name>
    <message>
        <source>accepted</source>
        <translation>accepta</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>rebutja</translation>
    </message>
    <message>
        <source>aborted</source>
        <translation>es bloqueja</translation>
    </message>
    <message>
        <source>merged</source>
        <translation>es fusiona</translation>
    </message>
    <message>
        <source>goes on…</source>
        <translation>continua…</translation>
    </message>
</context>
<context>
    <name>Example</name>
    <message>
        <source>An even number of a’s</source>
        <translation>Un nombre parell de a</translation>
    </message>
    <message>
        <source>The smallest useful DFA</source>
        <translation>L’AFD útil més petit</translation>
    </message>
    <message>
        <source>Ends in 01</source>
        <translation>Acaba en 01</translation>
    </message>
    <message>
        <source>An NFA that guesses</source>
        <translation>Un AFND que endevina</translation>
    </message>
    <message>
        <source>Binary multiples of 3</source>
        <translation>Múltiples de 3 en binari</translation>
    </message>
    <message>
        <source>A state for each remainder</source>
        <translation>Un estat per a cada residu</translation>
    </message>
    <message>
        <source>a’s, then b’s, then c’s</source>
        <translation>Les a, les b i les c, en ordre</translation>
    </message>
    <message>
        <source>Three loops joined by λ-moves</source>
        <translation>Tres bucles units per λ-transicions</translation>
    </message>
    <message>
        <source>Decimal numbers</source>
        <translation>Nombres decimals</translation>
    </message>
    <message>
        <source>A λ-NFA with grouped symbols</source>
        <translation>Un AFND-λ amb símbols agrupats</translation>
    </message>
    <message>
        <source>Eight states</source>
        <translation>Vuit estats</translation>
    </message>
    <message>
        <source>A DFA that five states could do</source>
        <translation>Un AFD que en tindria prou amb cinc</translation>
    </message>
    <message>
        <source>Third from the end is a</source>
        <translation>L’antepenúltim és a</translation>
    </message>
    <message>
        <source>Four states; its DFA needs eight</source>
        <translation>Quatre estats; l’AFD en necessita vuit</translation>
    </message>
    <message>
        <source>Turnstile</source>
        <translation>Torn d’accés</translation>
    </message>
    <message>
        <source>Whole words as symbols</source>
        <translation>Paraules senceres com a símbols</translation>
    </message>
    <message>
        <source>Ends in abb</source>
        <translation>Acaba en abb</translation>
    </message>
    <message>
        <source>A regular expression</source>
        <translation>Una expressió regular</translation>
    </message>
    <message>
        <source>Identifiers</source>
        <translation>Identificadors</translation>
    </message>
    <message>
        <source>A regular grammar in BNF</source>
        <translation>Una gramàtica regular en BNF</translation>
    </message>
    <message>
        <source>Sums and products</source>
        <translation>Sumes i productes</translation>
    </message>
    <message>
        <source>An ambiguous grammar</source>
        <translation>Una gramàtica ambigua</translation>
    </message>
    <message>
        <source>As many a’s as b’s and c’s</source>
        <translation>Tantes a com b i c</translation>
    </message>
    <message>
        <source>A context-sensitive grammar</source>
        <translation>Una gramàtica sensible al context</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>On the canvas</source>
        <translation>Al llenç</translation>
    </message>
    <message>
        <source>Add a state</source>
        <translation>Afegir un estat</translation>
    </message>
    <message>
        <source>Double-click the background, or drag from the palette</source>
        <translation>Feu doble clic al fons, o arrossegueu-lo des de la paleta</translation>
    </message>
    <message>
        <source>Draw a transition</source>
        <translation>Dibuixar una transició</translation>
    </message>
    <message>
        <source>Drag from a state’s rim to a state, to itself or to free space</source>
        <translation>Arrossegueu des de la vora d’un estat fins a un altre, a ell mateix o a un espai lliure</translation>
    </message>
    <message>
        <source>Label it</source>
        <translation>Etiquetar-la</translation>
    </message>
    <message>
        <source>Type a, or a,b, or 0-9; nothing is λ; Esc changes nothing</source>
        <translation>Escriviu a, o a,b, o 0-9; en blanc és λ; Esc no canvia res</translation>
    </message>
    <message>
        <source>Accepting on and off</source>
        <translation>Fer-lo acceptador o no</translation>
    </message>
    <message>
        <source>Double-click the state</source>
        <translation>Feu doble clic a l’estat</translation>
    </message>
    <message>
        <source>Rename or relabel</source>
        <translation>Canviar el nom o l’etiqueta</translation>
    </message>
    <message>
        <source>Select it and type, or press F2</source>
        <translation>Seleccioneu l’element i escriviu, o premeu F2</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Moure</translation>
    </message>
    <message>
        <source>Drag the body, or use the arrow keys; Alt turns the guides off</source>
        <translation>Arrossegueu-lo per l’interior o feu servir les fletxes; Alt desactiva les guies</translation>
    </message>
    <message>
        <source>Bend or turn</source>
        <translation>Corbar o girar</translation>
    </message>
    <message>
        <source>Drag an edge, a loop or the start arrow</source>
        <translation>Arrossegueu una aresta, un bucle o la fletxa inicial</translation>
    </message>
    <message>
        <source>Select several</source>
        <translation>Seleccionar-ne diversos</translation>
    </message>
    <message>
        <source>Drag over the background, or Shift+click</source>
        <translation>Arrossegueu sobre el fons, o Maj+clic</translation>
    </message>
    <message>
        <source>Pan and zoom</source>
        <translation>Desplaçar i ampliar</translation>
    </message>
    <message>
        <source>Wheel, or Space+drag; Ctrl+wheel, or pinch</source>
        <translation>Roda, o Espai+arrossegar; Ctrl+roda, o pessigar</translation>
    </message>
    <message>
        <source>Everything else</source>
        <translation>Tota la resta</translation>
    </message>
    <message>
        <source>Right-click</source>
        <translation>Clic dret</translation>
    </message>
    <message>
        <source>In the table</source>
        <translation>A la taula</translation>
    </message>
    <message>
        <source>Fill a cell</source>
        <translation>Omplir una cel·la</translation>
    </message>
    <message>
        <source>Type q1 or {q0,q1}; a new name makes a new state</source>
        <translation>Escriviu q1 o {q0,q1}; un nom nou crea un estat nou</translation>
    </message>
    <message>
        <source>Edit the symbols</source>
        <translation>Editar els símbols</translation>
    </message>
    <message>
        <source>Double-click a header, or press Up in the first row</source>
        <translation>Feu doble clic en una capçalera, o premeu Amunt a la primera fila</translation>
    </message>
    <message>
        <source>Initial and accepting</source>
        <translation>Inicial i acceptador</translation>
    </message>
    <message>
        <source>Click under → or *, or type them before the name</source>
        <translation>Feu clic sota → o *, o escriviu-los davant del nom</translation>
    </message>
    <message>
        <source>Gestures and Keys</source>
        <translation>Gestos i tecles</translation>
    </message>
    <message>
        <source>About Quintuple</source>
        <translation>Quant al Quintuple</translation>
    </message>
    <message>
        <source>An editor and simulator for finite automata. Free software under the MIT licence, built on Qt and Graphviz.</source>
        <translation>Un editor i simulador d’autòmats finits. Programari lliure amb llicència MIT, fet amb Qt i Graphviz.</translation>
    </message>
    <message>
        <source>Select by keyboard</source>
        <translation>Selecciona amb el teclat</translation>
    </message>
    <message>
        <source>Page Down and Page Up; with Shift, a second state for a transition</source>
        <translation>Av Pàg i Re Pàg; amb Maj, un segon estat per a una transició</translation>
    </message>
</context>
<context>
    <name>Message</name>
    <message>
        <source>Usage: quintuple-cli COMMAND [OPTIONS] INPUT...</source>
        <translation>Ús: quintuple-cli ORDRE [OPCIONS] ENTRADA...</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>Ordres:</translation>
    </message>
    <message>
        <source>Formats:</source>
        <translation>Formats:</translation>
    </message>
    <message>
        <source>Exit status: 0 done or yes, 1 no, 2 bad input or usage, 3 a limit was reached.</source>
        <translation>Codi de sortida: 0 fet o sí, 1 no, 2 entrada o ús incorrectes, 3 s’ha arribat a un límit.</translation>
    </message>
    <message>
        <source>Usage: quintuple-cli %1 [OPTIONS] %2</source>
        <translation>Ús: quintuple-cli %1 [OPCIONS] %2</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Opcions:</translation>
    </message>
    <message>
        <source>Options of every command:</source>
        <translation>Opcions de totes les ordres:</translation>
    </message>
    <message>
        <source>There is no command “%1”. See quintuple-cli --help.</source>
        <translation>L’ordre «%1» no existeix. Vegeu quintuple-cli --help.</translation>
    </message>
    <message>
        <source>%1 Raise it with %2.</source>
        <translation>%1 Augmenteu-lo amb %2.</translation>
    </message>
    <message>
        <source>The output cannot be written.</source>
        <translation>No es pot escriure la sortida.</translation>
    </message>
    <message>
        <source>The computer has run out of memory.</source>
        <translation>L’ordinador s’ha quedat sense memòria.</translation>
    </message>
    <message>
        <source>The automaton has no initial state, so nothing is said of its language.</source>
        <translation>L’autòmat no té estat inicial, de manera que no es diu res del seu llenguatge.</translation>
    </message>
    <message>
        <source>Say what an automaton is: its size, kind and language.</source>
        <translation>Descriu un autòmat: la mida, el tipus i el llenguatge.</translation>
    </message>
    <message>
        <source>--max-memory needs a size such as 500M or 2G, not “%1”.</source>
        <translation>--max-memory necessita una mida com ara 500M o 2G, no «%1».</translation>
    </message>
    <message>
        <source>--timeout needs a number of seconds, not “%1”.</source>
        <translation>--timeout necessita un nombre de segons, no «%1».</translation>
    </message>
    <message>
        <source>%1 needs a whole number, 0 or more, not “%2”.</source>
        <translation>%1 necessita un nombre enter, 0 o més, no «%2».</translation>
    </message>
    <message>
        <source>--%1 cannot be “%2”. Choose from: %3.</source>
        <translation>--%1 no pot ser «%2». Trieu entre: %3.</translation>
    </message>
    <message>
        <source>The name “%1” does not tell a format. Add --to with one of: %2.</source>
        <translation>El nom «%1» no indica cap format. Afegiu --to amb un d’aquests: %2.</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>avís: %1</translation>
    </message>
    <message>
        <source>Read the inputs in this format, whatever they look like.</source>
        <translation>Llegeix les entrades en aquest format, tinguin l’aspecte que tinguin.</translation>
    </message>
    <message>
        <source>Add these symbols to the alphabet, as in a,b,c.</source>
        <translation>Afegeix aquests símbols a l’alfabet, com ara a,b,c.</translation>
    </message>
    <message>
        <source>Read JFLAP labels by intent (default), literal or symbols.</source>
        <translation>Llegeix les etiquetes del JFLAP en mode intent (per defecte), literal o symbols.</translation>
    </message>
    <message>
        <source>Print the empty word as lambda (default) or epsilon.</source>
        <translation>Escriu el mot buit com a lambda (per defecte) o epsilon.</translation>
    </message>
    <message>
        <source>Stop at this many states (default 5000000).</source>
        <translation>S’atura en arribar a aquest nombre d’estats (per defecte, 5000000).</translation>
    </message>
    <message>
        <source>Stop at this much memory, as in 500M (default 2G).</source>
        <translation>S’atura en arribar a aquesta memòria, com ara 500M (per defecte, 2G).</translation>
    </message>
    <message>
        <source>Stop after this long.</source>
        <translation>S’atura al cap d’aquest temps.</translation>
    </message>
    <message>
        <source>Write to this file, in the format of its extension.</source>
        <translation>Escriu en aquest fitxer, en el format que n’indica l’extensió.</translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translation>Escriu la sortida en JSON.</translation>
    </message>
    <message>
        <source>“%1” is not in the alphabet, so a word with it is rejected.</source>
        <translation>«%1» no és de l’alfabet, de manera que es rebutja qualsevol mot que el contingui.</translation>
    </message>
    <message>
        <source>Give the words to run, or a file of them with --words. &quot;&quot; is the empty word.</source>
        <translation>Indiqueu els mots que s’han d’executar, o un fitxer de mots amb --words. &quot;&quot; és el mot buit.</translation>
    </message>
    <message>
        <source>Standard input cannot hold both the automaton and the words.</source>
        <translation>L’entrada estàndard no pot contenir alhora l’autòmat i els mots.</translation>
    </message>
    <message>
        <source>Say of each word whether it is accepted.</source>
        <translation>Diu si cada mot és acceptat.</translation>
    </message>
    <message>
        <source>Run each line of this file.</source>
        <translation>Executa cada línia d’aquest fitxer.</translation>
    </message>
    <message>
        <source>Show the active states before each symbol and after the last.</source>
        <translation>Mostra els estats actius abans de cada símbol i després de l’últim.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>No es pot llegir el fitxer: %1.</translation>
    </message>
    <message>
        <source>The file cannot be written: %1.</source>
        <translation>No es pot escriure el fitxer: %1.</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Això és una carpeta, no un fitxer.</translation>
    </message>
    <message>
        <source>It has no text.</source>
        <translation>No conté text.</translation>
    </message>
    <message>
        <source>A brace is missing in “%1”.</source>
        <translation>Falta una clau a «%1».</translation>
    </message>
    <message>
        <source>The cells on the clipboard do not fit here. Add symbols first, or paste a whole table with its header.</source>
        <translation>Les cel·les del porta-retalls no hi caben. Afegiu símbols primer, o enganxeu una taula sencera amb la capçalera.</translation>
    </message>
    <message>
        <source>This failed through a fault in Quintuple: %1</source>
        <translation>Això ha fallat per un error del Quintuple: %1</translation>
    </message>
    <message>
        <source>The automaton has no initial state, so it has no language yet. Mark one state as initial.</source>
        <translation>L’autòmat no té estat inicial i, per tant, encara no té llenguatge. Marqueu un estat com a inicial.</translation>
    </message>
    <message>
        <source>This takes longer than the limit of %1 s.</source>
        <translation>Això supera el límit de temps (%1 s).</translation>
    </message>
    <message>
        <source>This needs more than the limit of %1 states.</source>
        <translation>Això supera el límit d’estats (%1).</translation>
    </message>
    <message>
        <source>This needs more than the limit of %1 MB of memory.</source>
        <translation>Això supera el límit de memòria (%1 MB).</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>El fitxer supera el límit de mida (%1 MB).</translation>
    </message>
    <message>
        <source>This is nested deeper than the limit of %1 levels.</source>
        <translation>Això supera el límit de nivells d’imbricació (%1).</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>S’ha cancel·lat.</translation>
    </message>
    <message>
        <source>DFA</source>
        <translation>AFD</translation>
    </message>
    <message>
        <source>no state has a choice of moves</source>
        <translation>cap estat no pot triar transició</translation>
    </message>
    <message>
        <source>Deterministic: one initial state, no λ-moves, and at most one move for each state and symbol.</source>
        <translation>Determinista: un sol estat inicial, cap λ-transició i, com a màxim, una transició per a cada estat i símbol.</translation>
    </message>
    <message>
        <source>λ-NFA</source>
        <translation>AFND-λ</translation>
    </message>
    <message>
        <source>%1 has a λ-move to %2</source>
        <translation>%1 té una λ-transició a %2</translation>
    </message>
    <message>
        <source>It can change state without reading a symbol.</source>
        <translation>Pot canviar d’estat sense llegir cap símbol.</translation>
    </message>
    <message>
        <source>NFA</source>
        <translation>AFND</translation>
    </message>
    <message>
        <source>Nondeterministic: it has several initial states, or several moves for some state and symbol.</source>
        <translation>No determinista: té diversos estats inicials, o diverses transicions per a algun estat i símbol.</translation>
    </message>
    <message>
        <source>it has %1 initial states</source>
        <translation>té %1 estats inicials</translation>
    </message>
    <message>
        <source>%1 has %2 moves on %3</source>
        <translation>%1 té %2 transicions amb %3</translation>
    </message>
    <message>
        <source>Complete</source>
        <translation>Complet</translation>
    </message>
    <message>
        <source>In a complete automaton every state has a move on every symbol.</source>
        <translation>En un autòmat complet, cada estat té una transició amb cada símbol.</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>Incomplet</translation>
    </message>
    <message>
        <source>%1 has no move on %2</source>
        <translation>%1 no té transició amb %2</translation>
    </message>
    <message>
        <source>No initial state</source>
        <translation>Cap estat inicial</translation>
    </message>
    <message>
        <source>A word can only be run from an initial state.</source>
        <translation>Un mot només es pot executar des d’un estat inicial.</translation>
    </message>
    <message>
        <source>Inaccessible</source>
        <translation>Inaccessibles</translation>
    </message>
    <message>
        <source>No word leads to an inaccessible state from an initial one.</source>
        <translation>Cap mot no porta d’un estat inicial a un estat inaccessible.</translation>
    </message>
    <message>
        <source>No accepting state</source>
        <translation>Cap estat acceptador</translation>
    </message>
    <message>
        <source>Without an accepting state, every word is rejected.</source>
        <translation>Sense cap estat acceptador, es rebutgen tots els mots.</translation>
    </message>
    <message>
        <source>Dead</source>
        <translation>Morts</translation>
    </message>
    <message>
        <source>No word leads from a dead state to an accepting one.</source>
        <translation>Cap mot no porta d’un estat mort (pou) a un estat acceptador.</translation>
    </message>
    <message>
        <source>A state needs a name.</source>
        <translation>Un estat ha de tenir nom.</translation>
    </message>
    <message>
        <source>There is already a state named “%1”.</source>
        <translation>Ja hi ha un estat anomenat «%1».</translation>
    </message>
    <message>
        <source>There is already a column for λ.</source>
        <translation>Ja hi ha una columna per a λ.</translation>
    </message>
    <message>
        <source>There is already a column for “%1”.</source>
        <translation>Ja hi ha una columna per a «%1».</translation>
    </message>
    <message>
        <source>The text is damaged or cut short here: it is not valid %1.</source>
        <translation>El text està malmès o tallat aquí: no és %1 vàlid.</translation>
    </message>
    <message>
        <source>The file is not UTF-8, so it was read as Windows-1252. If “%1” is the wrong letter, save the file as UTF-8.</source>
        <translation>El fitxer no és UTF-8 i s’ha llegit com a Windows-1252. Si «%1» no és la lletra correcta, deseu-lo com a UTF-8.</translation>
    </message>
    <message>
        <source>The file mixes UTF-8 with another encoding here. Retype this place and save the file as UTF-8.</source>
        <translation>Aquí el fitxer barreja UTF-8 amb una altra codificació. Torneu a escriure aquest fragment i deseu el fitxer com a UTF-8.</translation>
    </message>
    <message>
        <source>This is an archive or an office document, not text. Save a spreadsheet as CSV, or copy its cells and paste them.</source>
        <translation>Això és un arxiu comprimit o un document d’ofimàtica, no text. Deseu el full de càlcul com a CSV, o copieu-ne les cel·les i enganxeu-les.</translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation>Això no és un fitxer de text.</translation>
    </message>
    <message>
        <source>Quintuple document</source>
        <translation>Document del Quintuple</translation>
    </message>
    <message>
        <source>JFLAP file</source>
        <translation>Fitxer del JFLAP</translation>
    </message>
    <message>
        <source>Transition table</source>
        <translation>Taula de transicions</translation>
    </message>
    <message>
        <source>Transition table for a spreadsheet</source>
        <translation>Taula de transicions per a un full de càlcul</translation>
    </message>
    <message>
        <source>Transition table in Markdown</source>
        <translation>Taula de transicions en Markdown</translation>
    </message>
    <message>
        <source>Transition table for RACSO</source>
        <translation>Taula de transicions per al RACSO</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>El fitxer és buit.</translation>
    </message>
    <message>
        <source>This format does not hold test words, so they are left out.</source>
        <translation>Aquest format no admet mots de prova, de manera que s’ometen.</translation>
    </message>
    <message>
        <source>This format does not hold notes, so they are left out.</source>
        <translation>Aquest format no admet notes, de manera que s’ometen.</translation>
    </message>
    <message>
        <source>A label is a space. As in JFLAP, it was read as a symbol and not as the empty word.</source>
        <translation>Hi ha una etiqueta que és un espai. Com al JFLAP, s’ha llegit com un símbol i no com el mot buit.</translation>
    </message>
    <message>
        <source>The label “%1” was read as in JFLAP, one character after another, through added states.</source>
        <translation>L’etiqueta «%1» s’ha llegit com al JFLAP, un caràcter rere l’altre, passant per estats afegits.</translation>
    </message>
    <message>
        <source>The label “%1” was read as the empty word. JFLAP 7 reads it as input.</source>
        <translation>L’etiqueta «%1» s’ha llegit com el mot buit. El JFLAP 7 la llegeix com a entrada.</translation>
    </message>
    <message>
        <source>The label “%1” was read as “%2”. JFLAP 7 reads each of its characters in turn, spaces too.</source>
        <translation>L’etiqueta «%1» s’ha llegit com a «%2». El JFLAP 7 en llegeix els caràcters un per un, també els espais.</translation>
    </message>
    <message>
        <source>The label “%1” was read as a choice among %2. JFLAP 7 does not read it so.</source>
        <translation>L’etiqueta «%1» s’ha llegit com una tria entre %2. El JFLAP 7 no la llegeix així.</translation>
    </message>
    <message>
        <source>JFLAP 7 fails on the label “%1”: it takes “[” to start a range such as [a-z].</source>
        <translation>El JFLAP 7 falla amb l’etiqueta «%1»: entén que «[» comença un interval com ara [a-z].</translation>
    </message>
    <message>
        <source>The file ends in the middle of its XML. It may have been cut short.</source>
        <translation>El fitxer s’acaba a mig XML. Potser ha quedat tallat.</translation>
    </message>
    <message>
        <source>The XML is damaged here: this tag does not close the one that is open.</source>
        <translation>L’XML està malmès aquí: aquesta etiqueta no tanca la que està oberta.</translation>
    </message>
    <message>
        <source>The XML is damaged here.</source>
        <translation>L’XML està malmès aquí.</translation>
    </message>
    <message>
        <source>This XML is not a JFLAP file: it has no &lt;structure&gt;.</source>
        <translation>Aquest XML no és un fitxer del JFLAP: no té cap &lt;structure&gt;.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«%1» no és un nombre.</translation>
    </message>
    <message>
        <source>This state has no id.</source>
        <translation>Aquest estat no té id.</translation>
    </message>
    <message>
        <source>Two states have the id %1.</source>
        <translation>Dos estats tenen l’id %1.</translation>
    </message>
    <message>
        <source>“%1” is missing here.</source>
        <translation>Aquí falta «%1».</translation>
    </message>
    <message>
        <source>There is no state with the id %1.</source>
        <translation>No hi ha cap estat amb l’id %1.</translation>
    </message>
    <message>
        <source>Several states are named “%1”. This one is now “%2”.</source>
        <translation>Hi ha diversos estats anomenats «%1». Aquest ara es diu «%2».</translation>
    </message>
    <message>
        <source>This JFLAP file holds a pushdown automaton, which Quintuple does not open.</source>
        <translation>Aquest fitxer del JFLAP conté un autòmat amb pila, i el Quintuple no n’obre.</translation>
    </message>
    <message>
        <source>This JFLAP file holds a Turing machine, which Quintuple does not open.</source>
        <translation>Aquest fitxer del JFLAP conté una màquina de Turing, i el Quintuple no n’obre.</translation>
    </message>
    <message>
        <source>This JFLAP file holds a Mealy machine, which Quintuple does not open.</source>
        <translation>Aquest fitxer del JFLAP conté una màquina de Mealy, i el Quintuple no n’obre.</translation>
    </message>
    <message>
        <source>This JFLAP file holds a Moore machine, which Quintuple does not open.</source>
        <translation>Aquest fitxer del JFLAP conté una màquina de Moore, i el Quintuple no n’obre.</translation>
    </message>
    <message>
        <source>This JFLAP file does not say what it holds: its &lt;type&gt; is missing.</source>
        <translation>Aquest fitxer del JFLAP no diu què conté: hi falta &lt;type&gt;.</translation>
    </message>
    <message>
        <source>This JFLAP file holds a structure of the type “%1”, which Quintuple does not open.</source>
        <translation>Aquest fitxer del JFLAP conté una estructura del tipus «%1», i el Quintuple no n’obre.</translation>
    </message>
    <message>
        <source>JFLAP keeps one initial state, so a new one, “%1”, leads to the %2 here by λ-moves.</source>
        <translation>El JFLAP només admet un estat inicial, de manera que un de nou, «%1», porta amb λ-transicions als %2 que hi ha.</translation>
    </message>
    <message>
        <source>This format has no declared alphabet, so the unused symbol “%1” is left out.</source>
        <translation>Aquest format no declara l’alfabet, de manera que s’omet el símbol «%1», que no es fa servir.</translation>
    </message>
    <message>
        <source>JFLAP has no long symbols: it will read “%1” one character after another.</source>
        <translation>El JFLAP no té símbols llargs: llegirà «%1» un caràcter rere l’altre.</translation>
    </message>
    <message>
        <source>A point is a list of two numbers.</source>
        <translation>Un punt és una llista de dos nombres.</translation>
    </message>
    <message>
        <source>There is no state named “%1”.</source>
        <translation>No hi ha cap estat anomenat «%1».</translation>
    </message>
    <message>
        <source>“%1” is not in the alphabet, and was read as the empty word.</source>
        <translation>«%1» no és de l’alfabet i s’ha llegit com el mot buit.</translation>
    </message>
    <message>
        <source>“%1” was not in the alphabet, and was added to it.</source>
        <translation>«%1» no era de l’alfabet i s’hi ha afegit.</translation>
    </message>
    <message>
        <source>A route is a list of 4, 7, 10 or more points, three for each further curve.</source>
        <translation>Un traçat és una llista de 4, 7, 10 o més punts, tres per cada corba addicional.</translation>
    </message>
    <message>
        <source>This JSON is not a Quintuple document: its “format” is not “quintuple”.</source>
        <translation>Aquest JSON no és un document del Quintuple: el seu «format» no és «quintuple».</translation>
    </message>
    <message>
        <source>“%1” is not a version number.</source>
        <translation>«%1» no és un número de versió.</translation>
    </message>
    <message>
        <source>The file has format version %1, and this release reads up to version %2. A later release of Quintuple will open it.</source>
        <translation>El fitxer té la versió %1 del format, i aquest programa llegeix fins a la versió %2. Una versió posterior del Quintuple el podrà obrir.</translation>
    </message>
    <message>
        <source>This release does not know documents of the kind “%1”.</source>
        <translation>Aquesta versió no reconeix els documents del tipus «%1».</translation>
    </message>
    <message>
        <source>The file ends in the middle of its JSON. It may have been cut short.</source>
        <translation>El fitxer s’acaba a mig JSON. Potser ha quedat tallat.</translation>
    </message>
    <message>
        <source>This is not valid JSON: “%1” was not expected here.</source>
        <translation>Això no és JSON vàlid: aquí no s’esperava «%1».</translation>
    </message>
    <message>
        <source>A number in this JSON is too large.</source>
        <translation>Aquest JSON té un nombre massa gran.</translation>
    </message>
    <message>
        <source>“%1” needs an object in { } here.</source>
        <translation>Aquí «%1» necessita un objecte entre { }.</translation>
    </message>
    <message>
        <source>“%1” needs a list in [ ] here.</source>
        <translation>Aquí «%1» necessita una llista entre [ ].</translation>
    </message>
    <message>
        <source>“%1” needs a text in quotes here.</source>
        <translation>Aquí «%1» necessita un text entre cometes.</translation>
    </message>
    <message>
        <source>“%1” must be true or false.</source>
        <translation>«%1» ha de ser true o false.</translation>
    </message>
    <message>
        <source>“%1” needs a number between -%2 and %2 here.</source>
        <translation>Aquí «%1» necessita un nombre entre -%2 i %2.</translation>
    </message>
    <message>
        <source>There is no range from “%1” to “%2”. A range rises through digits or letters, as in 0-9 or a-z; put a symbol in quotes to take it as it is.</source>
        <translation>No hi ha cap interval entre «%1» i «%2». Un interval recorre dígits o lletres en ordre creixent, com 0-9 o a-z; poseu un símbol entre cometes perquè es llegeixi tal com és.</translation>
    </message>
    <message>
        <source>The table is empty.</source>
        <translation>La taula és buida.</translation>
    </message>
    <message>
        <source>This is not a transition table, which has a header of symbols and then a row for each state.</source>
        <translation>Això no és una taula de transicions, que té una capçalera de símbols i després una fila per a cada estat.</translation>
    </message>
    <message>
        <source>This column has no symbol. Write λ over a column of λ-moves.</source>
        <translation>Aquesta columna no té símbol. Escriviu λ damunt d’una columna de λ-transicions.</translation>
    </message>
    <message>
        <source>“%1” heads two columns.</source>
        <translation>«%1» encapçala dues columnes.</translation>
    </message>
    <message>
        <source>The row of %1 has more cells than the header has columns (%2 against %3).</source>
        <translation>La fila de l’estat %1 té més cel·les (%2) que columnes té la capçalera (%3).</translation>
    </message>
    <message>
        <source>The row of %1 has fewer cells than the header has columns (%2 against %3). Write ∅ or - in an empty cell.</source>
        <translation>La fila de l’estat %1 té menys cel·les (%2) que columnes té la capçalera (%3). Escriviu ∅ o - a les cel·les buides.</translation>
    </message>
    <message>
        <source>The row of %1 has fewer cells than the header has columns. The missing ones were taken as empty.</source>
        <translation>La fila de l’estat %1 té menys cel·les que columnes té la capçalera. Les que falten s’han considerat buides.</translation>
    </message>
    <message>
        <source>This row has no state name.</source>
        <translation>Aquesta fila no té nom d’estat.</translation>
    </message>
    <message>
        <source>%1 has a row already, on line %2.</source>
        <translation>%1 ja té una fila, a la línia %2.</translation>
    </message>
    <message>
        <source>There is no row for the state “%1”.</source>
        <translation>No hi ha cap fila per a l’estat «%1».</translation>
    </message>
    <message>
        <source>A table cannot show that there is no initial state: its first row will be read as initial.</source>
        <translation>Una taula no pot indicar que no hi ha estat inicial: la primera fila es llegirà com a inicial.</translation>
    </message>
    <message>
        <source>RACSO&apos;s tables have one initial state. The %1 here are marked with →, which RACSO does not read.</source>
        <translation>Les taules del RACSO tenen un sol estat inicial. Els %1 que hi ha es marquen amb →, que el RACSO no llegeix.</translation>
    </message>
    <message>
        <source>“%1”, symbol %2 of the word, is not in the alphabet.</source>
        <translation>«%1», el símbol %2 del mot, no és de l’alfabet.</translation>
    </message>
    <message>
        <source>%1 has no move on %2, symbol %3 of the word.</source>
        <translation>%1 no té transició amb %2, el símbol %3 del mot.</translation>
    </message>
    <message>
        <source>No state of %1 has a move on %2, symbol %3 of the word.</source>
        <translation>Cap estat del conjunt %1 no té transició amb %2, el símbol %3 del mot.</translation>
    </message>
    <message>
        <source>The word ends in %1, which is accepting.</source>
        <translation>El mot acaba a l’estat %1, que és acceptador.</translation>
    </message>
    <message>
        <source>The word ends in %1, which is not accepting.</source>
        <translation>El mot acaba a l’estat %1, que no és acceptador.</translation>
    </message>
    <message>
        <source>The word ends in %1, and none of these is accepting.</source>
        <translation>El mot acaba a %1, i cap d’aquests estats no és acceptador.</translation>
    </message>
    <message>
        <source>The word ends in %1, and %2 is accepting.</source>
        <translation>El mot acaba a %1, i %2 és acceptador.</translation>
    </message>
    <message>
        <source>“%1” can be read as “%2” or as “%3”. Put spaces between its symbols.</source>
        <translation>«%1» es pot llegir com a «%2» o com a «%3». Separeu-ne els símbols amb espais.</translation>
    </message>
    <message>
        <source>An INPUT is a path, - for standard input, or re:EXPRESSION. Each command has its own --help.</source>
        <translation>Una ENTRADA és un camí, - per a l’entrada estàndard, o re:EXPRESSIÓ. Cada ordre té el seu --help.</translation>
    </message>
    <message>
        <source>Leave the dead state out.</source>
        <translation>Omet l’estat mort.</translation>
    </message>
    <message>
        <source>Name new states as subsets (default) or letters.</source>
        <translation>Anomena els subconjunts com a conjunts, subsets (per defecte), o amb lletres, letters.</translation>
    </message>
    <message>
        <source>List the λ-closure of each state.</source>
        <translation>Llista el λ-tancament de cada estat.</translation>
    </message>
    <message>
        <source>Remove the λ-moves, and keep the states.</source>
        <translation>Elimina les λ-transicions i conserva els estats.</translation>
    </message>
    <message>
        <source>closure (default): Cl(δ(Cl(q),a)); or forward: δ(Cl(q),a).</source>
        <translation>closure (per defecte): Cl(δ(Cl(q),a)); o forward: δ(Cl(q),a).</translation>
    </message>
    <message>
        <source>Make a DFA by the subset construction.</source>
        <translation>Construeix un AFD amb la construcció de subconjunts.</translation>
    </message>
    <message>
        <source>Make a state of every subset, reachable or not.</source>
        <translation>Crea un estat per a cada subconjunt, sigui accessible o no.</translation>
    </message>
    <message>
        <source>Make the minimal DFA.</source>
        <translation>Construeix l’AFD mínim.</translation>
    </message>
    <message>
        <source>Keep the inaccessible states of a DFA.</source>
        <translation>Conserva els estats inaccessibles d’un AFD.</translation>
    </message>
    <message>
        <source>Remove inaccessible and dead states.</source>
        <translation>Elimina els estats inaccessibles i els morts.</translation>
    </message>
    <message>
        <source>Send the missing moves to a dead state.</source>
        <translation>Envia les transicions que falten a un estat mort.</translation>
    </message>
    <message>
        <source>Accept the words that A rejects.</source>
        <translation>Accepta els mots que A rebutja.</translation>
    </message>
    <message>
        <source>Accept the words of A backwards.</source>
        <translation>Accepta els mots de A revessats.</translation>
    </message>
    <message>
        <source>Accept any number of words of A in a row.</source>
        <translation>Accepta qualsevol nombre de mots de A seguits.</translation>
    </message>
    <message>
        <source>Accept one or more words of A in a row.</source>
        <translation>Accepta un o més mots de A seguits.</translation>
    </message>
    <message>
        <source>Accept N words of A in a row.</source>
        <translation>Accepta N mots de A seguits.</translation>
    </message>
    <message>
        <source>Accept the words of either.</source>
        <translation>Accepta els mots de qualsevol dels dos.</translation>
    </message>
    <message>
        <source>product (default), or lambda for a new initial state with λ-moves.</source>
        <translation>product (per defecte), o lambda per a un estat inicial nou amb λ-transicions.</translation>
    </message>
    <message>
        <source>Accept the words of both.</source>
        <translation>Accepta els mots comuns a tots dos.</translation>
    </message>
    <message>
        <source>Accept the words of A that B rejects.</source>
        <translation>Accepta els mots de A que B rebutja.</translation>
    </message>
    <message>
        <source>Accept a word of A followed by a word of B.</source>
        <translation>Accepta un mot de A seguit d’un mot de B.</translation>
    </message>
    <message>
        <source>This is too large to work step by step, so --order was not followed.</source>
        <translation>Això és massa gran per a resoldre-ho pas a pas, de manera que no s’ha seguit --order.</translation>
    </message>
    <message>
        <source>--%1 does not go with the format “%2”.</source>
        <translation>--%1 no és compatible amb el format «%2».</translation>
    </message>
    <message>
        <source>--order makes an expression, and --linear and --notation make a grammar. Choose one.</source>
        <translation>--order genera una expressió, i --linear i --notation generen una gramàtica. Trieu una de les dues coses.</translation>
    </message>
    <message>
        <source>An automaton has steps only on its way to an expression or a grammar. Add --to regex or --to grammar.</source>
        <translation>Un autòmat només té passos quan es converteix en expressió o en gramàtica. Afegiu --to regex o --to grammar.</translation>
    </message>
    <message>
        <source>Write the same language in another format.</source>
        <translation>Escriu el mateix llenguatge en un altre format.</translation>
    </message>
    <message>
        <source>Keep an expression or a grammar as one in a Quintuple or JFLAP file.</source>
        <translation>Conserva una expressió o una gramàtica com a tal en un fitxer del Quintuple o del JFLAP.</translation>
    </message>
    <message>
        <source>Make an expression, eliminating these states first.</source>
        <translation>Genera una expressió eliminant primer aquests estats.</translation>
    </message>
    <message>
        <source>Make a linear grammar: right or left.</source>
        <translation>Genera una gramàtica lineal per la dreta (right) o per l’esquerra (left).</translation>
    </message>
    <message>
        <source>Write a grammar as arrows or bnf.</source>
        <translation>Escriu la gramàtica amb fletxes (arrows) o en bnf.</translation>
    </message>
    <message>
        <source>Shorten an expression by the laws of algebra.</source>
        <translation>Escurça una expressió amb les lleis de l’àlgebra.</translation>
    </message>
    <message>
        <source>The name “%1” does not tell a format. Add --report with text, csv, json or html.</source>
        <translation>El nom «%1» no indica cap format. Afegiu --report amb text, csv, json o html.</translation>
    </message>
    <message>
        <source>There is no such file or folder.</source>
        <translation>No existeix aquest fitxer o carpeta.</translation>
    </message>
    <message>
        <source>There are no files to grade.</source>
        <translation>No hi ha cap fitxer per corregir.</translation>
    </message>
    <message>
        <source>--agreement-length can be at most %1.</source>
        <translation>--agreement-length pot ser %1 com a màxim.</translation>
    </message>
    <message>
        <source>Grade files and folders against a language or an exercise.</source>
        <translation>Corregeix fitxers i carpetes segons un llenguatge o un exercici.</translation>
    </message>
    <message>
        <source>Ask for dfa, complete, minimal, states=N, automaton, expression or grammar.</source>
        <translation>Exigeix dfa, complete, minimal, states=N, automaton, expression o grammar.</translation>
    </message>
    <message>
        <source>Measure agreement on the words up to this length (default 8).</source>
        <translation>Mesura la coincidència amb els mots de fins a aquesta longitud (per defecte, 8).</translation>
    </message>
    <message>
        <source>Write the report as text (default), csv, json or html.</source>
        <translation>Escriu l’informe com a text (per defecte), csv, json o html.</translation>
    </message>
    <message>
        <source>Type %1: %2.</source>
        <translation>Tipus %1: %2.</translation>
    </message>
    <message>
        <source>Rule %1, %2, bars type %3: %4.</source>
        <translation>La regla %1, %2, impedeix el tipus %3: %4.</translation>
    </message>
    <message>
        <source>Useless: %1.</source>
        <translation>Inútils: %1.</translation>
    </message>
    <message>
        <source>A derivation is --leftmost or --rightmost, not both.</source>
        <translation>Una derivació és --leftmost o --rightmost, no totes dues coses.</translation>
    </message>
    <message>
        <source>“%1” is not a terminal of the grammar.</source>
        <translation>«%1» no és un terminal de la gramàtica.</translation>
    </message>
    <message>
        <source>The word does not derive from the start symbol.</source>
        <translation>El mot no es deriva del símbol inicial.</translation>
    </message>
    <message>
        <source>Undecided: the grammar is unrestricted, and a bounded search found no derivation.</source>
        <translation>No s’ha pogut decidir: la gramàtica no té restriccions i una cerca fitada no ha trobat cap derivació.</translation>
    </message>
    <message>
        <source>No word of length %1 or less has two trees.</source>
        <translation>Cap mot de longitud %1 o menys no té dos arbres.</translation>
    </message>
    <message>
        <source>%1 has two trees.</source>
        <translation>%1 té dos arbres.</translation>
    </message>
    <message>
        <source>Give a grammar’s Chomsky type, and the rules that bar the next.</source>
        <translation>Dona el tipus de Chomsky d’una gramàtica i les regles que impedeixen el següent.</translation>
    </message>
    <message>
        <source>modern (default) or strict.</source>
        <translation>modern (per defecte) o strict.</translation>
    </message>
    <message>
        <source>Derive a word from a grammar.</source>
        <translation>Deriva un mot amb una gramàtica.</translation>
    </message>
    <message>
        <source>Rewrite the leftmost nonterminal first (default).</source>
        <translation>Reescriu primer el no terminal de més a l’esquerra (per defecte).</translation>
    </message>
    <message>
        <source>Rewrite the rightmost nonterminal first.</source>
        <translation>Reescriu primer el no terminal de més a la dreta.</translation>
    </message>
    <message>
        <source>Find the shortest word with two trees, or two parses of an expression.</source>
        <translation>Cerca el mot més curt amb dos arbres, o amb dues anàlisis en una expressió.</translation>
    </message>
    <message>
        <source>Search up to this length (default 8).</source>
        <translation>Cerca fins a aquesta longitud (per defecte, 8).</translation>
    </message>
    <message>
        <source>This is too large to show step by step, so only the outcome is printed.</source>
        <translation>Això és massa gran per a mostrar-ho pas a pas, de manera que només se n’escriu el resultat.</translation>
    </message>
    <message>
        <source>There is no end to these words, so the first %1 are listed. See --limit and --max-length.</source>
        <translation>Hi ha infinits mots, de manera que se’n llisten els %1 primers. Vegeu --limit i --max-length.</translation>
    </message>
    <message>
        <source>There may be more words than these. See --limit and --max-length.</source>
        <translation>Pot ser que hi hagi més mots. Vegeu --limit i --max-length.</translation>
    </message>
    <message>
        <source>The grammar is unrestricted, so the search may have missed some words.</source>
        <translation>La gramàtica no té restriccions, de manera que la cerca pot haver passat per alt alguns mots.</translation>
    </message>
    <message>
        <source>Say whether both accept the same words, or give the shortest that differs.</source>
        <translation>Diu si tots dos accepten els mateixos mots, o dona el més curt en què difereixen.</translation>
    </message>
    <message>
        <source>Say whether B accepts every word of A, or give the shortest that it does not.</source>
        <translation>Diu si B accepta tots els mots de A, o dona el més curt que no accepta.</translation>
    </message>
    <message>
        <source>List the accepted words, shortest first.</source>
        <translation>Llista els mots acceptats, començant pels més curts.</translation>
    </message>
    <message>
        <source>Stop after this many words.</source>
        <translation>S’atura després d’aquest nombre de mots.</translation>
    </message>
    <message>
        <source>Stop after the words of this length.</source>
        <translation>S’atura després dels mots d’aquesta longitud.</translation>
    </message>
    <message>
        <source>List the rejected words instead.</source>
        <translation>Llista els mots rebutjats en lloc dels acceptats.</translation>
    </message>
    <message>
        <source>Count the accepted words of a length, exactly.</source>
        <translation>Compta exactament els mots acceptats d’una longitud.</translation>
    </message>
    <message>
        <source>Read + in an expression as auto (default), union or repeat.</source>
        <translation>Llegeix el + d’una expressió com a auto (per defecte), union o repeat.</translation>
    </message>
    <message>
        <source>Print union in an expression as plus (default) or bar.</source>
        <translation>Escriu la unió d’una expressió com a plus (per defecte) o bar.</translation>
    </message>
    <message>
        <source>Write the result in this format, and not as a table or plain text.</source>
        <translation>Escriu el resultat en aquest format, i no com a taula o text pla.</translation>
    </message>
    <message>
        <source>Name the picture with -o, and end its name in .svg, .png, .pdf or .tex.</source>
        <translation>Indiqueu amb -o el nom de la imatge, acabat en .svg, .png, .pdf o .tex.</translation>
    </message>
    <message>
        <source>--scale takes a number from 0.1 to 16.</source>
        <translation>--scale necessita un nombre entre 0.1 i 16.</translation>
    </message>
    <message>
        <source>Draw the diagram as SVG, PNG, PDF or TikZ. It needs no display.</source>
        <translation>Dibuixa el diagrama en SVG, PNG, PDF o TikZ. No necessita pantalla.</translation>
    </message>
    <message>
        <source>The picture: .svg, .png, .pdf or .tex.</source>
        <translation>La imatge: .svg, .png, .pdf o .tex.</translation>
    </message>
    <message>
        <source>diagram (default), table, tree (of an expression) or syntax (of an expression or a grammar).</source>
        <translation>diagram (per defecte), table, tree (d’una expressió) o syntax (d’una expressió o una gramàtica).</translation>
    </message>
    <message>
        <source>Pixels of a PNG for each of the screen’s (default 2).</source>
        <translation>Píxels del PNG per cada píxel de pantalla (per defecte, 2).</translation>
    </message>
    <message>
        <source>No white background in a PNG or an SVG.</source>
        <translation>Sense fons blanc en un PNG o un SVG.</translation>
    </message>
    <message>
        <source>A diagram can have at most %1 states and %2 transitions.</source>
        <translation>Un diagrama pot tenir com a màxim %1 estats i %2 transicions.</translation>
    </message>
    <message>
        <source>This picture has no LaTeX form. Export it as PDF, and include that.</source>
        <translation>Aquesta imatge no té versió en LaTeX. Exporteu-la com a PDF i incloeu aquest fitxer.</translation>
    </message>
    <message>
        <source>The picture is too large for a PNG at this scale. Lower the scale, or use SVG or PDF.</source>
        <translation>A aquesta escala, la imatge és massa gran per a un PNG. Reduïu l’escala, o feu servir SVG o PDF.</translation>
    </message>
    <message>
        <source>There is nothing to draw.</source>
        <translation>No hi ha res per dibuixar.</translation>
    </message>
    <message>
        <source>The printer cannot be used.</source>
        <translation>No es pot fer servir la impressora.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inici</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Enrere</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Endavant</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Final</translation>
    </message>
    <message>
        <source>All the steps as text</source>
        <translation>Tots els passos en text</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Only an expression has a syntax tree.</source>
        <translation>Només les expressions tenen arbre sintàctic.</translation>
    </message>
    <message>
        <source>Only an expression or a grammar has a syntax diagram.</source>
        <translation>Només les expressions i les gramàtiques tenen diagrama sintàctic.</translation>
    </message>
    <message>
        <source>This is empty, or too large to draw.</source>
        <translation>Això és buit, o massa gran per a dibuixar-ho.</translation>
    </message>
    <message>
        <source>The words appear here as you type.</source>
        <translation>Els mots apareixen aquí a mesura que escriviu.</translation>
    </message>
    <message>
        <source>%1, DFA</source>
        <translation>%1, AFD</translation>
    </message>
    <message>
        <source>%1, minimal</source>
        <translation>%1, mínim</translation>
    </message>
    <message>
        <source>%1, no empty moves</source>
        <translation>%1, sense transicions buides</translation>
    </message>
    <message>
        <source>%1, complete</source>
        <translation>%1, complet</translation>
    </message>
    <message>
        <source>%1, trimmed</source>
        <translation>%1, podat</translation>
    </message>
    <message>
        <source>%1, complement</source>
        <translation>%1, complementari</translation>
    </message>
    <message>
        <source>%1, reversed</source>
        <translation>%1, revessat</translation>
    </message>
    <message>
        <source>%1, star</source>
        <translation>%1, estrella</translation>
    </message>
    <message>
        <source>%1, plus</source>
        <translation>%1, tancament positiu</translation>
    </message>
    <message>
        <source>%1, power %3</source>
        <translation>%1, potència %3</translation>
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
        <translation>%1, autòmat</translation>
    </message>
    <message>
        <source>%1, expression</source>
        <translation>%1, expressió</translation>
    </message>
    <message>
        <source>%1, simplified</source>
        <translation>%1, simplificada</translation>
    </message>
    <message>
        <source>%1, grammar</source>
        <translation>%1, gramàtica</translation>
    </message>
    <message>
        <source>First: %1  ·  Second: %2</source>
        <translation>Primer: %1  ·  Segon: %2</translation>
    </message>
    <message>
        <source>All subsets</source>
        <translation>Tots els subconjunts</translation>
    </message>
    <message>
        <source>Keep inaccessible</source>
        <translation>Conserva inaccessibles</translation>
    </message>
    <message>
        <source>Closure after the symbol too</source>
        <translation>Tancament també després</translation>
    </message>
    <message>
        <source>Dead state</source>
        <translation>Estat mort</translation>
    </message>
    <message>
        <source>Rename A, B, C</source>
        <translation>Noms A, B, C</translation>
    </message>
    <message>
        <source>Nothing is written yet.</source>
        <translation>Encara no hi ha res escrit.</translation>
    </message>
    <message>
        <source>The text has a mistake.</source>
        <translation>El text té un error.</translation>
    </message>
    <message>
        <source>The text is longer than the limit of %1 MB for an expression or a grammar.</source>
        <translation>El text supera el límit de mida (%1 MB) d’una expressió o una gramàtica.</translation>
    </message>
    <message>
        <source>This line has too many fields. A transition is a source, a target, a symbol, perhaps the symbol again, and perhaps a weight.</source>
        <translation>Aquesta línia té massa camps. Una transició és un origen, una destinació, un símbol, potser el símbol un altre cop i potser un pes.</translation>
    </message>
    <message>
        <source>“%1” is not a weight. A line is an accepting state with an optional weight, or a source, a target and a symbol.</source>
        <translation>«%1» no és un pes. Una línia és un estat acceptador amb un pes opcional, o bé un origen, una destinació i un símbol.</translation>
    </message>
    <message>
        <source>“%1” is not a weight.</source>
        <translation>«%1» no és un pes.</translation>
    </message>
    <message>
        <source>A finite automaton has no weights, so “%1” and the others are left out.</source>
        <translation>Un autòmat finit no té pesos, de manera que s’ometen «%1» i els altres.</translation>
    </message>
    <message>
        <source>A second automaton begins here. Put each in a file of its own.</source>
        <translation>Aquí comença un segon autòmat. Poseu-ne cada un en un fitxer a part.</translation>
    </message>
    <message>
        <source>“%1” is not a state. In AT&amp;T text, states are whole numbers from 0 to %2.</source>
        <translation>«%1» no és un estat. En el text AT&amp;T, els estats són nombres enters de 0 a %2.</translation>
    </message>
    <message>
        <source>“%1” stands for any symbol outside the alphabet. List the symbols instead.</source>
        <translation>«%1» representa qualsevol símbol de fora de l’alfabet. En lloc d’això, enumereu els símbols.</translation>
    </message>
    <message>
        <source>This transition reads “%1” and writes “%2”, so the file holds a transducer. Project it onto one side first.</source>
        <translation>Aquesta transició llegeix «%1» i escriu «%2», de manera que el fitxer conté un transductor. Projecteu-lo primer sobre un dels costats.</translation>
    </message>
    <message>
        <source>AT&amp;T text cannot hold a rejecting state without transitions, so those are left out.</source>
        <translation>El text AT&amp;T no admet estats no acceptadors sense transicions, de manera que s’ometen.</translation>
    </message>
    <message>
        <source>AT&amp;T text has no declared alphabet, so what no transition reads is left out: %1.</source>
        <translation>El text AT&amp;T no declara l’alfabet, de manera que s’omet el que no llegeix cap transició: %1.</translation>
    </message>
    <message>
        <source>AT&amp;T text cannot show that there is no initial state: state 0 will be read as initial.</source>
        <translation>El text AT&amp;T no pot indicar que no hi ha estat inicial: l’estat 0 es llegirà com a inicial.</translation>
    </message>
    <message>
        <source>AT&amp;T text has one initial state, so a new one leads to the %1 here by λ-moves.</source>
        <translation>El text AT&amp;T té un sol estat inicial, de manera que un de nou porta amb λ-transicions als %1 que hi ha.</translation>
    </message>
    <message>
        <source>There is no range from “%1” to “%2”.</source>
        <translation>No hi ha cap interval entre «%1» i «%2».</translation>
    </message>
    <message>
        <source>This Automatarium project holds a pushdown automaton, which Quintuple does not open.</source>
        <translation>Aquest projecte de l’Automatarium conté un autòmat amb pila, i el Quintuple no n’obre.</translation>
    </message>
    <message>
        <source>This Automatarium project holds a Turing machine, which Quintuple does not open.</source>
        <translation>Aquest projecte de l’Automatarium conté una màquina de Turing, i el Quintuple no n’obre.</translation>
    </message>
    <message>
        <source>This Automatarium project is of the type “%1”, which Quintuple does not open.</source>
        <translation>Aquest projecte de l’Automatarium és del tipus «%1», que el Quintuple no obre.</translation>
    </message>
    <message>
        <source>“%1” was read as any other of the symbols that the file names. Automatarium takes any other character.</source>
        <translation>«%1» s’ha llegit com qualsevol altre dels símbols que apareixen al fitxer. L’Automatarium hi admet qualsevol altre caràcter.</translation>
    </message>
    <message>
        <source>As in Automatarium, each character of “%1” was read as a symbol, the comma too.</source>
        <translation>Com a l’Automatarium, cada caràcter de l’etiqueta «%1» s’ha llegit com un símbol, també la coma.</translation>
    </message>
    <message>
        <source>As in Automatarium, “%1” was read as input. Only an empty label is the empty word there.</source>
        <translation>Com a l’Automatarium, «%1» s’ha llegit com a entrada. Allà només una etiqueta buida és el mot buit.</translation>
    </message>
    <message>
        <source>A second graph starts here. Give each automaton a file of its own.</source>
        <translation>Aquí comença un segon graf. Poseu cada autòmat en un fitxer a part.</translation>
    </message>
    <message>
        <source>The file ends in the middle of its graph. It may have been cut short.</source>
        <translation>El fitxer s’acaba a mig graf. Potser ha quedat tallat.</translation>
    </message>
    <message>
        <source>This is not valid DOT: “%1” was not expected here.</source>
        <translation>Això no és DOT vàlid: aquí no s’esperava «%1».</translation>
    </message>
    <message>
        <source>This graph has no arrows. An automaton is a “digraph”, with “-&gt;” between its states.</source>
        <translation>Aquest graf no té fletxes. Un autòmat és un «digraph», amb «-&gt;» entre els estats.</translation>
    </message>
    <message>
        <source>“%1” was read as one symbol. Put commas between symbols that are alternatives.</source>
        <translation>«%1» s’ha llegit com un sol símbol. Separeu amb comes els símbols que són alternatives.</translation>
    </message>
    <message>
        <source>The arrow from “%1” to “%2” has no label, and was read as a λ-move.</source>
        <translation>La fletxa que va de l’estat «%1» a «%2» no té etiqueta i s’ha llegit com una λ-transició.</translation>
    </message>
    <message>
        <source>“%1” was read as any of the symbols that the file names.</source>
        <translation>«%1» s’ha llegit com qualsevol dels símbols que apareixen al fitxer.</translation>
    </message>
    <message>
        <source>No arrow marks an initial state, so “%1” was taken for it.</source>
        <translation>Cap fletxa no marca l’estat inicial, de manera que s’ha pres «%1» com a inicial.</translation>
    </message>
    <message>
        <source>A name that starts with a digit needs quotes round it.</source>
        <translation>Un nom que comença per un dígit ha d’anar entre cometes.</translation>
    </message>
    <message>
        <source>This quotation mark is never closed.</source>
        <translation>Aquestes cometes no es tanquen enlloc.</translation>
    </message>
    <message>
        <source>This “%1” is never closed.</source>
        <translation>Aquest «%1» no es tanca enlloc.</translation>
    </message>
    <message>
        <source>Graph for Graphviz</source>
        <translation>Graf per al Graphviz</translation>
    </message>
    <message>
        <source>Automatarium project</source>
        <translation>Projecte de l’Automatarium</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>Expressió regular</translation>
    </message>
    <message>
        <source>Grammar</source>
        <translation>Gramàtica</translation>
    </message>
    <message>
        <source>List of words</source>
        <translation>Llista de mots</translation>
    </message>
    <message>
        <source>AT&amp;T text for foma and OpenFst</source>
        <translation>Text AT&amp;T per al foma i l’OpenFst</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Quintuple reads the format “%1”, but does not write it.</source>
        <translation>El Quintuple llegeix el format «%1», però no l’escriu.</translation>
    </message>
    <message>
        <source>This format does not hold an exercise, so only its reference is written.</source>
        <translation>Aquest format no admet exercicis, de manera que només se n’escriu la referència.</translation>
    </message>
    <message>
        <source>The label “%1” was read as it stands. JFLAP 7 takes “[” to start a range.</source>
        <translation>L’etiqueta «%1» s’ha llegit tal com és. El JFLAP 7 entén que «[» comença un interval.</translation>
    </message>
    <message>
        <source>In the expression %1, at character %2: %3</source>
        <translation>A l’expressió %1, al caràcter %2: %3</translation>
    </message>
    <message>
        <source>The file defines XML entities. They are not expanded, so each use of one was read as plain text.</source>
        <translation>El fitxer defineix entitats XML. No s’expandeixen, de manera que cada ús s’ha llegit com a text pla.</translation>
    </message>
    <message>
        <source>Spaces were left out. JFLAP 7 reads each as a symbol.</source>
        <translation>S’han omès els espais. El JFLAP 7 en llegeix cada un com un símbol.</translation>
    </message>
    <message>
        <source>This JFLAP grammar has no rules.</source>
        <translation>Aquesta gramàtica del JFLAP no té regles.</translation>
    </message>
    <message>
        <source>A typed λ was read as the empty word. JFLAP 7 reads it as a terminal.</source>
        <translation>Una λ escrita s’ha llegit com el mot buit. El JFLAP 7 la llegeix com un terminal.</translation>
    </message>
    <message>
        <source>As in JFLAP, “%1” was read as a symbol and not as an operator.</source>
        <translation>Com al JFLAP, «%1» s’ha llegit com un símbol i no com un operador.</translation>
    </message>
    <message>
        <source>The left side “%1” has no variable.</source>
        <translation>La part esquerra «%1» no té cap variable.</translation>
    </message>
    <message>
        <source>The first rule’s left side, “%1”, is the start symbol, so it must be one variable.</source>
        <translation>La part esquerra de la primera regla, «%1», és el símbol inicial i, per tant, ha de ser una sola variable.</translation>
    </message>
    <message>
        <source>JFLAP names each nonterminal by one capital, and this grammar has too many.</source>
        <translation>El JFLAP anomena cada no terminal amb una sola majúscula, i aquesta gramàtica en té massa.</translation>
    </message>
    <message>
        <source>JFLAP names each nonterminal by one capital, so names change: %1.</source>
        <translation>El JFLAP anomena cada no terminal amb una sola majúscula, de manera que canvien noms: %1.</translation>
    </message>
    <message>
        <source>A JFLAP grammar cannot have the terminal “%1”: capitals are variables there, and λ or a space is no symbol.</source>
        <translation>Una gramàtica del JFLAP no pot tenir el terminal «%1»: les majúscules hi són variables, i ni λ ni l’espai no hi són símbols.</translation>
    </message>
    <message>
        <source>JFLAP’s expressions cannot spell this one, so the file holds its automaton.</source>
        <translation>Aquesta expressió no es pot escriure amb la sintaxi del JFLAP, de manera que el fitxer en conté l’autòmat.</translation>
    </message>
    <message>
        <source>%1 So the file holds the grammar’s automaton.</source>
        <translation>%1 Per això el fitxer conté l’autòmat de la gramàtica.</translation>
    </message>
    <message>
        <source>“plus” must be auto, union or repeat.</source>
        <translation>«plus» ha de ser auto, union o repeat.</translation>
    </message>
    <message>
        <source>An exercise cannot hold another exercise.</source>
        <translation>Un exercici no pot contenir un altre exercici.</translation>
    </message>
    <message>
        <source>This object has more than the limit of %1 keys.</source>
        <translation>Aquest objecte supera el límit de claus (%1).</translation>
    </message>
    <message>
        <source>This line is no row of the table, and was left out.</source>
        <translation>Aquesta línia no és cap fila de la taula i s’ha omès.</translation>
    </message>
    <message>
        <source>The header of symbols is missing: this line is a state’s row already.</source>
        <translation>Falta la capçalera de símbols: aquesta línia ja és la fila d’un estat.</translation>
    </message>
    <message>
        <source>This line was read as the header of symbols. If it is the row of “%1”, add a header above it.</source>
        <translation>Aquesta línia s’ha llegit com la capçalera de símbols. Si és la fila de l’estat «%1», afegiu-hi una capçalera al damunt.</translation>
    </message>
    <message>
        <source>The column “%1” was read as a yes or no for each state. Put it in quotes if it is a symbol.</source>
        <translation>La columna «%1» s’ha llegit com un sí o un no per a cada estat. Poseu-ne el nom entre cometes si és un símbol.</translation>
    </message>
    <message>
        <source>“%1” was read as one symbol, spaces and all.</source>
        <translation>«%1» s’ha llegit com un sol símbol, espais inclosos.</translation>
    </message>
    <message>
        <source>The rows have no cells under the header’s symbols.</source>
        <translation>Les files no tenen cel·les sota els símbols de la capçalera.</translation>
    </message>
    <message>
        <source>This line is no row of the table. Mark the initial state with → and the accepting ones with *, before their names.</source>
        <translation>Aquesta línia no és cap fila de la taula. Marqueu l’estat inicial amb → i els acceptadors amb *, davant del nom.</translation>
    </message>
    <message>
        <source>This word has a space in it, so in every line spaces part the symbols, and what stands between them is one symbol.</source>
        <translation>Aquest mot conté un espai, de manera que a totes les línies els espais separen els símbols, i el que hi ha entremig és un sol símbol.</translation>
    </message>
    <message>
        <source>A comma or semicolon in this word was read as a symbol. Give each word a line of its own, or put braces round the set.</source>
        <translation>Una coma o un punt i coma d’aquest mot s’ha llegit com un símbol. Escriviu cada mot en una línia, o poseu el conjunt entre claus.</translation>
    </message>
    <message>
        <source>The language is infinite, so its words cannot all be listed.</source>
        <translation>El llenguatge és infinit, de manera que no se’n poden llistar tots els mots.</translation>
    </message>
    <message>
        <source>The folder cannot be listed.</source>
        <translation>No es pot llistar la carpeta.</translation>
    </message>
    <message>
        <source>This is not an ordinary file.</source>
        <translation>Això no és un fitxer ordinari.</translation>
    </message>
    <message>
        <source>Grading against %1</source>
        <translation>Correcció segons %1</translation>
    </message>
    <message>
        <source>Required: %1</source>
        <translation>Requisits: %1</translation>
    </message>
    <message>
        <source>Agreement is the share of the words of length up to %1 that get the right verdict.</source>
        <translation>La coincidència és la proporció dels mots de longitud %1 o menys que reben el veredicte correcte.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referència</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fitxer</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Veredicte</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motiu</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Estats</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>Coincidència</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grup</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Avís: %1</translation>
    </message>
    <message>
        <source>Group %1: %2 files with the same wrong language</source>
        <translation>Grup %1: %2 fitxers amb el mateix llenguatge incorrecte</translation>
    </message>
    <message>
        <source>%1. The first is shown.</source>
        <translation>%1. Se’n mostra el primer.</translation>
    </message>
    <message>
        <source>It is too large to show.</source>
        <translation>És massa gran per a mostrar-lo.</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>Correcte</translation>
    </message>
    <message>
        <source>Wrong</source>
        <translation>Incorrecte</translation>
    </message>
    <message>
        <source>Unmet</source>
        <translation>No compleix</translation>
    </message>
    <message>
        <source>Invalid</source>
        <translation>No vàlid</translation>
    </message>
    <message>
        <source>Too large</source>
        <translation>Massa gran</translation>
    </message>
    <message>
        <source>It accepts %1, which it should reject.</source>
        <translation>Accepta %1, i l’hauria de rebutjar.</translation>
    </message>
    <message>
        <source>It rejects %1, which it should accept.</source>
        <translation>Rebutja %1, i l’hauria d’acceptar.</translation>
    </message>
    <message>
        <source>This is an exercise, not an answer to one.</source>
        <translation>Això és un exercici, no una resposta.</translation>
    </message>
    <message>
        <source>Group %1.</source>
        <translation>Grup %1.</translation>
    </message>
    <message>
        <source>The percentage is the agreement on the words of length up to %1.</source>
        <translation>El percentatge és la coincidència en els mots de longitud %1 o menys.</translation>
    </message>
    <message>
        <source>Files: %1</source>
        <translation>Fitxers: %1</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Línia %1: %2</translation>
    </message>
    <message>
        <source>It is not a regular expression.</source>
        <translation>No és una expressió regular.</translation>
    </message>
    <message>
        <source>It is not a regular grammar.</source>
        <translation>No és una gramàtica regular.</translation>
    </message>
    <message>
        <source>It is not an automaton.</source>
        <translation>No és un autòmat.</translation>
    </message>
    <message>
        <source>It is not a minimal DFA: %1.</source>
        <translation>No és un AFD mínim: %1.</translation>
    </message>
    <message>
        <source>It is not minimal: no word leads to %1.</source>
        <translation>No és mínim: cap mot no porta a %1.</translation>
    </message>
    <message>
        <source>It is not minimal: %1 is dead, and a DFA that leaves moves out needs no dead state.</source>
        <translation>No és mínim: %1 és un estat mort, i un AFD que omet transicions no en necessita cap.</translation>
    </message>
    <message>
        <source>It is not minimal: no word tells %1 and %2 apart.</source>
        <translation>No és mínim: cap mot no distingeix %1 i %2.</translation>
    </message>
    <message>
        <source>It is not a DFA: %1.</source>
        <translation>No és un AFD: %1.</translation>
    </message>
    <message>
        <source>It is not complete: %1.</source>
        <translation>No és complet: %1.</translation>
    </message>
    <message>
        <source>It has %1 states, and the limit is %2.</source>
        <translation>El nombre d’estats és %1, i el límit és %2.</translation>
    </message>
    <message>
        <source>“%1” needs a number of states, as in states=4.</source>
        <translation>«%1» necessita un nombre d’estats, com ara states=4.</translation>
    </message>
    <message>
        <source>“%1” is not a requirement. Choose from: %2.</source>
        <translation>«%1» no és un requisit. Trieu entre: %2.</translation>
    </message>
    <message>
        <source>No answer can meet both “%1” and “%2”.</source>
        <translation>Cap resposta no pot complir alhora «%1» i «%2».</translation>
    </message>
    <message>
        <source>Automaton</source>
        <translation>Autòmat</translation>
    </message>
    <message>
        <source>Minimal</source>
        <translation>Mínim</translation>
    </message>
    <message>
        <source>Regular grammar</source>
        <translation>Gramàtica regular</translation>
    </message>
    <message>
        <source>One state</source>
        <translation>Un sol estat</translation>
    </message>
    <message>
        <source>At most %1 states</source>
        <translation>Com a màxim %1 estats</translation>
    </message>
    <message>
        <source>its left side is not a single nonterminal</source>
        <translation>la part esquerra no és un sol no terminal</translation>
    </message>
    <message>
        <source>only the start symbol may have a λ-rule</source>
        <translation>només el símbol inicial pot tenir una λ-regla</translation>
    </message>
    <message>
        <source>the start symbol may have a λ-rule only if it is on no right side</source>
        <translation>el símbol inicial només pot tenir una λ-regla si no apareix en cap part dreta</translation>
    </message>
    <message>
        <source>its right side is shorter than its left</source>
        <translation>la part dreta és més curta que l’esquerra</translation>
    </message>
    <message>
        <source>it does not rewrite one nonterminal and keep what stands on both sides of it</source>
        <translation>no reescriu un sol no terminal conservant el que té a banda i banda</translation>
    </message>
    <message>
        <source>its right side has more than one nonterminal</source>
        <translation>la part dreta té més d’un no terminal</translation>
    </message>
    <message>
        <source>its nonterminal stands between terminals</source>
        <translation>té el no terminal entre terminals</translation>
    </message>
    <message>
        <source>its nonterminal is at the right end, and other rules have theirs at the left</source>
        <translation>té el no terminal a l’extrem dret, i altres regles el tenen a l’esquerre</translation>
    </message>
    <message>
        <source>its nonterminal is at the left end, and other rules have theirs at the right</source>
        <translation>té el no terminal a l’extrem esquerre, i altres regles el tenen al dret</translation>
    </message>
    <message>
        <source>its right side does not have exactly one terminal</source>
        <translation>la part dreta no té exactament un terminal</translation>
    </message>
    <message>
        <source>regular</source>
        <translation>regular</translation>
    </message>
    <message>
        <source>context-free</source>
        <translation>incontextual</translation>
    </message>
    <message>
        <source>context-sensitive</source>
        <translation>sensible al context</translation>
    </message>
    <message>
        <source>unrestricted</source>
        <translation>sense restriccions</translation>
    </message>
    <message>
        <source>There is no rule yet. A rule looks like S -&gt; aSb | λ.</source>
        <translation>Encara no hi ha cap regla. Una regla s’escriu així: S -&gt; aSb | λ.</translation>
    </message>
    <message>
        <source>This line has no arrow. A rule looks like S -&gt; aSb | λ.</source>
        <translation>Aquesta línia no té fletxa. Una regla s’escriu així: S -&gt; aSb | λ.</translation>
    </message>
    <message>
        <source>This line goes on with a rule, but there is none before it.</source>
        <translation>Aquesta línia continua una regla, però no n’hi ha cap abans.</translation>
    </message>
    <message>
        <source>This is a second arrow. Give each rule a line of its own, or put the arrow in quotes.</source>
        <translation>Això és una segona fletxa. Escriviu cada regla en una línia, o poseu la fletxa entre cometes.</translation>
    </message>
    <message>
        <source>The left side of a rule needs a nonterminal: a capital, or a &lt;name&gt;.</source>
        <translation>La part esquerra d’una regla necessita un no terminal: una majúscula o un &lt;nom&gt;.</translation>
    </message>
    <message>
        <source>The first rule’s left side is the start symbol, so it must be one nonterminal. Write a long name as &lt;name&gt;.</source>
        <translation>La part esquerra de la primera regla és el símbol inicial i, per tant, ha de ser un sol no terminal. Escriviu els noms llargs com a &lt;nom&gt;.</translation>
    </message>
    <message>
        <source>This alternative was read as the empty word. Write λ to say so.</source>
        <translation>Aquesta alternativa s’ha llegit com el mot buit. Escriviu λ per a fer-ho explícit.</translation>
    </message>
    <message>
        <source>“%1” was read as a terminal. Write λ for the empty word, or put the terminal in quotes.</source>
        <translation>«%1» s’ha llegit com un terminal. Escriviu λ per al mot buit, o poseu el terminal entre cometes.</translation>
    </message>
    <message>
        <source>This needs a grammar that is regular in form. The rule %1 is in the way: %2.</source>
        <translation>Cal una gramàtica de forma regular. La regla %1 ho impedeix: %2.</translation>
    </message>
    <message>
        <source>This needs a context-free grammar. The rule %1 is in the way: %2.</source>
        <translation>Cal una gramàtica incontextual. La regla %1 ho impedeix: %2.</translation>
    </message>
    <message>
        <source>The word derives in one step.</source>
        <translation>El mot es deriva en un pas.</translation>
    </message>
    <message>
        <source>The word derives in %1 steps.</source>
        <translation>El mot es deriva en %1 passos.</translation>
    </message>
    <message>
        <source>Type a pair, such as (%1, %2).</source>
        <translation>Escriviu un parell, com ara (%1, %2).</translation>
    </message>
    <message>
        <source>The first automaton has no state named “%1”.</source>
        <translation>El primer autòmat no té cap estat anomenat «%1».</translation>
    </message>
    <message>
        <source>The second automaton has no state named “%1”.</source>
        <translation>El segon autòmat no té cap estat anomenat «%1».</translation>
    </message>
    <message>
        <source>Type yes or no, or just its first letter.</source>
        <translation>Escriviu sí o no, o només la primera lletra.</translation>
    </message>
    <message>
        <source>Type the round that tells them apart, or just x. Type = if they are equivalent.</source>
        <translation>Escriviu la ronda que els distingeix, o només x. Escriviu = si són equivalents.</translation>
    </message>
    <message>
        <source>First steps</source>
        <translation>Primers passos</translation>
    </message>
    <message>
        <source>Easy</source>
        <translation>Fàcil</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Mitjà</translation>
    </message>
    <message>
        <source>Hard</source>
        <translation>Difícil</translation>
    </message>
    <message>
        <source>One word</source>
        <translation>Un sol mot</translation>
    </message>
    <message>
        <source>Draw an automaton that accepts the word ab and no other.</source>
        <translation>Dibuixeu un autòmat que accepti el mot ab i cap altre.</translation>
    </message>
    <message>
        <source>Every word</source>
        <translation>Tots els mots</translation>
    </message>
    <message>
        <source>Draw a DFA with one state that accepts every word, the empty one too.</source>
        <translation>Dibuixeu un AFD d’un sol estat que accepti tots els mots, també el buit.</translation>
    </message>
    <message>
        <source>The empty language</source>
        <translation>El llenguatge buit</translation>
    </message>
    <message>
        <source>Draw a complete DFA that accepts no word at all.</source>
        <translation>Dibuixeu un AFD complet que no accepti cap mot.</translation>
    </message>
    <message>
        <source>Only the empty word</source>
        <translation>Només el mot buit</translation>
    </message>
    <message>
        <source>Draw a complete DFA for {λ}: it accepts the empty word and nothing else.</source>
        <translation>Dibuixeu un AFD complet per a {λ}: accepta el mot buit i res més.</translation>
    </message>
    <message>
        <source>Starts with a</source>
        <translation>Comença amb a</translation>
    </message>
    <message>
        <source>Draw a DFA for the words whose first symbol is a.</source>
        <translation>Dibuixeu un AFD per als mots que tenen a com a primer símbol.</translation>
    </message>
    <message>
        <source>Length two</source>
        <translation>Longitud dos</translation>
    </message>
    <message>
        <source>Draw a DFA for the words of exactly two symbols.</source>
        <translation>Dibuixeu un AFD per als mots d’exactament dos símbols.</translation>
    </message>
    <message>
        <source>At most three symbols</source>
        <translation>Tres símbols com a màxim</translation>
    </message>
    <message>
        <source>Draw a complete DFA for the words of three symbols or fewer.</source>
        <translation>Dibuixeu un AFD complet per als mots de tres símbols o menys.</translation>
    </message>
    <message>
        <source>Ends in 1</source>
        <translation>Acaba en 1</translation>
    </message>
    <message>
        <source>Draw a DFA for the words whose last symbol is 1.</source>
        <translation>Dibuixeu un AFD per als mots que tenen 1 com a últim símbol.</translation>
    </message>
    <message>
        <source>Even length</source>
        <translation>Longitud parella</translation>
    </message>
    <message>
        <source>Draw a DFA for the words of even length. Zero is even.</source>
        <translation>Dibuixeu un AFD per als mots de longitud parella. El zero és parell.</translation>
    </message>
    <message>
        <source>An odd number of 1s</source>
        <translation>Un nombre senar d’uns</translation>
    </message>
    <message>
        <source>Draw a DFA for the words with an odd number of 1s.</source>
        <translation>Dibuixeu un AFD per als mots amb un nombre senar d’uns.</translation>
    </message>
    <message>
        <source>At least two a’s</source>
        <translation>Almenys dues a</translation>
    </message>
    <message>
        <source>Draw a DFA for the words in which a occurs twice or more, together or not.</source>
        <translation>Dibuixeu un AFD per als mots en què a apareix dues vegades o més, seguides o no.</translation>
    </message>
    <message>
        <source>Two to four symbols</source>
        <translation>De dos a quatre símbols</translation>
    </message>
    <message>
        <source>Draw a DFA for the words of two, three or four symbols.</source>
        <translation>Dibuixeu un AFD per als mots de dos, tres o quatre símbols.</translation>
    </message>
    <message>
        <source>Ends in ab</source>
        <translation>Acaba en ab</translation>
    </message>
    <message>
        <source>Draw a complete DFA for the words that end in ab.</source>
        <translation>Dibuixeu un AFD complet per als mots que acaben en ab.</translation>
    </message>
    <message>
        <source>Contains aba</source>
        <translation>Conté aba</translation>
    </message>
    <message>
        <source>Draw an automaton, deterministic or not, for the words that have aba somewhere in them.</source>
        <translation>Dibuixeu un autòmat, determinista o no, per als mots que contenen el submot aba.</translation>
    </message>
    <message>
        <source>Never 11</source>
        <translation>Mai 11</translation>
    </message>
    <message>
        <source>Draw a DFA for the words that never have two 1s in a row.</source>
        <translation>Dibuixeu un AFD per als mots que no tenen mai dos uns seguits.</translation>
    </message>
    <message>
        <source>Repair: even a’s</source>
        <translation>Reparació: nombre parell de a</translation>
    </message>
    <message>
        <source>This DFA is meant to accept the words with an even number of a’s. One move is wrong. Mend it.</source>
        <translation>Aquest AFD hauria d’acceptar els mots amb un nombre parell de a. Té una transició equivocada. Corregiu-la.</translation>
    </message>
    <message>
        <source>In alphabetical order</source>
        <translation>En ordre alfabètic</translation>
    </message>
    <message>
        <source>Draw an automaton with at most three states for any number of a’s, then of b’s, then of c’s.</source>
        <translation>Dibuixeu un autòmat de tres estats com a màxim per als mots amb un nombre qualsevol de a, després de b i després de c.</translation>
    </message>
    <message>
        <source>Expression: exactly one b</source>
        <translation>Expressió: exactament una b</translation>
    </message>
    <message>
        <source>Write a regular expression for the words with exactly one b.</source>
        <translation>Escriviu una expressió regular per als mots amb exactament una b.</translation>
    </message>
    <message>
        <source>Grammar: ends in b</source>
        <translation>Gramàtica: acaba en b</translation>
    </message>
    <message>
        <source>Write a regular grammar for the words whose last symbol is b.</source>
        <translation>Escriviu una gramàtica regular per als mots que tenen b com a últim símbol.</translation>
    </message>
    <message>
        <source>Even a’s and even b’s</source>
        <translation>Nombre parell de a i de b</translation>
    </message>
    <message>
        <source>Draw the minimal DFA for the words in which a and b each occur an even number of times.</source>
        <translation>Dibuixeu l’AFD mínim per als mots en què tant a com b apareixen un nombre parell de vegades.</translation>
    </message>
    <message>
        <source>Same at both ends</source>
        <translation>Extrems iguals</translation>
    </message>
    <message>
        <source>Draw a DFA for the words whose first and last symbols are the same. A word of one symbol counts, and the empty word does not.</source>
        <translation>Dibuixeu un AFD per als mots que comencen i acaben amb el mateix símbol. Els mots d’un sol símbol compten, i el mot buit no.</translation>
    </message>
    <message>
        <source>Contains 0110</source>
        <translation>Conté 0110</translation>
    </message>
    <message>
        <source>Draw a complete DFA for the words that have 0110 somewhere in them.</source>
        <translation>Dibuixeu un AFD complet per als mots que contenen el submot 0110.</translation>
    </message>
    <message>
        <source>Never aab</source>
        <translation>Mai aab</translation>
    </message>
    <message>
        <source>Draw a complete DFA for the words that do not have aab anywhere in them.</source>
        <translation>Dibuixeu un AFD complet per als mots que no contenen el submot aab.</translation>
    </message>
    <message>
        <source>Binary multiples of 4</source>
        <translation>Múltiples de 4 en binari</translation>
    </message>
    <message>
        <source>Draw a DFA for the binary numerals of the multiples of 4. Leading zeros are allowed, and the empty word is no numeral.</source>
        <translation>Dibuixeu un AFD per als múltiples de 4 escrits en binari. S’admeten zeros a l’esquerra, i el mot buit no representa cap nombre.</translation>
    </message>
    <message>
        <source>Binary multiples of 3</source>
        <translation>Múltiples de 3 en binari</translation>
    </message>
    <message>
        <source>Draw a DFA for the binary numerals of the multiples of 3. Leading zeros are allowed, and the empty word counts as zero.</source>
        <translation>Dibuixeu un AFD per als múltiples de 3 escrits en binari. S’admeten zeros a l’esquerra, i el mot buit compta com a zero.</translation>
    </message>
    <message>
        <source>Third from the end</source>
        <translation>L’antepenúltim</translation>
    </message>
    <message>
        <source>Draw an NFA with at most four states for the words whose third symbol from the end is a.</source>
        <translation>Dibuixeu un AFND de quatre estats com a màxim per als mots que tenen a com a antepenúltim símbol.</translation>
    </message>
    <message>
        <source>Second from the end</source>
        <translation>El penúltim</translation>
    </message>
    <message>
        <source>Draw a DFA for the words whose second symbol from the end is 1.</source>
        <translation>Dibuixeu un AFD per als mots que tenen 1 com a penúltim símbol.</translation>
    </message>
    <message>
        <source>Repair: ends in 010</source>
        <translation>Reparació: acaba en 010</translation>
    </message>
    <message>
        <source>This DFA is meant to accept the words that end in 010, but it forgets too much. Mend it.</source>
        <translation>Aquest AFD hauria d’acceptar els mots que acaben en 010, però oblida massa coses. Corregiu-lo.</translation>
    </message>
    <message>
        <source>Whole numbers</source>
        <translation>Nombres enters</translation>
    </message>
    <message>
        <source>Draw a DFA for the whole numbers in decimal: 0, or digits that do not start with 0. Any but 0 may have a minus sign in front. On a transition, 0-9 stands for all ten digits.</source>
        <translation>Dibuixeu un AFD per als nombres enters en decimal: 0, o dígits que no comencen per 0. Tots, llevat del 0, poden dur un signe menys al davant. En una transició, 0-9 representa els deu dígits.</translation>
    </message>
    <message>
        <source>Expression: alternating</source>
        <translation>Expressió: alternança</translation>
    </message>
    <message>
        <source>Write a regular expression for the words in which no symbol comes twice in a row.</source>
        <translation>Escriviu una expressió regular per als mots en què cap símbol no apareix dues vegades seguides.</translation>
    </message>
    <message>
        <source>Grammar: odd a’s</source>
        <translation>Gramàtica: nombre senar de a</translation>
    </message>
    <message>
        <source>Write a regular grammar for the words with an odd number of a’s.</source>
        <translation>Escriviu una gramàtica regular per als mots amb un nombre senar de a.</translation>
    </message>
    <message>
        <source>Make it minimal</source>
        <translation>Feu-lo mínim</translation>
    </message>
    <message>
        <source>This DFA accepts the words with at least two 1s, with more states than it needs. Make it minimal.</source>
        <translation>Aquest AFD accepta els mots amb almenys dos uns, però té més estats dels que calen. Feu-lo mínim.</translation>
    </message>
    <message>
        <source>Decimal numbers</source>
        <translation>Nombres decimals</translation>
    </message>
    <message>
        <source>Draw a DFA for an optional sign, + or -, and then digits with exactly one point among them. There must be a digit on at least one side of the point.</source>
        <translation>Dibuixeu un AFD per als mots formats per un signe opcional, + o -, seguit de dígits amb exactament un punt. Hi ha d’haver algun dígit almenys en un costat del punt.</translation>
    </message>
    <message>
        <source>As many ab as ba</source>
        <translation>Tants ab com ba</translation>
    </message>
    <message>
        <source>Draw a DFA for the words in which ab occurs exactly as often as ba. In aba each occurs once.</source>
        <translation>Dibuixeu un AFD per als mots en què ab apareix exactament tantes vegades com ba. Al mot aba, cada un hi apareix una vegada.</translation>
    </message>
    <message>
        <source>With 00, without 11</source>
        <translation>Amb 00, sense 11</translation>
    </message>
    <message>
        <source>Draw the minimal DFA for the words that have 00 in them and do not have 11.</source>
        <translation>Dibuixeu l’AFD mínim per als mots que contenen 00 i no contenen 11.</translation>
    </message>
    <message>
        <source>A symbol is missing</source>
        <translation>Hi falta un símbol</translation>
    </message>
    <message>
        <source>Draw an NFA with at most four states for the words that lack at least one of a, b and c.</source>
        <translation>Dibuixeu un AFND de quatre estats com a màxim per als mots en què falta almenys un dels símbols a, b i c.</translation>
    </message>
    <message>
        <source>Binary multiples of 5</source>
        <translation>Múltiples de 5 en binari</translation>
    </message>
    <message>
        <source>Draw the minimal DFA for the binary numerals of the multiples of 5. Leading zeros are allowed, and the empty word counts as zero.</source>
        <translation>Dibuixeu l’AFD mínim per als múltiples de 5 escrits en binari. S’admeten zeros a l’esquerra, i el mot buit compta com a zero.</translation>
    </message>
    <message>
        <source>Third from the end, as a DFA</source>
        <translation>L’antepenúltim, amb un AFD</translation>
    </message>
    <message>
        <source>Draw the minimal DFA for the words whose third symbol from the end is a.</source>
        <translation>Dibuixeu l’AFD mínim per als mots que tenen a com a antepenúltim símbol.</translation>
    </message>
    <message>
        <source>Expression: never 101</source>
        <translation>Expressió: mai 101</translation>
    </message>
    <message>
        <source>Write a regular expression for the words that do not have 101 anywhere in them.</source>
        <translation>Escriviu una expressió regular per als mots que no contenen el submot 101.</translation>
    </message>
    <message>
        <source>Round 0 keeps %1 and %2 together: both are accepting.</source>
        <translation>La ronda 0 manté junts %1 i %2: tots dos són acceptadors.</translation>
    </message>
    <message>
        <source>Round 0 keeps %1 and %2 together: neither is accepting.</source>
        <translation>La ronda 0 manté junts %1 i %2: cap dels dos no és acceptador.</translation>
    </message>
    <message>
        <source>Round %3 keeps %1 and %2 together: no symbol takes them to states that were apart after round %4.</source>
        <translation>La ronda %3 manté junts %1 i %2: cap símbol no els porta a estats que ja estiguessin separats després de la ronda %4.</translation>
    </message>
    <message>
        <source>No word tells %1 and %2 apart: on every symbol they go to one state, or to equivalent ones.</source>
        <translation>Cap mot no distingeix %1 i %2: amb cada símbol van al mateix estat, o a estats equivalents.</translation>
    </message>
    <message>
        <source>%1 is missing: every state is in some class.</source>
        <translation>Falta %1: tot estat pertany a alguna classe.</translation>
    </message>
    <message>
        <source>%1 is there twice: a state is in one class only.</source>
        <translation>%1 hi és dues vegades: un estat pertany a una sola classe.</translation>
    </message>
    <message>
        <source>The empty word tells two states apart if one accepts and the other does not.</source>
        <translation>El mot buit distingeix dos estats si l’un és acceptador i l’altre no.</translation>
    </message>
    <message>
        <source>The accepting states are marked. They make one class, and the others make another.</source>
        <translation>Els estats acceptadors estan marcats. Formen una classe, i els altres en formen una altra.</translation>
    </message>
    <message>
        <source>Try each class: this time none of them splits.</source>
        <translation>Proveu cada classe: aquesta vegada no se’n divideix cap.</translation>
    </message>
    <message>
        <source>The class %1 splits. Write down to which class each of its states goes.</source>
        <translation>La classe %1 es divideix. Anoteu a quina classe va cada un dels seus estats.</translation>
    </message>
    <message>
        <source>Two states stay together if every symbol takes them to one class of the line above.</source>
        <translation>Dos estats continuen junts si cada símbol els porta a una mateixa classe de la línia de sobre.</translation>
    </message>
    <message>
        <source>They are not equivalent. %1</source>
        <translation>No són equivalents. %1</translation>
    </message>
    <message>
        <source>They are apart before that. %1</source>
        <translation>Ja es distingeixen abans. %1</translation>
    </message>
    <message>
        <source>No two states are equivalent, so the DFA is minimal.</source>
        <translation>No hi ha dos estats equivalents, de manera que l’AFD és mínim.</translation>
    </message>
    <message>
        <source>All states are equivalent, so the minimal DFA has one.</source>
        <translation>Tots els estats són equivalents, de manera que l’AFD mínim en té un de sol.</translation>
    </message>
    <message>
        <source>The %1 states fall into %2 classes, which are the states of the minimal DFA.</source>
        <translation>Els %1 estats es reparteixen en %2 classes, que són els estats de l’AFD mínim.</translation>
    </message>
    <message>
        <source>Split the states into classes, round by round, until a round changes nothing.</source>
        <translation>Dividiu els estats en classes, ronda a ronda, fins que una ronda no canviï res.</translation>
    </message>
    <message>
        <source>classes</source>
        <translation>classes</translation>
    </message>
    <message>
        <source>Put each class in braces, or a bar between classes.</source>
        <translation>Poseu cada classe entre claus, o separeu les classes amb una barra.</translation>
    </message>
    <message>
        <source>Put each class in braces, or a bar between classes, as in %1 %2 | %3.</source>
        <translation>Poseu cada classe entre claus, o separeu les classes amb una barra, com ara %1 %2 | %3.</translation>
    </message>
    <message>
        <source>What are the classes of %1?</source>
        <translation>Quines classes té %1?</translation>
    </message>
    <message>
        <source>No Change</source>
        <translation>Cap canvi</translation>
    </message>
    <message>
        <source>Round %1 leaves %2 classes.</source>
        <translation>Nombre de classes després de la ronda %1: %2.</translation>
    </message>
    <message>
        <source>Round %1 splits no class, so no later one would.</source>
        <translation>La ronda %1 no divideix cap classe, de manera que les següents tampoc no ho farien.</translation>
    </message>
    <message>
        <source>Mark each pair of states that some word tells apart, and find the equivalent ones.</source>
        <translation>Marqueu cada parell d’estats que algun mot distingeix, i trobeu els equivalents.</translation>
    </message>
    <message>
        <source>Does some word tell %1 and %2 apart?</source>
        <translation>Hi ha cap mot que distingeixi %1 i %2?</translation>
    </message>
    <message>
        <source>Apart</source>
        <translation>Distingibles</translation>
    </message>
    <message>
        <source>Equivalent</source>
        <translation>Equivalents</translation>
    </message>
    <message>
        <source>Type the round that marks them, from 0, or just x. Type = if they are equivalent.</source>
        <translation>Escriviu la ronda que els marca, a partir de 0, o només x. Escriviu = si són equivalents.</translation>
    </message>
    <message>
        <source>Begin with round 0: is just one of %1 and %2 accepting?</source>
        <translation>Comenceu per la ronda 0: entre %1 i %2, només un és acceptador?</translation>
    </message>
    <message>
        <source>The empty word is enough for %1 and %2.</source>
        <translation>Per a %1 i %2 n’hi ha prou amb el mot buit.</translation>
    </message>
    <message>
        <source>%1 and %2 are apart if a symbol takes them to a pair that is, one round after that pair.</source>
        <translation>%1 i %2 són distingibles si un símbol els porta a un parell que ho és, una ronda després d’aquest parell.</translation>
    </message>
    <message>
        <source>This table is too large to fill in by hand.</source>
        <translation>Aquesta taula és massa gran per a omplir-la a mà.</translation>
    </message>
    <message>
        <source>The automaton has too few states for this table.</source>
        <translation>L’autòmat té massa pocs estats per a aquesta taula.</translation>
    </message>
    <message>
        <source>%1 That is new, so it gets a row.</source>
        <translation>%1 Com que és nou, s’afegeix una fila.</translation>
    </message>
    <message>
        <source>Run of a word</source>
        <translation>Execució d’un mot</translation>
    </message>
    <message>
        <source>λ-closures</source>
        <translation>λ-tancaments</translation>
    </message>
    <message>
        <source>Partitions</source>
        <translation>Particions</translation>
    </message>
    <message>
        <source>Pair table</source>
        <translation>Taula de parells</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Producte</translation>
    </message>
    <message>
        <source>The first automaton does not start in %1.</source>
        <translation>El primer autòmat no comença a %1.</translation>
    </message>
    <message>
        <source>The second automaton does not start in %1.</source>
        <translation>El segon autòmat no comença a %1.</translation>
    </message>
    <message>
        <source>In the first automaton, %1 goes to %3 on %2, not to %4.</source>
        <translation>Al primer autòmat, %1 va a %3 amb %2, no a %4.</translation>
    </message>
    <message>
        <source>In the second automaton, %1 goes to %3 on %2, not to %4.</source>
        <translation>Al segon autòmat, %1 va a %3 amb %2, no a %4.</translation>
    </message>
    <message>
        <source>Which pair does the product start in?</source>
        <translation>En quin parell comença el producte?</translation>
    </message>
    <message>
        <source>Each automaton starts in its own initial state.</source>
        <translation>Cada autòmat comença al seu estat inicial.</translation>
    </message>
    <message>
        <source>Where does %1 go on %2?</source>
        <translation>On va %1 amb %2?</translation>
    </message>
    <message>
        <source>Let both automata read %1, each from its own state of the pair.</source>
        <translation>Feu que tots dos autòmats llegeixin %1, cada un des del seu estat del parell.</translation>
    </message>
    <message>
        <source>Follow the two marked moves.</source>
        <translation>Seguiu les dues transicions marcades.</translation>
    </message>
    <message>
        <source>On %1, %2 goes to %3.</source>
        <translation>Amb %1, %2 va a %3.</translation>
    </message>
    <message>
        <source>%1 accepts</source>
        <translation>%1 és acceptador</translation>
    </message>
    <message>
        <source>%1 does not accept</source>
        <translation>%1 no és acceptador</translation>
    </message>
    <message>
        <source>Is %1 accepting?</source>
        <translation>%1 és acceptador?</translation>
    </message>
    <message>
        <source>%1 Here %2 and %3.</source>
        <translation>%1 Aquí %2 i %3.</translation>
    </message>
    <message>
        <source>Type a state of each automaton, as in %1 %2, or click them in the diagrams.</source>
        <translation>Escriviu un estat de cada autòmat, com ara %1 %2, o feu-hi clic als diagrames.</translation>
    </message>
    <message>
        <source>Build the product for the intersection.</source>
        <translation>Construïu el producte per a la intersecció.</translation>
    </message>
    <message>
        <source>A pair accepts if both of its states do.</source>
        <translation>Un parell és acceptador si ho són tots dos estats.</translation>
    </message>
    <message>
        <source>Build the product for the union.</source>
        <translation>Construïu el producte per a la unió.</translation>
    </message>
    <message>
        <source>A pair accepts if either of its states does.</source>
        <translation>Un parell és acceptador si ho és algun dels dos estats.</translation>
    </message>
    <message>
        <source>Build the product for the difference, first minus second.</source>
        <translation>Construïu el producte per a la diferència, el primer menys el segon.</translation>
    </message>
    <message>
        <source>A pair accepts if its first state does and its second does not.</source>
        <translation>Un parell és acceptador si ho és el primer estat i no el segon.</translation>
    </message>
    <message>
        <source>%1 Each new pair that you find gets a row.</source>
        <translation>%1 Cada parell nou que trobeu tindrà una fila.</translation>
    </message>
    <message>
        <source>%1 is missing: %2 goes to it on %4.</source>
        <translation>Falta %1: %2 hi va amb %4.</translation>
    </message>
    <message>
        <source>%1 is missing: it is where the λ-moves start, and taking none of them counts too.</source>
        <translation>Falta %1: és d’on surten les λ-transicions, i no seguir-ne cap també compta.</translation>
    </message>
    <message>
        <source>%1 is missing: %2 reaches it by λ.</source>
        <translation>Falta %1: %2 hi arriba amb λ.</translation>
    </message>
    <message>
        <source>%1 does not belong: this method takes no λ-move after the symbol.</source>
        <translation>Sobra %1: aquest mètode no segueix cap λ-transició després del símbol.</translation>
    </message>
    <message>
        <source>%1 does not belong: %2 goes to it on %3, not on %4.</source>
        <translation>Sobra %1: %2 hi va amb %3, no amb %4.</translation>
    </message>
    <message>
        <source>%1 does not belong: %2 has to read %3 to get there.</source>
        <translation>Sobra %1: %2 ha de llegir %3 per a arribar-hi.</translation>
    </message>
    <message>
        <source>%1 does not belong: that arrow goes from %1 to %5, not the other way.</source>
        <translation>Sobra %1: aquella fletxa va de l’estat %1 a %5, no a l’inrevés.</translation>
    </message>
    <message>
        <source>%1 does not belong: reading %3 does not lead there from %2.</source>
        <translation>Sobra %1: %2 no hi arriba llegint %3.</translation>
    </message>
    <message>
        <source>%1 does not belong: no λ-moves lead there from %2.</source>
        <translation>Sobra %1: %2 no hi arriba amb λ-transicions.</translation>
    </message>
    <message>
        <source>Begin with %1, and add every state that λ-moves alone lead to.</source>
        <translation>Comenceu amb %1 i afegiu-hi tots els estats on s’arriba només amb λ-transicions.</translation>
    </message>
    <message>
        <source>No λ-move leaves %1, so there is nothing to add.</source>
        <translation>%1 no té cap λ-transició de sortida, de manera que no cal afegir res.</translation>
    </message>
    <message>
        <source>Follow the marked λ-moves, one after another.</source>
        <translation>Seguiu les λ-transicions marcades, l’una rere l’altra.</translation>
    </message>
    <message>
        <source>Unite these, and then follow the λ-moves from what you get.</source>
        <translation>Feu-ne la unió, i després seguiu les λ-transicions des del que obtingueu.</translation>
    </message>
    <message>
        <source>Unite these.</source>
        <translation>Feu-ne la unió.</translation>
    </message>
    <message>
        <source>There is no move to take, so nothing is reached.</source>
        <translation>No hi ha cap transició per seguir, de manera que no s’arriba enlloc.</translation>
    </message>
    <message>
        <source>Take every move on %1 from the states of %2, and then every λ-move.</source>
        <translation>Seguiu totes les transicions amb %1 des dels estats del conjunt %2, i després totes les λ-transicions.</translation>
    </message>
    <message>
        <source>Take every move on %1 from the states of %2.</source>
        <translation>Seguiu totes les transicions amb %1 des dels estats del conjunt %2.</translation>
    </message>
    <message>
        <source>Empty Set</source>
        <translation>Conjunt buit</translation>
    </message>
    <message>
        <source>Type states, as in %1, or click them in the diagram. Type - for none.</source>
        <translation>Escriviu estats, com ara %1, o feu-hi clic al diagrama. Escriviu - si no n’hi ha cap.</translation>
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
        <translation>Escriviu s o n.</translation>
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
        <translation>acceptador</translation>
    </message>
    <message>
        <source>%1 was accepting, and stays so.</source>
        <translation>%1 era acceptador i ho continua sent.</translation>
    </message>
    <message>
        <source>%1 was not accepting, and with this method only an initial state can become so.</source>
        <translation>%1 no era acceptador, i amb aquest mètode només un estat inicial pot passar a ser-ho.</translation>
    </message>
    <message>
        <source>%1 becomes accepting: its closure %2 has the accepting state %3.</source>
        <translation>%1 passa a ser acceptador: el seu tancament %2 conté l’estat acceptador %3.</translation>
    </message>
    <message>
        <source>%1 does not accept: its closure %2 has no accepting state.</source>
        <translation>%1 no és acceptador: el seu tancament %2 no conté cap estat acceptador.</translation>
    </message>
    <message>
        <source>Run the empty word: write the states that the automaton starts in.</source>
        <translation>Executeu el mot buit: escriviu els estats on comença l’autòmat.</translation>
    </message>
    <message>
        <source>Run the word %1: after each symbol, write all the states that the automaton can be in.</source>
        <translation>Executeu el mot %1: després de cada símbol, escriviu tots els estats on pot ser l’autòmat.</translation>
    </message>
    <message>
        <source>Where is the automaton before it reads anything?</source>
        <translation>On és l’autòmat abans de llegir res?</translation>
    </message>
    <message>
        <source>Where does %1 lead from %2?</source>
        <translation>On porta %1 des del conjunt %2?</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>acceptat</translation>
    </message>
    <message>
        <source>Is the word accepted?</source>
        <translation>El mot és acceptat?</translation>
    </message>
    <message>
        <source>A word is accepted if at least one of the last states is accepting.</source>
        <translation>Un mot és acceptat si almenys un dels últims estats és acceptador.</translation>
    </message>
    <message>
        <source>Write the λ-closure of each state.</source>
        <translation>Escriviu el λ-tancament de cada estat.</translation>
    </message>
    <message>
        <source>Every state has its closure.</source>
        <translation>Tots els estats tenen el seu tancament.</translation>
    </message>
    <message>
        <source>What is the λ-closure of %1?</source>
        <translation>Quin és el λ-tancament de l’estat %1?</translation>
    </message>
    <message>
        <source>Remove the λ-moves by δ′(q, a) = δ(Cl(q), a).</source>
        <translation>Elimineu les λ-transicions amb δ′(q, a) = δ(Cl(q), a).</translation>
    </message>
    <message>
        <source>Remove the λ-moves by δ′(q, a) = Cl(δ(Cl(q), a)).</source>
        <translation>Elimineu les λ-transicions amb δ′(q, a) = Cl(δ(Cl(q), a)).</translation>
    </message>
    <message>
        <source>The automaton has the same language, and no λ-moves.</source>
        <translation>L’autòmat té el mateix llenguatge i cap λ-transició.</translation>
    </message>
    <message>
        <source>Where does %1 go on %2, once the λ-moves are gone?</source>
        <translation>On va %1 amb %2, un cop eliminades les λ-transicions?</translation>
    </message>
    <message>
        <source>Is %1 accepting, once the λ-moves are gone?</source>
        <translation>%1 és acceptador, un cop eliminades les λ-transicions?</translation>
    </message>
    <message>
        <source>A state accepts if its closure has an accepting state.</source>
        <translation>Un estat és acceptador si el seu tancament conté un estat acceptador.</translation>
    </message>
    <message>
        <source>The accepting states stay. An initial state joins them if its closure has one.</source>
        <translation>Els estats acceptadors es mantenen. S’hi afegeix un estat inicial si el seu tancament en conté algun.</translation>
    </message>
    <message>
        <source>Build the DFA by the subset construction. Each new subset that you find gets a row.</source>
        <translation>Construïu l’AFD amb la construcció de subconjunts. Cada subconjunt nou que trobeu tindrà una fila.</translation>
    </message>
    <message>
        <source>Which subset does the DFA start in?</source>
        <translation>En quin subconjunt comença l’AFD?</translation>
    </message>
    <message>
        <source>A subset accepts if at least one of its states does.</source>
        <translation>Un subconjunt és acceptador si ho és almenys un dels seus estats.</translation>
    </message>
    <message>
        <source>%1 is accepting, because %3 is.</source>
        <translation>%1 és acceptador, perquè %3 ho és.</translation>
    </message>
    <message>
        <source>%1 is not accepting: it has no accepting state.</source>
        <translation>%1 no és acceptador: no conté cap estat acceptador.</translation>
    </message>
    <message>
        <source>An expression with ~ or &amp; has no parses to count, so it is neither ambiguous nor unambiguous.</source>
        <translation>Una expressió amb ~ o &amp; no té anàlisis per comptar, de manera que no és ni ambigua ni inambigua.</translation>
    </message>
    <message>
        <source>This “%1” closes nothing. Write \%1 for the symbol.</source>
        <translation>Aquest «%1» no tanca res. Escriviu \%1 per al símbol.</translation>
    </message>
    <message>
        <source>A backslash needs a character after it. Write \\ for the backslash itself.</source>
        <translation>Una barra inversa ha d’anar seguida d’un caràcter. Escriviu \\ per a la barra inversa mateixa.</translation>
    </message>
    <message>
        <source>“^” needs a number, “+” or “?” after it.</source>
        <translation>«^» ha d’anar seguit d’un nombre, «+» o «?».</translation>
    </message>
    <message>
        <source>Braces count repeats, as in a{2} or a{2,5}. For a choice, write a union such as (a|b).</source>
        <translation>Les claus compten repeticions, com ara a{2} o a{2,5}. Per a una tria, escriviu una unió com (a|b).</translation>
    </message>
    <message>
        <source>The least number of repeats, %1, is more than the most, %2.</source>
        <translation>El nombre mínim de repeticions, %1, és més gran que el màxim, %2.</translation>
    </message>
    <message>
        <source>A class cannot be negated with “^”. Write Σ&amp;~[…] for any other symbol.</source>
        <translation>Una classe no es pot negar amb «^». Escriviu Σ&amp;~[…] per a qualsevol altre símbol.</translation>
    </message>
    <message>
        <source>The expression is empty. Write λ for the empty word, or ∅ for no word at all.</source>
        <translation>L’expressió és buida. Escriviu λ per al mot buit, o ∅ per a cap mot.</translation>
    </message>
    <message>
        <source>This “)” closes no “(”.</source>
        <translation>Aquest «)» no tanca cap «(».</translation>
    </message>
    <message>
        <source>“%1” needs an expression after it. Write \%1 for the symbol.</source>
        <translation>«%1» necessita una expressió al darrere. Escriviu \%1 per al símbol.</translation>
    </message>
    <message>
        <source>There is nothing between these brackets. Write λ for the empty word.</source>
        <translation>No hi ha res entre aquests parèntesis. Escriviu λ per al mot buit.</translation>
    </message>
    <message>
        <source>“%1” needs an expression before it. Write \%1 for the symbol.</source>
        <translation>«%1» necessita una expressió al davant. Escriviu \%1 per al símbol.</translation>
    </message>
    <message>
        <source>“+” is union in one place and one-or-more here. The expression was read as %1.</source>
        <translation>«+» és la unió en un lloc i «un o més» aquí. L’expressió s’ha llegit com a %1.</translation>
    </message>
    <message>
        <source>Matrices</source>
        <translation>Matrius</translation>
    </message>
    <message>
        <source>Λ has a 1 for each λ-move, Λ⁺ for each path of them, and Λ* for the empty path too.</source>
        <translation>Λ té un 1 per cada λ-transició; Λ⁺, per cada camí de λ-transicions, i Λ*, també pel camí buit.</translation>
    </message>
    <message>
        <source>%1 has no λ-move, so its row of Λ is all zeros.</source>
        <translation>%1 no té cap λ-transició, de manera que la seva fila de Λ és tota de zeros.</translation>
    </message>
    <message>
        <source>One λ-move leads from %1 to %2.</source>
        <translation>Una λ-transició porta de l’estat %1 a %2.</translation>
    </message>
    <message>
        <source>No path of λ-moves leaves %1, so its row of Λ⁺ is all zeros.</source>
        <translation>De l’estat %1 no surt cap camí de λ-transicions, de manera que la seva fila de Λ⁺ és tota de zeros.</translation>
    </message>
    <message>
        <source>One or more λ-moves lead from %1 to %2.</source>
        <translation>Una o més λ-transicions porten de l’estat %1 a %2.</translation>
    </message>
    <message>
        <source>With %1 itself, its row of Λ* is its closure, %2.</source>
        <translation>Afegint-hi l’estat %1 mateix, la seva fila de Λ* és el seu tancament, %2.</translation>
    </message>
    <message>
        <source>λ-removal</source>
        <translation>Eliminació de λ-transicions</translation>
    </message>
    <message>
        <source>With λ-moves</source>
        <translation>Amb λ-transicions</translation>
    </message>
    <message>
        <source>Without λ-moves</source>
        <translation>Sense λ-transicions</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>The states stay, and each takes over the moves of the states in its closure.</source>
        <translation>Els estats es mantenen, i cada un hereta les transicions dels estats del seu tancament.</translation>
    </message>
    <message>
        <source>The states stay, and each new move stands for λ-moves, then a symbol, then λ-moves again.</source>
        <translation>Els estats es mantenen, i cada transició nova representa λ-transicions, un símbol i més λ-transicions.</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultat</translation>
    </message>
    <message>
        <source>From the closure of %1, reading %2 leads to %3.</source>
        <translation>Des del tancament de l’estat %1, llegir %2 porta a %3.</translation>
    </message>
    <message>
        <source>No state in the closure of %1 has a move on %2.</source>
        <translation>Cap estat del tancament de l’estat %1 no té transició amb %2.</translation>
    </message>
    <message>
        <source>From the closure of %1, reading %2 leads to %3, whose closure is %4.</source>
        <translation>Des del tancament de l’estat %1, llegir %2 porta a %3, que té per tancament %4.</translation>
    </message>
    <message>
        <source>No other state has an accepting state in its closure, so the accepting states stay as they are.</source>
        <translation>Cap altre estat no té un estat acceptador al tancament, de manera que els acceptadors no canvien.</translation>
    </message>
    <message>
        <source>No initial state needs λ-moves to accept the empty word, so the accepting states stay as they are.</source>
        <translation>Cap estat inicial no necessita λ-transicions per a acceptar el mot buit, de manera que els acceptadors no canvien.</translation>
    </message>
    <message>
        <source>%1 becomes accepting, because its closure %2 has an accepting state.</source>
        <translation>%1 passa a ser acceptador, perquè el seu tancament %2 conté un estat acceptador.</translation>
    </message>
    <message>
        <source>The initial state %1 becomes accepting, because its closure %2 has an accepting state.</source>
        <translation>L’estat inicial %1 passa a ser acceptador, perquè el seu tancament %2 conté un estat acceptador.</translation>
    </message>
    <message>
        <source>The closure of a state is the state itself and all that λ-moves alone lead to from it.</source>
        <translation>El tancament d’un estat és l’estat mateix i tots aquells on arriba només amb λ-transicions.</translation>
    </message>
    <message>
        <source>No λ-move leads from %1 to another state, so its closure is just itself.</source>
        <translation>Cap λ-transició no porta de l’estat %1 a un altre, de manera que el seu tancament només el conté a ell.</translation>
    </message>
    <message>
        <source>From %1, λ-moves alone reach %2.</source>
        <translation>Des de l’estat %1, només amb λ-transicions s’arriba a %2.</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Cerca</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Primer</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>Segon</translation>
    </message>
    <message>
        <source>word</source>
        <translation>mot</translation>
    </message>
    <message>
        <source>pair</source>
        <translation>parell</translation>
    </message>
    <message>
        <source>Where the same word leads in each</source>
        <translation>On porta el mateix mot en cada un</translation>
    </message>
    <message>
        <source>Before any symbol is read, the two automata are in %1.</source>
        <translation>Abans de llegir cap símbol, els dos autòmats són a %1.</translation>
    </message>
    <message>
        <source>On %1, %2 goes to %3, from which no word can be a counterexample.</source>
        <translation>Amb %1, %2 va a %3, des d’on cap mot no pot ser un contraexemple.</translation>
    </message>
    <message>
        <source>On %1, %2 goes to %3, which has a row already.</source>
        <translation>Amb %1, %2 va a %3, que ja té fila.</translation>
    </message>
    <message>
        <source>On %1, %2 goes to %3, which is new and gets a row.</source>
        <translation>Amb %1, %2 va a %3, que és nou: s’afegeix una fila.</translation>
    </message>
    <message>
        <source>No row is pending, and in every pair both sides accept or both reject: they are equivalent.</source>
        <translation>No queda cap fila pendent, i a cada parell tots dos accepten o tots dos rebutgen: són equivalents.</translation>
    </message>
    <message>
        <source>No row is pending, and in no pair does the first accept without the second: it is included.</source>
        <translation>No queda cap fila pendent, i en cap parell no accepta el primer sense el segon: hi està inclòs.</translation>
    </message>
    <message>
        <source>In %1 the first accepts and the second does not, so %2 is a counterexample.</source>
        <translation>A %1 el primer accepta i el segon no, de manera que %2 és un contraexemple.</translation>
    </message>
    <message>
        <source>In %1 the second accepts and the first does not, so %2 is a counterexample.</source>
        <translation>A %1 el segon accepta i el primer no, de manera que %2 és un contraexemple.</translation>
    </message>
    <message>
        <source>Running %1</source>
        <translation>Execució del mot %1</translation>
    </message>
    <message>
        <source>read so far</source>
        <translation>llegit</translation>
    </message>
    <message>
        <source>One run starts in %1 and the other in %2.</source>
        <translation>Una execució comença a %1 i l’altra, a %2.</translation>
    </message>
    <message>
        <source>Reading %3 takes one run to %1 and the other to %2.</source>
        <translation>Llegir %3 porta una execució a %1 i l’altra, a %2.</translation>
    </message>
    <message>
        <source>Thompson’s construction</source>
        <translation>Construcció de Thompson</translation>
    </message>
    <message>
        <source>To an automaton</source>
        <translation>Conversió en autòmat</translation>
    </message>
    <message>
        <source>State elimination</source>
        <translation>Eliminació d’estats</translation>
    </message>
    <message>
        <source>To a right-linear grammar</source>
        <translation>Conversió en gramàtica lineal per la dreta</translation>
    </message>
    <message>
        <source>To a left-linear grammar</source>
        <translation>Conversió en gramàtica lineal per l’esquerra</translation>
    </message>
    <message>
        <source>Simplification</source>
        <translation>Simplificació</translation>
    </message>
    <message>
        <source>Only an expression can be simplified.</source>
        <translation>Només es poden simplificar les expressions.</translation>
    </message>
    <message>
        <source>The expression is %1</source>
        <translation>L’expressió és %1</translation>
    </message>
    <message>
        <source>Automaton with expressions on its edges</source>
        <translation>Autòmat amb expressions a les arestes</translation>
    </message>
    <message>
        <source>from</source>
        <translation>origen</translation>
    </message>
    <message>
        <source>to</source>
        <translation>destinació</translation>
    </message>
    <message>
        <source>expression</source>
        <translation>expressió</translation>
    </message>
    <message>
        <source>Only %1 is left to take out.</source>
        <translation>Només queda %1 per eliminar.</translation>
    </message>
    <message>
        <source>The next state to take out is %1.</source>
        <translation>L’estat que s’elimina a continuació és %1.</translation>
    </message>
    <message>
        <source>No edge is left, so the language is empty.</source>
        <translation>No queda cap aresta, de manera que el llenguatge és buit.</translation>
    </message>
    <message>
        <source>One edge is left, and its label is the expression.</source>
        <translation>Queda una sola aresta, i la seva etiqueta és l’expressió.</translation>
    </message>
    <message>
        <source>Each edge gets one expression for all of its symbols.</source>
        <translation>Cada aresta rep una sola expressió per a tots els seus símbols.</translation>
    </message>
    <message>
        <source>A new initial state %1 and a new final state %2 are joined to the old ones by λ.</source>
        <translation>Un estat inicial nou, %1, i un estat final nou, %2, s’uneixen als antics amb λ.</translation>
    </message>
    <message>
        <source>The way from %1 through %2 to %3 becomes an edge.</source>
        <translation>El camí que va de l’estat %1 a %3 passant per %2 es converteix en una aresta.</translation>
    </message>
    <message>
        <source>The way from %1 through %2 to %3 joins the edge that is there.</source>
        <translation>El camí que va de l’estat %1 a %3 passant per %2 s’uneix a l’aresta que ja hi ha.</translation>
    </message>
    <message>
        <source>%1 It is simplified by %2.</source>
        <translation>%1 Se simplifica amb %2.</translation>
    </message>
    <message>
        <source>No way leads through %1, so it just goes.</source>
        <translation>Cap camí no passa per %1, de manera que simplement s’elimina.</translation>
    </message>
    <message>
        <source>%1 matches nothing, so no move joins %2 to %3.</source>
        <translation>%1 no descriu cap mot, de manera que cap transició no uneix %2 amb %3.</translation>
    </message>
    <message>
        <source>For %1, a new state %2 chooses between the two pieces by λ-moves, and both lead to a new state %3.</source>
        <translation>Per a %1, un estat nou %2 tria entre els dos fragments amb λ-transicions, i tots dos porten a un estat nou %3.</translation>
    </message>
    <message>
        <source>For %1, a λ-move joins the end of one piece to the start of the next, so the whole runs from %2 to %3.</source>
        <translation>Per a %1, una λ-transició uneix el final d’un fragment amb l’inici del següent, i el tot va de l’estat %2 a %3.</translation>
    </message>
    <message>
        <source>For %1, new states %2 and %3 go round the piece, with one λ-move to skip it and one to repeat it.</source>
        <translation>Per a %1, els estats nous %2 i %3 envolten el fragment, amb una λ-transició per a saltar-lo i una per a repetir-lo.</translation>
    </message>
    <message>
        <source>For %1, new states %2 and %3 go round the piece, with a λ-move to repeat it.</source>
        <translation>Per a %1, els estats nous %2 i %3 envolten el fragment, amb una λ-transició per a repetir-lo.</translation>
    </message>
    <message>
        <source>For %1, new states %2 and %3 go round the piece, with a λ-move to skip it.</source>
        <translation>Per a %1, els estats nous %2 i %3 envolten el fragment, amb una λ-transició per a saltar-lo.</translation>
    </message>
    <message>
        <source>For %1, the copies are joined by λ-moves, from %2 to %3.</source>
        <translation>Per a %1, les còpies s’uneixen amb λ-transicions, de l’estat %2 a %3.</translation>
    </message>
    <message>
        <source>Thompson has no piece for %1, so its minimal DFA goes between %2 and %3.</source>
        <translation>Thompson no té cap fragment per a %1, de manera que el seu AFD mínim es posa entre %2 i %3.</translation>
    </message>
    <message>
        <source>%1 is one step, from %2 to %3.</source>
        <translation>%1 és un sol pas, de l’estat %2 a %3.</translation>
    </message>
    <message>
        <source>λ-NFA for %1</source>
        <translation>AFND-λ per a %1</translation>
    </message>
    <message>
        <source>subexpression</source>
        <translation>subexpressió</translation>
    </message>
    <message>
        <source>That is the whole expression, so %1 is initial and %2 is accepting.</source>
        <translation>Aquesta és l’expressió sencera, de manera que %1 és inicial i %2 és acceptador.</translation>
    </message>
    <message>
        <source>becomes</source>
        <translation>passa a ser</translation>
    </message>
    <message>
        <source>by</source>
        <translation>llei</translation>
    </message>
    <message>
        <source>The laws are tried on each subexpression, from the inside out.</source>
        <translation>Les lleis es proven a cada subexpressió, de dins cap enfora.</translation>
    </message>
    <message>
        <source>%1 becomes %2.</source>
        <translation>%1 passa a ser %2.</translation>
    </message>
    <message>
        <source>None of the laws shortens it any further.</source>
        <translation>Cap de les lleis no l’escurça més.</translation>
    </message>
    <message>
        <source>From the grammar</source>
        <translation>Des de la gramàtica</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regles</translation>
    </message>
    <message>
        <source>Each nonterminal is a state. A left-linear grammar makes its words backwards, so a new state %1 is initial and %2 accepts.</source>
        <translation>Cada no terminal és un estat. Una gramàtica lineal per l’esquerra genera els mots des del final, així que un estat nou %1 és inicial i %2 és acceptador.</translation>
    </message>
    <message>
        <source>Each nonterminal is a state. %1 is initial, and a new state %2 accepts.</source>
        <translation>Cada no terminal és un estat. %1 és inicial, i un estat nou %2 és acceptador.</translation>
    </message>
    <message>
        <source>The rule %1 is a move on %2 from %3 to %4.</source>
        <translation>La regla %1 és una transició amb %2 de l’estat %3 a %4.</translation>
    </message>
    <message>
        <source>The rule %1 reads %2 from %3 to %4, through new states.</source>
        <translation>La regla %1 llegeix %2 de l’estat %3 a %4, passant per estats nous.</translation>
    </message>
    <message>
        <source>To the grammar</source>
        <translation>Cap a la gramàtica</translation>
    </message>
    <message>
        <source>Nonterminals</source>
        <translation>No terminals</translation>
    </message>
    <message>
        <source>state</source>
        <translation>estat</translation>
    </message>
    <message>
        <source>nonterminal</source>
        <translation>no terminal</translation>
    </message>
    <message>
        <source>Each useful state gets a nonterminal, which derives the words that lead to it.</source>
        <translation>Cada estat útil rep un no terminal, que deriva els mots que hi porten.</translation>
    </message>
    <message>
        <source>Each useful state gets a nonterminal, which derives the words that are accepted from it.</source>
        <translation>Cada estat útil rep un no terminal, que deriva els mots que s’accepten des d’aquest estat.</translation>
    </message>
    <message>
        <source>%2 is initial, which gives %1.</source>
        <translation>%2 és inicial, i això dona %1.</translation>
    </message>
    <message>
        <source>%2 is accepting, which gives %1.</source>
        <translation>%2 és acceptador, i això dona %1.</translation>
    </message>
    <message>
        <source>The move on %3 from %2 to %4 gives %1.</source>
        <translation>La transició amb %3 de l’estat %2 a %4 dona %1.</translation>
    </message>
    <message>
        <source>No word is accepted, so the only rule is %1, which derives none.</source>
        <translation>No s’accepta cap mot, de manera que l’única regla és %1, que no en deriva cap.</translation>
    </message>
    <message>
        <source>Equivalent states</source>
        <translation>Estats equivalents</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Transicions</translation>
    </message>
    <message>
        <source>Distinguishable pairs</source>
        <translation>Parells distingibles</translation>
    </message>
    <message>
        <source>Round k marks the pairs of states that a word of length k tells apart, and no shorter one.</source>
        <translation>La ronda k marca els parells d’estats que es distingeixen amb un mot de longitud k, i amb cap de més curt.</translation>
    </message>
    <message>
        <source>%1 is accepting and %2 is not, so they are apart from round 0.</source>
        <translation>%1 és acceptador i %2 no, de manera que es distingeixen des de la ronda 0.</translation>
    </message>
    <message>
        <source>%1 and %2 split in round %3: on %4 they go to %5 and %6, which were apart in %7.</source>
        <translation>%1 i %2 se separen a la ronda %3: amb %4 van a %5 i %6, que ja estaven separats a %7.</translation>
    </message>
    <message>
        <source>The pairs that are still unmarked after round %1 make the %2 classes of %3.</source>
        <translation>Els parells que continuen sense marcar després de la ronda %1 formen les classes de la partició %3 (%2 en total).</translation>
    </message>
    <message>
        <source>Either all states accept or none does, so %1 has one class.</source>
        <translation>O tots els estats són acceptadors o no ho és cap, de manera que %1 té una sola classe.</translation>
    </message>
    <message>
        <source>%1 has the accepting states in one class, and the rest in the other.</source>
        <translation>%1 té els estats acceptadors en una classe, i la resta, en l’altra.</translation>
    </message>
    <message>
        <source>Round %1 marks nothing, so no word tells the unmarked pairs apart: they are equivalent.</source>
        <translation>La ronda %1 no marca res, de manera que cap mot no distingeix els parells sense marcar: són equivalents.</translation>
    </message>
    <message>
        <source>Round %1 has nothing left to mark: no two states are equivalent.</source>
        <translation>A la ronda %1 no queda res per marcar: no hi ha dos estats equivalents.</translation>
    </message>
    <message>
        <source>Quotient automaton</source>
        <translation>Autòmat quocient</translation>
    </message>
    <message>
        <source>Minimal DFA</source>
        <translation>AFD mínim</translation>
    </message>
    <message>
        <source>Each class becomes one state. %1 is initial, and a class is accepting if its members are.</source>
        <translation>Cada classe passa a ser un estat. %1 és l’inicial, i una classe és acceptadora si ho són els seus membres.</translation>
    </message>
    <message>
        <source>No word leads from %1 to acceptance, so that class is left out.</source>
        <translation>Des de la classe %1 cap mot no porta a l’acceptació, de manera que s’omet.</translation>
    </message>
    <message>
        <source>On %1, %2 goes to the dead state %3, so %4 has no move.</source>
        <translation>Amb %1, %2 va a l’estat mort %3, de manera que %4 no té transició.</translation>
    </message>
    <message>
        <source>On %1, %2 goes to %3, so %4 goes to %5.</source>
        <translation>Amb %1, %2 va a %3, de manera que %4 va a %5.</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Parells</translation>
    </message>
    <message>
        <source>Both automata read the word at once, starting in %1.</source>
        <translation>Tots dos autòmats llegeixen el mot alhora, començant a %1.</translation>
    </message>
    <message>
        <source>%1 has no move on %2, so neither has the pair %3.</source>
        <translation>%1 no té transició amb %2, de manera que el parell %3 tampoc no en té.</translation>
    </message>
    <message>
        <source>On %1, %2 goes to %3 and %4 goes to %5, which gives %6 again.</source>
        <translation>Amb %1, %2 va a %3 i %4 va a %5, i això torna a donar %6.</translation>
    </message>
    <message>
        <source>On %1, %2 goes to %3 and %4 goes to %5, which gives %6: a row is added.</source>
        <translation>Amb %1, %2 va a %3 i %4 va a %5, i això dona %6: s’afegeix una fila.</translation>
    </message>
    <message>
        <source>A pair accepts if its first state does and its second does not, so F = %1.</source>
        <translation>Un parell és acceptador si ho és el primer estat i no el segon, de manera que F = %1.</translation>
    </message>
    <message>
        <source>A pair accepts if both of its states do, so F = %1.</source>
        <translation>Un parell és acceptador si ho són tots dos estats, de manera que F = %1.</translation>
    </message>
    <message>
        <source>A pair accepts if either of its states does, so F = %1.</source>
        <translation>Un parell és acceptador si ho és algun dels dos estats, de manera que F = %1.</translation>
    </message>
    <message>
        <source>%1 (first)</source>
        <translation>%1 (primer)</translation>
    </message>
    <message>
        <source>%1 (second)</source>
        <translation>%1 (segon)</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Execució</translation>
    </message>
    <message>
        <source>states</source>
        <translation>estats</translation>
    </message>
    <message>
        <source>The run starts in %1: the initial states and all that λ-moves reach from them.</source>
        <translation>L’execució comença a %1: els estats inicials i tots aquells on arriben amb λ-transicions.</translation>
    </message>
    <message>
        <source>The run starts in %1.</source>
        <translation>L’execució comença a %1.</translation>
    </message>
    <message>
        <source>Reading %2 leads from %3 to %4, whose closure is %1.</source>
        <translation>En llegir %2, %3 passa a %4, que té per tancament %1.</translation>
    </message>
    <message>
        <source>Reading %2 leads from %3 to %1.</source>
        <translation>En llegir %2, %3 passa a %1.</translation>
    </message>
    <message>
        <source>%1 is accepted: the run ends in %2, which has an accepting state.</source>
        <translation>%1 és acceptat: l’execució acaba a %2, que conté un estat acceptador.</translation>
    </message>
    <message>
        <source>%1 is rejected: the run ends in %2, which has no accepting state.</source>
        <translation>%1 és rebutjat: l’execució acaba a %2, que no conté cap estat acceptador.</translation>
    </message>
    <message>
        <source>Completion</source>
        <translation>Compleció</translation>
    </message>
    <message>
        <source>Every state has a move on every symbol, so nothing is added.</source>
        <translation>Cada estat té una transició amb cada símbol, de manera que no s’afegeix res.</translation>
    </message>
    <message>
        <source>Some moves are missing, so a dead state %1 is added: it is not accepting, and cannot be left.</source>
        <translation>Falten transicions, de manera que s’afegeix un estat mort %1: no és acceptador i cap transició no en surt.</translation>
    </message>
    <message>
        <source>%1 has no move on %2, so it gets one to %3.</source>
        <translation>%1 no té transició amb %2, de manera que se n’hi afegeix una cap a %3.</translation>
    </message>
    <message>
        <source>Complement</source>
        <translation>Complementari</translation>
    </message>
    <message>
        <source>In a complete DFA each word ends in exactly one state, so it is enough to swap accepting for not accepting.</source>
        <translation>En un AFD complet cada mot acaba exactament en un estat, així que n’hi ha prou d’intercanviar acceptadors i no acceptadors.</translation>
    </message>
    <message>
        <source>%1 was accepting, so now it is not.</source>
        <translation>%1 era acceptador, i ara ja no ho és.</translation>
    </message>
    <message>
        <source>%1 was not accepting, so now it is.</source>
        <translation>%1 no era acceptador, i ara ho és.</translation>
    </message>
    <message>
        <source>Reversal</source>
        <translation>Revessat</translation>
    </message>
    <message>
        <source>No state is accepting, so a new one, %1, is initial. What was initial, %2, now accepts.</source>
        <translation>Cap estat no és acceptador, de manera que un de nou, %1, és l’inicial. El que era inicial, %2, ara és acceptador.</translation>
    </message>
    <message>
        <source>What was accepting, %1, is now initial, and what was initial, %2, now accepts.</source>
        <translation>El que era acceptador, %1, ara és inicial, i el que era inicial, %2, ara és acceptador.</translation>
    </message>
    <message>
        <source>On %1, %2 went to %3, so now %1 leads from there back to %2.</source>
        <translation>Amb %1, %2 anava a %3, de manera que ara %1 porta d’allà cap a %2.</translation>
    </message>
    <message>
        <source>%1 is no longer accepting: a λ-move leads on from it to %2.</source>
        <translation>%1 deixa de ser acceptador: en surt una λ-transició cap a %2.</translation>
    </message>
    <message>
        <source>No copy at all gives just the empty word, which the one state %1 accepts.</source>
        <translation>Sense cap còpia només s’obté el mot buit, que és acceptat per l’únic estat, %1.</translation>
    </message>
    <message>
        <source>Copy %1 of %2 reads the next word of the language.</source>
        <translation>La còpia %1 (en total, %2) llegeix el mot següent del llenguatge.</translation>
    </message>
    <message>
        <source>The result begins as a copy of the automaton.</source>
        <translation>El resultat comença com una còpia de l’autòmat.</translation>
    </message>
    <message>
        <source>A word may end in %1, so a λ-move leads from it back to %2 to begin another.</source>
        <translation>Un mot pot acabar a %1, de manera que una λ-transició torna d’allà a %2 per a començar-ne un altre.</translation>
    </message>
    <message>
        <source>A new initial state %1 accepts the empty word and leads to %2. Making the old one accept could let in other words.</source>
        <translation>Un estat inicial nou %1 accepta el mot buit i porta a %2. Fer acceptador l’antic podria deixar passar altres mots.</translation>
    </message>
    <message>
        <source>The result begins with a copy of the first automaton.</source>
        <translation>El resultat comença amb una còpia del primer autòmat.</translation>
    </message>
    <message>
        <source>A copy of the second goes beside it.</source>
        <translation>Al costat s’hi posa una còpia del segon.</translation>
    </message>
    <message>
        <source>A new initial state %1 chooses between them, by λ-moves to %2.</source>
        <translation>Un estat inicial nou %1 tria entre tots dos, amb λ-transicions a %2.</translation>
    </message>
    <message>
        <source>The result has one state.</source>
        <translation>El resultat té un sol estat.</translation>
    </message>
    <message>
        <source>The result has %1 states.</source>
        <translation>El resultat té %1 estats.</translation>
    </message>
    <message>
        <source>The shortest word that tells them apart is %1: it is accepted from %2 and rejected from %3.</source>
        <translation>El mot més curt que els distingeix és %1: s’accepta des de l’estat %2 i es rebutja des de l’estat %3.</translation>
    </message>
    <message>
        <source>Subset construction</source>
        <translation>Construcció de subconjunts</translation>
    </message>
    <message>
        <source>Minimization</source>
        <translation>Minimització</translation>
    </message>
    <message>
        <source>Trimming</source>
        <translation>Poda</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>Estrella</translation>
    </message>
    <message>
        <source>Positive closure</source>
        <translation>Tancament positiu</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potència</translation>
    </message>
    <message>
        <source>Intersection</source>
        <translation>Intersecció</translation>
    </message>
    <message>
        <source>Union</source>
        <translation>Unió</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Diferència</translation>
    </message>
    <message>
        <source>Union by λ-moves</source>
        <translation>Unió amb λ-transicions</translation>
    </message>
    <message>
        <source>Concatenation</source>
        <translation>Concatenació</translation>
    </message>
    <message>
        <source>Equivalence</source>
        <translation>Equivalència</translation>
    </message>
    <message>
        <source>Inclusion</source>
        <translation>Inclusió</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>Comparació entre %1 i %2</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>Des de l’estat %1</translation>
    </message>
    <message>
        <source>They are equivalent: both accept the same words.</source>
        <translation>Són equivalents: tots dos accepten els mateixos mots.</translation>
    </message>
    <message>
        <source>The first is included in the second, which accepts all of its words.</source>
        <translation>El primer està inclòs en el segon, que n’accepta tots els mots.</translation>
    </message>
    <message>
        <source>The first is not included in the second: it accepts %1, which the second rejects.</source>
        <translation>El primer no està inclòs en el segon: accepta %1, que el segon rebutja.</translation>
    </message>
    <message>
        <source>They are not equivalent: the first accepts %1 and the second rejects it.</source>
        <translation>No són equivalents: el primer accepta %1 i el segon el rebutja.</translation>
    </message>
    <message>
        <source>They are not equivalent: the second accepts %1 and the first rejects it.</source>
        <translation>No són equivalents: el segon accepta %1 i el primer el rebutja.</translation>
    </message>
    <message>
        <source>This is too large to show step by step.</source>
        <translation>Això és massa gran per a mostrar-ho pas a pas.</translation>
    </message>
    <message>
        <source>Subsets</source>
        <translation>Subconjunts</translation>
    </message>
    <message>
        <source>No row is pending. No subset has an accepting state, so the DFA accepts nothing.</source>
        <translation>No queda cap fila pendent. Cap subconjunt no conté un estat acceptador, de manera que l’AFD no accepta res.</translation>
    </message>
    <message>
        <source>No row is pending, so the DFA is finished. Its accepting states are the subsets that meet %1.</source>
        <translation>No queda cap fila pendent: l’AFD està acabat. Els acceptadors són els subconjunts que tenen algun estat en comú amb %1.</translation>
    </message>
    <message>
        <source>Each of the %1 subsets gets a row, whether it can be reached or not.</source>
        <translation>Cada un dels %1 subconjunts té una fila, tant si és accessible com si no.</translation>
    </message>
    <message>
        <source>The DFA starts in %1, the set of initial states.</source>
        <translation>L’AFD comença a %1, el conjunt dels estats inicials.</translation>
    </message>
    <message>
        <source>The DFA starts in %1: the initial states and all that λ-moves reach from them.</source>
        <translation>L’AFD comença a %1: els estats inicials i tots aquells on arriben amb λ-transicions.</translation>
    </message>
    <message>
        <source>The dead state %1 stays where it is on %2.</source>
        <translation>Amb %2, l’estat mort %1 es queda on és.</translation>
    </message>
    <message>
        <source>No state of %1 has a move on %2, so the cell stays empty.</source>
        <translation>Cap estat del subconjunt %1 no té transició amb %2, de manera que la cel·la queda buida.</translation>
    </message>
    <message>
        <source>No state of %1 has a move on %2, so it goes to the dead state ∅, which gets a row.</source>
        <translation>Cap estat del subconjunt %1 no té transició amb %2, de manera que va a l’estat mort ∅: s’afegeix una fila.</translation>
    </message>
    <message>
        <source>No state of %1 has a move on %2, so it goes to the dead state ∅.</source>
        <translation>Cap estat del subconjunt %1 no té transició amb %2, de manera que va a l’estat mort ∅.</translation>
    </message>
    <message>
        <source>On %2, %1 moves to %3, whose closure %4 is new and gets a row.</source>
        <translation>Amb %2, %1 va a %3, el tancament del qual, %4, és nou: s’afegeix una fila.</translation>
    </message>
    <message>
        <source>On %2, %1 moves to %3, whose closure %4 has a row already.</source>
        <translation>Amb %2, %1 va a %3, el tancament del qual, %4, ja té fila.</translation>
    </message>
    <message>
        <source>On %2, %1 moves to %4, which is new and gets a row.</source>
        <translation>Amb %2, %1 va a %4, que és nou: s’afegeix una fila.</translation>
    </message>
    <message>
        <source>On %2, %1 moves to %4, which has a row already.</source>
        <translation>Amb %2, %1 va a %4, que ja té fila.</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>Rondes</translation>
    </message>
    <message>
        <source>A move leads into %1 from %2.</source>
        <translation>S’entra a %1 amb una transició que comença a %2.</translation>
    </message>
    <message>
        <source>One more move from %1 reaches %2.</source>
        <translation>Amb una transició més des del conjunt %1 s’arriba a %2.</translation>
    </message>
    <message>
        <source>Accessible states</source>
        <translation>Estats accessibles</translation>
    </message>
    <message>
        <source>The search for accessible states starts at %1.</source>
        <translation>La cerca d’estats accessibles comença a %1.</translation>
    </message>
    <message>
        <source>Every state is accessible.</source>
        <translation>Tots els estats són accessibles.</translation>
    </message>
    <message>
        <source>No word reaches %1, but inaccessible states are kept here.</source>
        <translation>Cap mot no arriba a %1, però aquí es conserven els estats inaccessibles.</translation>
    </message>
    <message>
        <source>No move adds anything, and no word reaches %1: what is inaccessible is removed.</source>
        <translation>Cap transició no afegeix res, i cap mot no arriba a %1: s’elimina el que és inaccessible.</translation>
    </message>
    <message>
        <source>Useful states</source>
        <translation>Estats útils</translation>
    </message>
    <message>
        <source>Accessible part</source>
        <translation>Part accessible</translation>
    </message>
    <message>
        <source>The search goes backwards from the accepting states, %1.</source>
        <translation>La cerca va enrere des dels estats acceptadors, %1.</translation>
    </message>
    <message>
        <source>The language is empty, so only the initial state %1 stays, without moves.</source>
        <translation>El llenguatge és buit, de manera que només queda l’estat inicial %1, sense transicions.</translation>
    </message>
    <message>
        <source>Every state here can reach an accepting one, so all of them stay.</source>
        <translation>Tots aquests estats poden arribar a un d’acceptador, de manera que es conserven tots.</translation>
    </message>
    <message>
        <source>No word leads to acceptance from %1: what is dead is removed.</source>
        <translation>Cap mot no porta a l’acceptació començant a %1: s’elimina el que és mort.</translation>
    </message>
    <message>
        <source>Trimmed</source>
        <translation>Podat</translation>
    </message>
    <message>
        <source>--diagrams goes with --steps latex or html.</source>
        <translation>--diagrams s’usa amb --steps latex o html.</translation>
    </message>
    <message>
        <source>Print the worked solution as text, markdown, latex, html, json or pdf.</source>
        <translation>Mostra la resolució pas a pas com a text, markdown, latex, html, json o pdf.</translation>
    </message>
    <message>
        <source>Draw the diagrams in a worked solution as latex or html. The page then has step buttons.</source>
        <translation>Dibuixa els diagrames en una resolució en latex o html. Llavors la pàgina té botons de pas.</translation>
    </message>
    <message>
        <source>Finished. %1</source>
        <translation>Heu acabat. %1</translation>
    </message>
    <message>
        <source>This file holds no exercise.</source>
        <translation>Aquest fitxer no conté cap exercici.</translation>
    </message>
    <message>
        <source>“%1” is not in the alphabet.</source>
        <translation>«%1» no és a l’alfabet.</translation>
    </message>
    <message>
        <source>The file would be larger than %1 MB, and could not be opened again. Shorter names for the states, or AT&amp;T text, take less room.</source>
        <translation>El fitxer superaria els %1 MB i no es podria tornar a obrir. Amb noms d’estat més curts, o com a text AT&amp;T, ocupa menys.</translation>
    </message>
    <message>
        <source>This is too large to follow while you type. The commands in the menus go much further.</source>
        <translation>És massa gran per seguir-ho mentre escriviu. Les ordres dels menús arriben molt més lluny.</translation>
    </message>
    <message>
        <source>No answer can be right: such a DFA needs at least %1 states.</source>
        <translation>Cap resposta no pot ser correcta: un AFD així necessita com a mínim %1 estats.</translation>
    </message>
    <message>
        <source>taken out</source>
        <translation>eliminat</translation>
    </message>
    <message>
        <source>Every class has its moves, so this is the minimal DFA. States before: %1. States now: %2.</source>
        <translation>Totes les classes tenen les seves transicions: aquest és l’AFD mínim. Estats abans: %1. Estats ara: %2.</translation>
    </message>
</context>
<context>
    <name>quintuple::AmbiguityPanel</name>
    <message>
        <source>Greatest length</source>
        <translation>Longitud màxima</translation>
    </message>
    <message>
        <source>Up to length</source>
        <translation>Longitud màx.</translation>
    </message>
    <message>
        <source>First tree</source>
        <translation>Primer arbre</translation>
    </message>
    <message>
        <source>Second tree</source>
        <translation>Segon arbre</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>S’està cercant…</translation>
    </message>
    <message>
        <source>Unambiguous: no word matches in two ways.</source>
        <translation>No ambigua: cap mot no hi encaixa de dues maneres.</translation>
    </message>
    <message>
        <source>No word up to length %1 has two trees. A longer one still may.</source>
        <translation>Cap mot de longitud %1 o menys no té dos arbres. Un de més llarg encara en podria tenir.</translation>
    </message>
    <message>
        <source>Ambiguous: %1 is the shortest word with two trees.</source>
        <translation>Ambigua: %1 és el mot més curt amb dos arbres.</translation>
    </message>
</context>
<context>
    <name>quintuple::AutomatonPage</name>
    <message>
        <source>Arrange</source>
        <translation>Disposa</translation>
    </message>
    <message>
        <source>Lay the diagram out from left to right</source>
        <translation>Disposa el diagrama d’esquerra a dreta</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Taula</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Definició</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Execució</translation>
    </message>
    <message>
        <source>This automaton is too large to draw.</source>
        <translation>Aquest autòmat és massa gran per a dibuixar-lo.</translation>
    </message>
    <message>
        <source>That layout would be slow for this diagram, so a force-directed one was used.</source>
        <translation>Aquesta disposició seria lenta per a aquest diagrama, i s’ha fet servir la disposició per forces.</translation>
    </message>
    <message>
        <source>Laying out the diagram…</source>
        <translation>S’està disposant el diagrama…</translation>
    </message>
    <message>
        <source>The diagram could not be laid out, and stays as it was. %1</source>
        <translation>No s’ha pogut disposar el diagrama, que queda com estava. %1</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Mots</translation>
    </message>
    <message>
        <source>Diagram</source>
        <translation>Diagrama</translation>
    </message>
    <message>
        <source>Diagram, as it is lit</source>
        <translation>Diagrama, amb el ressaltat</translation>
    </message>
    <message>
        <source>Transition table</source>
        <translation>Taula de transicions</translation>
    </message>
    <message>
        <source>Tree of computations</source>
        <translation>Arbre de càlculs</translation>
    </message>
</context>
<context>
    <name>quintuple::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>Tanca</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancel·la</translation>
    </message>
</context>
<context>
    <name>quintuple::CalculatorPage</name>
    <message>
        <source>Words</source>
        <translation>Mots</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>Llenguatges</translation>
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
        <translation>Feu doble clic per a afegir un estat</translation>
    </message>
    <message>
        <source>Or drag one from the palette on the left, or type in the table on the right.</source>
        <translation>O arrossegueu-ne un des de la paleta de l’esquerra, o escriviu a la taula de la dreta.</translation>
    </message>
    <message>
        <source>Drag from a state’s rim to draw a transition. Double-click a state to make it accepting.</source>
        <translation>Arrossegueu des de la vora d’un estat per a dibuixar una transició. Feu doble clic en un estat per a fer-lo acceptador.</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Mou</translation>
    </message>
    <message>
        <source>Turn Loop</source>
        <translation>Gira el bucle</translation>
    </message>
    <message>
        <source>Bend Transition</source>
        <translation>Corba la transició</translation>
    </message>
    <message>
        <source>Turn Start Arrow</source>
        <translation>Gira la fletxa inicial</translation>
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
        <translation>Afegeix un estat</translation>
    </message>
    <message>
        <source>Rename State</source>
        <translation>Canvia el nom de l’estat</translation>
    </message>
    <message>
        <source>a  or  a,b  or  0-9.  Empty for λ.</source>
        <translation>a  o  a,b  o  0-9.  En blanc per a λ.</translation>
    </message>
    <message>
        <source>Add Transition</source>
        <translation>Afegeix una transició</translation>
    </message>
    <message>
        <source>Change Label</source>
        <translation>Canvia l’etiqueta</translation>
    </message>
    <message>
        <source>Shift+Enter starts a new line.</source>
        <translation>Maj+Retorn comença una línia nova.</translation>
    </message>
    <message>
        <source>Add Note</source>
        <translation>Afegeix una nota</translation>
    </message>
    <message>
        <source>Change Note</source>
        <translation>Canvia la nota</translation>
    </message>
    <message>
        <source>Change Initial States</source>
        <translation>Canvia els estats inicials</translation>
    </message>
    <message>
        <source>Change Accepting States</source>
        <translation>Canvia els estats acceptadors</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Mou</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Suprimeix</translation>
    </message>
    <message>
        <source>Reset Shape</source>
        <translation>Restableix la forma</translation>
    </message>
    <message>
        <source>The clipboard holds no automaton. %1</source>
        <translation>El porta-retalls no conté cap autòmat. %1</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Enganxa</translation>
    </message>
    <message>
        <source>&amp;Initial</source>
        <translation>&amp;Inicial</translation>
    </message>
    <message>
        <source>&amp;Accepting</source>
        <translation>&amp;Acceptador</translation>
    </message>
    <message>
        <source>Add &amp;Loop</source>
        <translation>Afegeix un &amp;bucle</translation>
    </message>
    <message>
        <source>Add &amp;Transition</source>
        <translation>Afegeix una tra&amp;nsició</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Edita</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>Canvia el n&amp;om</translation>
    </message>
    <message>
        <source>Reset &amp;Shape</source>
        <translation>Restableix la &amp;forma</translation>
    </message>
    <message>
        <source>C&amp;ut</source>
        <translation>Re&amp;talla</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copia</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Suprimeix</translation>
    </message>
    <message>
        <source>Add &amp;State</source>
        <translation>Afegeix un &amp;estat</translation>
    </message>
    <message>
        <source>Add &amp;Note</source>
        <translation>Afegeix una &amp;nota</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>En&amp;ganxa</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>Selecciona-ho &amp;tot</translation>
    </message>
    <message>
        <source>&amp;Fit in Window</source>
        <translation>&amp;Ajusta a la finestra</translation>
    </message>
    <message>
        <source>“%1” is one long symbol. Put commas between alternatives.</source>
        <translation>«%1» és un sol símbol llarg. Separeu les alternatives amb comes.</translation>
    </message>
</context>
<context>
    <name>quintuple::CataloguePage</name>
    <message>
        <source>Forget My Progress</source>
        <translation>Oblida el meu progrés</translation>
    </message>
    <message>
        <source>Fill in a table</source>
        <translation>Ompliu una taula</translation>
    </message>
    <message>
        <source>This marks every exercise as unsolved.</source>
        <translation>Tots els exercicis quedaran com a no resolts.</translation>
    </message>
    <message>
        <source>Forget It</source>
        <translation>Oblida’l</translation>
    </message>
    <message>
        <source>Solved</source>
        <translation>Resolt</translation>
    </message>
    <message>
        <source>Solved: %1 of %2</source>
        <translation>Resolts: %1 de %2</translation>
    </message>
    <message>
        <source>Exercises</source>
        <translation>Exercicis</translation>
    </message>
</context>
<context>
    <name>quintuple::CommandSearch</name>
    <message>
        <source>Search for a Command</source>
        <translation>Cerca una ordre</translation>
    </message>
    <message>
        <source>Type a few letters of a command</source>
        <translation>Escriviu unes quantes lletres d’una ordre</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Ordres</translation>
    </message>
</context>
<context>
    <name>quintuple::ComputationView</name>
    <message>
        <source>Tree of computations</source>
        <translation>Arbre de càlculs</translation>
    </message>
</context>
<context>
    <name>quintuple::CountPlot</name>
    <message>
        <source>Accepted words by length</source>
        <translation>Mots acceptats per longitud</translation>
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
        <translation>Definició formal</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Estats</translation>
    </message>
    <message>
        <source>Alphabet</source>
        <translation>Alfabet</translation>
    </message>
    <message>
        <source>Initial state</source>
        <translation>Estat inicial</translation>
    </message>
    <message>
        <source>Initial states</source>
        <translation>Estats inicials</translation>
    </message>
    <message>
        <source>Accepting states</source>
        <translation>Estats acceptadors</translation>
    </message>
    <message>
        <source>Transition function (partial)</source>
        <translation>Funció de transició (parcial)</translation>
    </message>
    <message>
        <source>Transition function</source>
        <translation>Funció de transició</translation>
    </message>
</context>
<context>
    <name>quintuple::DerivePanel</name>
    <message>
        <source>Sentential forms</source>
        <translation>Formes sentencials</translation>
    </message>
    <message>
        <source>Rules that apply</source>
        <translation>Regles aplicables</translation>
    </message>
    <message>
        <source>Pick the next step</source>
        <translation>Trieu el pas següent</translation>
    </message>
    <message>
        <source>Derivation tree</source>
        <translation>Arbre de derivació</translation>
    </message>
    <message>
        <source>Word to derive</source>
        <translation>Mot que s’ha de derivar</translation>
    </message>
    <message>
        <source>Type a word</source>
        <translation>Escriviu un mot</translation>
    </message>
    <message>
        <source>Kind of derivation</source>
        <translation>Tipus de derivació</translation>
    </message>
    <message>
        <source>Leftmost</source>
        <translation>Per l’esquerra</translation>
    </message>
    <message>
        <source>Rightmost</source>
        <translation>Per la dreta</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>A mà</translation>
    </message>
    <message>
        <source>Type a word to derive it. Enter alone derives the empty word.</source>
        <translation>Escriviu un mot per a derivar-lo. Retorn tot sol deriva el mot buit.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>S’està cercant…</translation>
    </message>
    <message>
        <source>This tree is too large to draw.</source>
        <translation>Aquest arbre és massa gran per a dibuixar-lo.</translation>
    </message>
    <message>
        <source>Only a context-free derivation has a tree.</source>
        <translation>Només les derivacions incontextuals tenen arbre.</translation>
    </message>
    <message>
        <source>Step through with ↑ and ↓.</source>
        <translation>Recorreu els passos amb ↑ i ↓.</translation>
    </message>
    <message>
        <source>The derivation begins with the start symbol.</source>
        <translation>La derivació comença amb el símbol inicial.</translation>
    </message>
    <message>
        <source>You have derived %1.</source>
        <translation>Heu derivat %1.</translation>
    </message>
    <message>
        <source>No rule applies here. Step back to take another way.</source>
        <translation>Aquí no es pot aplicar cap regla. Torneu enrere i proveu un altre camí.</translation>
    </message>
    <message>
        <source>Pick a step from the list, or click a nonterminal in the tree.</source>
        <translation>Trieu un pas de la llista, o feu clic en un no terminal de l’arbre.</translation>
    </message>
    <message>
        <source>Pick a step from the list.</source>
        <translation>Trieu un pas de la llista.</translation>
    </message>
    <message>
        <source>The word cannot be reached from here. Step back to take another way.</source>
        <translation>Des d’aquí no es pot arribar al mot. Torneu enrere i proveu un altre camí.</translation>
    </message>
    <message>
        <source>Step %1 of %2 uses the rule %3</source>
        <translation>El pas %1 de %2 fa servir la regla %3</translation>
    </message>
</context>
<context>
    <name>quintuple::ExerciseBar</name>
    <message>
        <source>Statement</source>
        <translation>Enunciat</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Comprova</translation>
    </message>
    <message>
        <source>Check your answer (%1)</source>
        <translation>Comprova la resposta (%1)</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>S’està comprovant…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancel·la</translation>
    </message>
    <message>
        <source>Correct: it has exactly the words that were asked for.</source>
        <translation>Correcte: té exactament els mots que es demanaven.</translation>
    </message>
    <message>
        <source>Next Exercise</source>
        <translation>Exercici següent</translation>
    </message>
    <message>
        <source>The language is right, but the exercise asks for more.</source>
        <translation>El llenguatge és correcte, però l’exercici demana més coses.</translation>
    </message>
    <message>
        <source>Run %1</source>
        <translation>Executa %1</translation>
    </message>
    <message>
        <source>Select the States</source>
        <translation>Selecciona els estats</translation>
    </message>
</context>
<context>
    <name>quintuple::ExerciseDialog</name>
    <message>
        <source>An empty page</source>
        <translation>Una pàgina en blanc</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Exercici</translation>
    </message>
    <message>
        <source>What the student is to do, such as: Draw a DFA for the words that end in 01.</source>
        <translation>Què cal fer; per exemple: Dibuixeu un AFD per als mots que acaben en 01.</translation>
    </message>
    <message>
        <source>As in the file</source>
        <translation>Com al fitxer</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Títol</translation>
    </message>
    <message>
        <source>&amp;Statement</source>
        <translation>&amp;Enunciat</translation>
    </message>
    <message>
        <source>&amp;Reference</source>
        <translation>&amp;Referència</translation>
    </message>
    <message>
        <source>The &amp;answer must be</source>
        <translation>La resposta &amp;ha de ser</translation>
    </message>
    <message>
        <source>&amp;Begin with</source>
        <translation>Co&amp;mença amb</translation>
    </message>
    <message>
        <source>The file contains the reference, so whoever has it can read the answer.</source>
        <translation>El fitxer conté la referència, de manera que qui el tingui en pot llegir la resposta.</translation>
    </message>
    <message>
        <source>The reference cannot be used. %1</source>
        <translation>No es pot fer servir la referència. %1</translation>
    </message>
    <message>
        <source>Write the statement first.</source>
        <translation>Primer escriviu l’enunciat.</translation>
    </message>
    <message>
        <source>Choose the reference first.</source>
        <translation>Primer trieu la referència.</translation>
    </message>
</context>
<context>
    <name>quintuple::ExportCommands</name>
    <message>
        <source>Export</source>
        <translation>Exporta</translation>
    </message>
    <message>
        <source>There is no picture in sight. Bring up a diagram or a tree first.</source>
        <translation>No hi ha cap imatge a la vista. Mostreu primer un diagrama o un arbre.</translation>
    </message>
    <message>
        <source>The source is on the clipboard. It needs amsmath, amssymb and graphicx, and a diagram needs TikZ with the libraries automata, arrows.meta and shapes.misc.</source>
        <translation>El codi font és al porta-retalls. Necessita amsmath, amssymb i graphicx, i els diagrames necessiten TikZ amb les biblioteques automata, arrows.meta i shapes.misc.</translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation>La imatge és al porta-retalls.</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>S’està imprimint…</translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation>S’està escrivint %1…</translation>
    </message>
    <message>
        <source>A copy was exported to %1.</source>
        <translation>Se n’ha exportat una còpia a %1.</translation>
    </message>
    <message>
        <source>%1 was not written. %2</source>
        <translation>No s’ha escrit %1. %2</translation>
    </message>
    <message>
        <source>grades</source>
        <translation>correccions</translation>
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
        <translation>Passa a AFD mínim</translation>
    </message>
    <message>
        <source>Syntax tree</source>
        <translation>Arbre sintàctic</translation>
    </message>
    <message>
        <source>Syntax diagram</source>
        <translation>Diagrama sintàctic</translation>
    </message>
    <message>
        <source>Diagram</source>
        <translation>Diagrama</translation>
    </message>
    <message>
        <source>Syntax Tree</source>
        <translation>Arbre sintàctic</translation>
    </message>
    <message>
        <source>Syntax Diagram</source>
        <translation>Diagrama sintàctic</translation>
    </message>
    <message>
        <source>Ambiguity</source>
        <translation>Ambigüitat</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Mots</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Execució</translation>
    </message>
    <message>
        <source>Read as  %1</source>
        <translation>Es llegeix com a  %1</translation>
    </message>
    <message>
        <source>Type an expression, such as (a+b)*abb. The empty word is λ.</source>
        <translation>Escriviu una expressió, com ara (a+b)*abb. El mot buit és λ.</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>Expressió regular</translation>
    </message>
    <message>
        <source>The empty word</source>
        <translation>El mot buit</translation>
    </message>
    <message>
        <source>The empty language</source>
        <translation>El llenguatge buit</translation>
    </message>
    <message>
        <source>Any symbol</source>
        <translation>Qualsevol símbol</translation>
    </message>
    <message>
        <source>Union</source>
        <translation>Unió</translation>
    </message>
    <message>
        <source>Intersection</source>
        <translation>Intersecció</translation>
    </message>
    <message>
        <source>One or more</source>
        <translation>Un o més</translation>
    </message>
    <message>
        <source>Complement</source>
        <translation>Complementari</translation>
    </message>
    <message>
        <source>What + means</source>
        <translation>Què vol dir +</translation>
    </message>
    <message>
        <source>+ is union</source>
        <translation>+ és la unió</translation>
    </message>
    <message>
        <source>+ is one or more</source>
        <translation>+ és un o més</translation>
    </message>
    <message>
        <source>More symbols</source>
        <translation>Més símbols</translation>
    </message>
    <message>
        <source>Symbols of the alphabet that the expression does not name, such as c, d or 0-9. They matter to Σ and to a complement.</source>
        <translation>Símbols de l’alfabet que no apareixen a l’expressió, com ara c, d o 0-9. Compten per a Σ i per al complementari.</translation>
    </message>
    <message>
        <source>Change What + Means</source>
        <translation>Canvia què vol dir +</translation>
    </message>
    <message>
        <source>Change the Alphabet</source>
        <translation>Canvia l’alfabet</translation>
    </message>
    <message>
        <source>Books write + for union, programmers for one or more. The guess is union between two operands, unless the expression has | or ∪.</source>
        <translation>Els llibres escriuen + per a la unió; els programadors, per a «un o més». Es dedueix que és la unió entre dos operands, llevat que l’expressió contingui | o ∪.</translation>
    </message>
    <message>
        <source>Guess what + is</source>
        <translation>Dedueix què és +</translation>
    </message>
</context>
<context>
    <name>quintuple::FileCommands</name>
    <message>
        <source>Line %1: %2</source>
        <translation>Línia %1: %2</translation>
    </message>
    <message>
        <source>Line %1, column %2: %3</source>
        <translation>Línia %1, columna %2: %3</translation>
    </message>
    <message>
        <source>All that Quintuple reads</source>
        <translation>Tot el que llegeix el Quintuple</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tots els fitxers (*)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Obre</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>S’està obrint %1…</translation>
    </message>
    <message>
        <source>%1 was not opened. %2</source>
        <translation>No s’ha obert %1. %2</translation>
    </message>
    <message>
        <source>Parts of this file had to be interpreted.</source>
        <translation>Ha calgut interpretar algunes parts d’aquest fitxer.</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Anomena i desa</translation>
    </message>
    <message>
        <source>%1 was not saved. %2</source>
        <translation>No s’ha desat %1. %2</translation>
    </message>
    <message>
        <source>Save Elsewhere…</source>
        <translation>Desa en un altre lloc…</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Canvis sense desar</translation>
    </message>
    <message>
        <source>Save the changes to “%1” before closing it?</source>
        <translation>Voleu desar els canvis a «%1» abans de tancar-lo?</translation>
    </message>
    <message>
        <source>Reading the text…</source>
        <translation>S’està llegint el text…</translation>
    </message>
    <message>
        <source>Parts of this text had to be interpreted.</source>
        <translation>Ha calgut interpretar algunes parts d’aquest text.</translation>
    </message>
    <message>
        <source>The text was not opened. %1</source>
        <translation>No s’ha obert el text. %1</translation>
    </message>
    <message>
        <source>Exactly as JFLAP</source>
        <translation>Tal com el JFLAP</translation>
    </message>
    <message>
        <source>Long Labels as Symbols</source>
        <translation>Etiquetes llargues com a símbols</translation>
    </message>
    <message>
        <source>Parts of this file had to be interpreted. Its labels can be read in other ways:</source>
        <translation>Ha calgut interpretar algunes parts d’aquest fitxer. Les etiquetes es poden llegir d’altres maneres:</translation>
    </message>
    <message>
        <source>The labels were read as you chose. The other readings:</source>
        <translation>Les etiquetes s’han llegit com heu triat. Les altres lectures:</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>S’està desant…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancel·la</translation>
    </message>
    <message>
        <source>Number the States and Save</source>
        <translation>Numera els estats i desa</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Canvi de nom</translation>
    </message>
    <message>
        <source>Lists and Ranges as Alternatives</source>
        <translation>Llistes i intervals com a alternatives</translation>
    </message>
</context>
<context>
    <name>quintuple::FileWatch</name>
    <message>
        <source>%1 is no longer on disk. Save to keep it.</source>
        <translation>%1 ja no és al disc. Deseu-lo per a conservar-lo.</translation>
    </message>
    <message>
        <source>Another program has changed %1, and you have unsaved changes here.</source>
        <translation>Un altre programa ha modificat %1, i aquí teniu canvis sense desar.</translation>
    </message>
    <message>
        <source>Load That Version</source>
        <translation>Carrega aquella versió</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>Conserva la meva</translation>
    </message>
    <message>
        <source>Another program has changed %1, and it cannot be read now. This is the earlier version.</source>
        <translation>Un altre programa ha modificat %1, i ara no es pot llegir. Aquesta és la versió anterior.</translation>
    </message>
    <message>
        <source>Another program has put a different kind of document in %1. This is the earlier version.</source>
        <translation>Un altre programa ha posat un altre tipus de document a %1. Aquesta és la versió anterior.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Torna a carregar</translation>
    </message>
    <message>
        <source>Another program changed %1, so it was loaded again. Undo brings back the earlier version.</source>
        <translation>Un altre programa ha modificat %1, i s’ha tornat a carregar. «Desfés» recupera la versió anterior.</translation>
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
        <translation>1 estat</translation>
    </message>
    <message>
        <source>%L1 states</source>
        <translation>%L1 estats</translation>
    </message>
</context>
<context>
    <name>quintuple::GradeDialog</name>
    <message>
        <source>Longest word for the agreement</source>
        <translation>Longitud màxima per a la coincidència</translation>
    </message>
    <message>
        <source>Grade a Folder</source>
        <translation>Corregeix una carpeta</translation>
    </message>
    <message>
        <source>Exercise: %1</source>
        <translation>Exercici: %1</translation>
    </message>
    <message>
        <source>The folders inside it are graded too</source>
        <translation>També se’n corregeixen les subcarpetes</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Tria…</translation>
    </message>
    <message>
        <source>on the words up to length</source>
        <translation>en els mots de longitud fins a</translation>
    </message>
    <message>
        <source>&amp;Reference</source>
        <translation>&amp;Referència</translation>
    </message>
    <message>
        <source>&amp;Folder</source>
        <translation>Car&amp;peta</translation>
    </message>
    <message>
        <source>The &amp;answer must be</source>
        <translation>La resposta &amp;ha de ser</translation>
    </message>
    <message>
        <source>&amp;Measure agreement</source>
        <translation>&amp;Mesura la coincidència</translation>
    </message>
    <message>
        <source>Grade</source>
        <translation>Corregeix</translation>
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
        <translation>Exporta</translation>
    </message>
    <message>
        <source>Diagram of the submission</source>
        <translation>Diagrama del lliurament</translation>
    </message>
    <message>
        <source>Compare with the Reference</source>
        <translation>Compara amb la referència</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Obre</translation>
    </message>
    <message>
        <source>Submissions</source>
        <translation>Lliuraments</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fitxer</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motiu</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Estats</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>Coincidència</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Avisos</translation>
    </message>
    <message>
        <source>The share of the words up to length %1 on which it agrees with the reference</source>
        <translation>La proporció de mots de longitud fins a %1 en què coincideix amb la referència</translation>
    </message>
    <message>
        <source>Grades: %1</source>
        <translation>Correcció: %1</translation>
    </message>
    <message>
        <source>As CSV, for a Spreadsheet…</source>
        <translation>Com a CSV, per a un full de càlcul…</translation>
    </message>
    <message>
        <source>As HTML, with Diagrams…</source>
        <translation>Com a HTML, amb diagrames…</translation>
    </message>
    <message>
        <source>As JSON…</source>
        <translation>Com a JSON…</translation>
    </message>
    <message>
        <source>Grade Again</source>
        <translation>Torna a corregir</translation>
    </message>
    <message>
        <source>Grading: %L1 of %L2…</source>
        <translation>S’està corregint: %L1 de %L2…</translation>
    </message>
    <message>
        <source>Grading…</source>
        <translation>S’està corregint…</translation>
    </message>
    <message>
        <source>There are no files in %1.</source>
        <translation>No hi ha cap fitxer a %1.</translation>
    </message>
    <message>
        <source>Nothing was graded. %1: %2</source>
        <translation>No s’ha corregit res. %1: %2</translation>
    </message>
    <message>
        <source>Reference: %1</source>
        <translation>Referència: %1</translation>
    </message>
    <message>
        <source>Wrong in the same way, group %1</source>
        <translation>Amb el mateix error, grup %1</translation>
    </message>
    <message>
        <source>Choose a file to see it here.</source>
        <translation>Trieu un fitxer per veure’l aquí.</translation>
    </message>
    <message>
        <source>There is no diagram to show.</source>
        <translation>No hi ha cap diagrama per mostrar.</translation>
    </message>
</context>
<context>
    <name>quintuple::GrammarDefinitionPanel</name>
    <message>
        <source>Formal definition</source>
        <translation>Definició formal</translation>
    </message>
    <message>
        <source>regular, left-linear</source>
        <translation>regular, lineal per l’esquerra</translation>
    </message>
    <message>
        <source>regular, right-linear</source>
        <translation>regular, lineal per la dreta</translation>
    </message>
    <message>
        <source>Type %1: %2</source>
        <translation>Tipus %1: %2</translation>
    </message>
    <message>
        <source>Useless, for deriving no word: %1.</source>
        <translation>Inútils, perquè no deriven cap mot: %1.</translation>
    </message>
    <message>
        <source>Useless, for being out of the start symbol’s reach: %1.</source>
        <translation>Inútils, perquè no són accessibles des del símbol inicial: %1.</translation>
    </message>
    <message>
        <source>Nonterminals, terminals, rules and start symbol</source>
        <translation>No terminals, terminals, regles i símbol inicial</translation>
    </message>
    <message>
        <source>The rules in P</source>
        <translation>Les regles de P</translation>
    </message>
    <message>
        <source>useless</source>
        <translation>inútil</translation>
    </message>
    <message>
        <source>Type %1 in both conventions: %2</source>
        <translation>Tipus %1 en totes dues convencions: %2</translation>
    </message>
    <message>
        <source>In the strict convention, type %1: %2</source>
        <translation>En la convenció estricta, tipus %1: %2</translation>
    </message>
</context>
<context>
    <name>quintuple::GrammarPage</name>
    <message>
        <source>Master diagram</source>
        <translation>Diagrama mestre</translation>
    </message>
    <message>
        <source>Syntax diagrams</source>
        <translation>Diagrames sintàctics</translation>
    </message>
    <message>
        <source>Derive</source>
        <translation>Derivació</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Mots</translation>
    </message>
    <message>
        <source>Ambiguity</source>
        <translation>Ambigüitat</translation>
    </message>
    <message>
        <source>Syntax Diagrams</source>
        <translation>Diagrames sintàctics</translation>
    </message>
    <message>
        <source>Automaton</source>
        <translation>Autòmat</translation>
    </message>
    <message>
        <source>Type %1, %2</source>
        <translation>Tipus %1, %2</translation>
    </message>
    <message>
        <source>Write a rule a line, such as S -&gt; aSb | λ</source>
        <translation>Escriviu una regla per línia, com ara S -&gt; aSb | λ</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regles</translation>
    </message>
    <message>
        <source>Derives</source>
        <translation>Produeix</translation>
    </message>
    <message>
        <source>Or</source>
        <translation>O</translation>
    </message>
    <message>
        <source>The empty word</source>
        <translation>El mot buit</translation>
    </message>
    <message>
        <source>Rewrite with Arrows</source>
        <translation>Reescriu amb fletxes</translation>
    </message>
    <message>
        <source>Rewrite in BNF</source>
        <translation>Reescriu en BNF</translation>
    </message>
</context>
<context>
    <name>quintuple::GrammarWordsPanel</name>
    <message>
        <source>Greatest length</source>
        <translation>Longitud màxima</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Mots</translation>
    </message>
    <message>
        <source>Click a word to derive it.</source>
        <translation>Feu clic en un mot per a derivar-lo.</translation>
    </message>
    <message>
        <source>Up to length</source>
        <translation>Longitud màx.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>S’està cercant…</translation>
    </message>
    <message>
        <source>No word of these lengths derives.</source>
        <translation>No es deriva cap mot d’aquestes longituds.</translation>
    </message>
    <message>
        <source>Length %1</source>
        <translation>Longitud %1</translation>
    </message>
    <message>
        <source>The list stops after %1 words.</source>
        <translation>La llista s’atura al cap de %1 mots.</translation>
    </message>
    <message>
        <source>The grammar is unrestricted, so the search was bounded and may have missed words.</source>
        <translation>La gramàtica no té restriccions, de manera que la cerca s’ha fitat i pot haver passat per alt alguns mots.</translation>
    </message>
</context>
<context>
    <name>quintuple::LanguageCalculator</name>
    <message>
        <source>Union</source>
        <translation>Unió</translation>
    </message>
    <message>
        <source>Intersection</source>
        <translation>Intersecció</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Diferència</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Producte</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potència</translation>
    </message>
    <message>
        <source>Star closure</source>
        <translation>Estrella de Kleene</translation>
    </message>
    <message>
        <source>Positive closure</source>
        <translation>Tancament positiu</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Revessat</translation>
    </message>
    <message>
        <source>Complement</source>
        <translation>Complementari</translation>
    </message>
    <message>
        <source>All words of length n</source>
        <translation>Tots els mots de longitud n</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>Exponent</translation>
    </message>
    <message>
        <source>Resulting language</source>
        <translation>Llenguatge resultant</translation>
    </message>
    <message>
        <source>Open as Automaton</source>
        <translation>Obre com a autòmat</translation>
    </message>
    <message>
        <source>The language %1</source>
        <translation>El llenguatge %1</translation>
    </message>
    <message>
        <source>From a Tab</source>
        <translation>D’una pestanya</translation>
    </message>
    <message>
        <source>No document is open</source>
        <translation>No hi ha cap document obert</translation>
    </message>
    <message>
        <source>1 word</source>
        <translation>1 mot</translation>
    </message>
    <message>
        <source>%1 words</source>
        <translation>%1 mots</translation>
    </message>
    <message>
        <source>finite, with more than %1 words</source>
        <translation>finit, amb més de %1 mots</translation>
    </message>
    <message>
        <source>infinite</source>
        <translation>infinit</translation>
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
        <translation>El Graphviz ha trigat massa.</translation>
    </message>
    <message>
        <source>The program %1 could not be started.</source>
        <translation>No s’ha pogut iniciar el programa %1.</translation>
    </message>
    <message>
        <source>Graphviz failed on it.</source>
        <translation>El Graphviz ha fallat.</translation>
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
        <translation>Autòmat que es mostra</translation>
    </message>
    <message>
        <source>Minimal DFA</source>
        <translation>AFD mínim</translation>
    </message>
    <message>
        <source>The automaton appears here as you type.</source>
        <translation>L’autòmat apareix aquí a mesura que escriviu.</translation>
    </message>
    <message>
        <source>This automaton has %L1 states, too many to draw while you type.</source>
        <translation>Aquest autòmat té %L1 estats, massa per a dibuixar-lo mentre escriviu.</translation>
    </message>
</context>
<context>
    <name>quintuple::MainWindow</name>
    <message>
        <source>Files to open.</source>
        <translation>Fitxers que s’han d’obrir.</translation>
    </message>
    <message>
        <source>Close tab</source>
        <translation>Tanca la pestanya</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sense títol</translation>
    </message>
    <message>
        <source>Untitled %1</source>
        <translation>Sense títol %1</translation>
    </message>
    <message>
        <source>New tab</source>
        <translation>Pestanya nova</translation>
    </message>
    <message>
        <source>The clipboard is empty. Copy a table, an expression or a grammar first.</source>
        <translation>El porta-retalls és buit. Copieu primer una taula, una expressió o una gramàtica.</translation>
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
        <translation>Manual del Quintuple</translation>
    </message>
    <message>
        <source>Tutorial</source>
        <translation>Tutorial</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>Dibuix</translation>
    </message>
    <message>
        <source>Constructions</source>
        <translation>Construccions</translation>
    </message>
    <message>
        <source>Expressions</source>
        <translation>Expressions</translation>
    </message>
    <message>
        <source>Grammars</source>
        <translation>Gramàtiques</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Pràctica</translation>
    </message>
    <message>
        <source>Teaching</source>
        <translation>Docència</translation>
    </message>
    <message>
        <source>Files and exports</source>
        <translation>Fitxers i exportació</translation>
    </message>
    <message>
        <source>Formats</source>
        <translation>Formats</translation>
    </message>
    <message>
        <source>Command line</source>
        <translation>Línia d’ordres</translation>
    </message>
    <message>
        <source>Performance</source>
        <translation>Rendiment</translation>
    </message>
    <message>
        <source>Architecture</source>
        <translation>Arquitectura</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Índex</translation>
    </message>
    <message>
        <source>The manual is not installed: %1 is missing.</source>
        <translation>El manual no està instal·lat: falta %1.</translation>
    </message>
</context>
<context>
    <name>quintuple::Menus</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fitxer</translation>
    </message>
    <message>
        <source>&amp;New Automaton</source>
        <translation>Autòmat &amp;nou</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Obre…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Obre un fitxer &amp;recent</translation>
    </message>
    <message>
        <source>Open E&amp;xample</source>
        <translation>Obre un e&amp;xemple</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Desa</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>&amp;Anomena i desa…</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exporta</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>&amp;Close Tab</source>
        <translation>Tan&amp;ca la pestanya</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Surt</translation>
    </message>
    <message>
        <source>&amp;Clear This List</source>
        <translation>&amp;Buida la llista</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Edita</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Desfés</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Refés</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Re&amp;talla</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copia</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>En&amp;ganxa</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Suprimeix</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>Se&amp;lecciona-ho tot</translation>
    </message>
    <message>
        <source>Add &amp;State</source>
        <translation>Afegeix un &amp;estat</translation>
    </message>
    <message>
        <source>Add Transitio&amp;n</source>
        <translation>A&amp;fegeix una transició</translation>
    </message>
    <message>
        <source>Add N&amp;ote</source>
        <translation>Afegeix una &amp;nota</translation>
    </message>
    <message>
        <source>R&amp;ename or Edit</source>
        <translation>Canvia el n&amp;om o edita</translation>
    </message>
    <message>
        <source>Toggle &amp;Initial</source>
        <translation>Commuta &amp;inicial</translation>
    </message>
    <message>
        <source>Toggle Acceptin&amp;g</source>
        <translation>Commuta &amp;acceptador</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Visualitza</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Amplia</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>&amp;Redueix</translation>
    </message>
    <message>
        <source>Actual &amp;Size</source>
        <translation>&amp;Mida real</translation>
    </message>
    <message>
        <source>&amp;Fit in Window</source>
        <translation>A&amp;justa a la finestra</translation>
    </message>
    <message>
        <source>Arrange &amp;Left to Right</source>
        <translation>Disposa d’&amp;esquerra a dreta</translation>
    </message>
    <message>
        <source>Arrange in a &amp;Circle</source>
        <translation>Disposa en &amp;cercle</translation>
    </message>
    <message>
        <source>Arrange by Fo&amp;rces</source>
        <translation>Disposa per &amp;forces</translation>
    </message>
    <message>
        <source>Go to the &amp;Diagram</source>
        <translation>Ves al &amp;diagrama</translation>
    </message>
    <message>
        <source>Go to the T&amp;able</source>
        <translation>Ves a la ta&amp;ula</translation>
    </message>
    <message>
        <source>Ne&amp;xt Tab</source>
        <translation>Pestanya &amp;següent</translation>
    </message>
    <message>
        <source>&amp;Previous Tab</source>
        <translation>Pestanya anter&amp;ior</translation>
    </message>
    <message>
        <source>&amp;Notation</source>
        <translation>&amp;Notació</translation>
    </message>
    <message>
        <source>The Empty Word Is λ</source>
        <translation>El mot buit és λ</translation>
    </message>
    <message>
        <source>The Empty Word Is ε</source>
        <translation>El mot buit és ε</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Com el &amp;sistema</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Clar</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Fosc</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>E&amp;xecuta</translation>
    </message>
    <message>
        <source>Run a &amp;Word</source>
        <translation>Executa un &amp;mot</translation>
    </message>
    <message>
        <source>Add a &amp;Test</source>
        <translation>Afegeix una &amp;prova</translation>
    </message>
    <message>
        <source>&amp;Play or Pause</source>
        <translation>&amp;Reprodueix o posa en pausa</translation>
    </message>
    <message>
        <source>Step &amp;Forward</source>
        <translation>Pas en&amp;davant</translation>
    </message>
    <message>
        <source>Step &amp;Back</source>
        <translation>Pas &amp;enrere</translation>
    </message>
    <message>
        <source>Go to the &amp;Start</source>
        <translation>Ves a l’&amp;inici</translation>
    </message>
    <message>
        <source>Go to the &amp;End</source>
        <translation>Ves al &amp;final</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;juda</translation>
    </message>
    <message>
        <source>&amp;Gestures and Keys</source>
        <translation>&amp;Gestos i tecles</translation>
    </message>
    <message>
        <source>&amp;About Quintuple</source>
        <translation>&amp;Quant al Quintuple</translation>
    </message>
    <message>
        <source>To a &amp;DFA by Subsets</source>
        <translation>En AF&amp;D per subconjunts</translation>
    </message>
    <message>
        <source>To the &amp;Minimal DFA</source>
        <translation>En AFD &amp;mínim</translation>
    </message>
    <message>
        <source>λ-C&amp;losures</source>
        <translation>λ-&amp;tancaments</translation>
    </message>
    <message>
        <source>Remove λ-Mo&amp;ves: Closure Before and After</source>
        <translation>E&amp;limina les λ-transicions: tancament abans i després</translation>
    </message>
    <message>
        <source>Remove λ-Moves: Closure &amp;Before Only</source>
        <translation>Elimina les λ-transicions: tancament només a&amp;bans</translation>
    </message>
    <message>
        <source>&amp;Complete</source>
        <translation>&amp;Completa</translation>
    </message>
    <message>
        <source>&amp;Trim</source>
        <translation>&amp;Poda</translation>
    </message>
    <message>
        <source>C&amp;omplement</source>
        <translation>C&amp;omplementari</translation>
    </message>
    <message>
        <source>&amp;Reverse</source>
        <translation>&amp;Revessat</translation>
    </message>
    <message>
        <source>&amp;Star</source>
        <translation>E&amp;strella</translation>
    </message>
    <message>
        <source>&amp;Plus</source>
        <translation>Tancament pos&amp;itiu</translation>
    </message>
    <message>
        <source>Po&amp;wer…</source>
        <translation>Potè&amp;ncia…</translation>
    </message>
    <message>
        <source>To an A&amp;utomaton</source>
        <translation>En a&amp;utòmat</translation>
    </message>
    <message>
        <source>To an &amp;Expression</source>
        <translation>En &amp;expressió</translation>
    </message>
    <message>
        <source>To a Right-Linear &amp;Grammar</source>
        <translation>En &amp;gramàtica lineal per la dreta</translation>
    </message>
    <message>
        <source>To a Le&amp;ft-Linear Grammar</source>
        <translation>En gramàtica lineal per l’es&amp;querra</translation>
    </message>
    <message>
        <source>Simplif&amp;y the Expression</source>
        <translation>Simpli&amp;fica l’expressió</translation>
    </message>
    <message>
        <source>&amp;Convert</source>
        <translation>&amp;Converteix</translation>
    </message>
    <message>
        <source>&amp;At Once, Without Steps</source>
        <translation>Direct&amp;ament, sense passos</translation>
    </message>
    <message>
        <source>Com&amp;bine</source>
        <translation>Com&amp;bina</translation>
    </message>
    <message>
        <source>&amp;Intersection…</source>
        <translation>&amp;Intersecció…</translation>
    </message>
    <message>
        <source>The words that both accept, by the product table.</source>
        <translation>Els mots que accepten tots dos, amb la taula del producte.</translation>
    </message>
    <message>
        <source>&amp;Union…</source>
        <translation>&amp;Unió…</translation>
    </message>
    <message>
        <source>The words that either accepts, by the product table.</source>
        <translation>Els mots que accepta algun dels dos, amb la taula del producte.</translation>
    </message>
    <message>
        <source>&amp;Difference…</source>
        <translation>&amp;Diferència…</translation>
    </message>
    <message>
        <source>The words that the first accepts and the second does not, by the product table.</source>
        <translation>Els mots que accepta el primer i no el segon, amb la taula del producte.</translation>
    </message>
    <message>
        <source>Union by λ-&amp;Moves…</source>
        <translation>Unió amb λ-&amp;transicions…</translation>
    </message>
    <message>
        <source>The words that either accepts, through a new initial state.</source>
        <translation>Els mots que accepta algun dels dos, amb un estat inicial nou.</translation>
    </message>
    <message>
        <source>&amp;Concatenation…</source>
        <translation>&amp;Concatenació…</translation>
    </message>
    <message>
        <source>A word of the first followed by a word of the second.</source>
        <translation>Un mot del primer seguit d’un mot del segon.</translation>
    </message>
    <message>
        <source>Test &amp;Equivalence…</source>
        <translation>Comprova l’&amp;equivalència…</translation>
    </message>
    <message>
        <source>Whether both accept the same words, or else the shortest on which they differ.</source>
        <translation>Si tots dos accepten els mateixos mots o, si no, el més curt en què difereixen.</translation>
    </message>
    <message>
        <source>Test I&amp;nclusion…</source>
        <translation>Comprova la i&amp;nclusió…</translation>
    </message>
    <message>
        <source>Whether the second accepts every word of the first, or else the shortest that it rejects.</source>
        <translation>Si el segon accepta tots els mots del primer o, si no, el més curt que rebutja.</translation>
    </message>
    <message>
        <source>&amp;Word and Language Calculator</source>
        <translation>Calculadora de &amp;mots i llenguatges</translation>
    </message>
    <message>
        <source>New Express&amp;ion</source>
        <translation>Ex&amp;pressió nova</translation>
    </message>
    <message>
        <source>New &amp;Grammar</source>
        <translation>&amp;Gramàtica nova</translation>
    </message>
    <message>
        <source>New from Clip&amp;board</source>
        <translation>Nou des del porta-re&amp;talls</translation>
    </message>
    <message>
        <source>&amp;Picture…</source>
        <translation>&amp;Imatge…</translation>
    </message>
    <message>
        <source>Worked solution as %1…</source>
        <translation>Resolució pas a pas en %1…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Imprimeix…</translation>
    </message>
    <message>
        <source>Copy as Picture</source>
        <translation>Copia com a imatge</translation>
    </message>
    <message>
        <source>Union Is +</source>
        <translation>La unió és +</translation>
    </message>
    <message>
        <source>Union Is |</source>
        <translation>La unió és |</translation>
    </message>
    <message>
        <source>Leave the Dead State Out</source>
        <translation>Omet l’estat mort</translation>
    </message>
    <message>
        <source>Show the Dead State</source>
        <translation>Mostra l’estat mort</translation>
    </message>
    <message>
        <source>Name Subsets {q₀, q₁}</source>
        <translation>Anomena els subconjunts {q₀, q₁}</translation>
    </message>
    <message>
        <source>Name Subsets A, B, C</source>
        <translation>Anomena els subconjunts A, B, C</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Llengua</translation>
    </message>
    <message>
        <source>Presentation &amp;Mode</source>
        <translation>Mode de &amp;presentació</translation>
    </message>
    <message>
        <source>F&amp;ull Screen</source>
        <translation>Pantalla c&amp;ompleta</translation>
    </message>
    <message>
        <source>Restart Now</source>
        <translation>Reinicia ara</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>&amp;Search for a Command…</source>
        <translation>&amp;Cerca una ordre…</translation>
    </message>
    <message>
        <source>&amp;Find a State</source>
        <translation>Cerca &amp;un estat</translation>
    </message>
    <message>
        <source>&amp;Practice</source>
        <translation>&amp;Practica</translation>
    </message>
    <message>
        <source>&amp;Exercises</source>
        <translation>&amp;Exercicis</translation>
    </message>
    <message>
        <source>&amp;Check My Answer</source>
        <translation>&amp;Comprova la resposta</translation>
    </message>
    <message>
        <source>Fill In a Table for a &amp;New Problem</source>
        <translation>Omple una taula d’un problema &amp;nou</translation>
    </message>
    <message>
        <source>Fill In a Table for &amp;This Document</source>
        <translation>Omple una taula d’aquest &amp;document</translation>
    </message>
    <message>
        <source>&amp;Make an Exercise…</source>
        <translation>C&amp;rea un exercici…</translation>
    </message>
    <message>
        <source>E&amp;dit an Exercise File…</source>
        <translation>Edita un &amp;fitxer d’exercici…</translation>
    </message>
    <message>
        <source>&amp;Grade a Folder…</source>
        <translation>Corre&amp;geix una carpeta…</translation>
    </message>
    <message>
        <source>The language changes at the next start. Your documents will come back, but not worked solutions, practice tables or grades.</source>
        <translation>La llengua canviarà en tornar a començar. Es recuperaran els documents, però no les resolucions, les taules de pràctica ni les correccions.</translation>
    </message>
</context>
<context>
    <name>quintuple::NeighbourhoodView</name>
    <message>
        <source>Neighbourhood of a state</source>
        <translation>Entorn d’un estat</translation>
    </message>
    <message>
        <source>Too large to draw whole. Choose a state in the table, or click a neighbour.</source>
        <translation>És massa gran per dibuixar-lo sencer. Trieu un estat a la taula o feu clic en un veí.</translation>
    </message>
    <message>
        <source>Neighbours left out: %L1.</source>
        <translation>Veïns omesos: %L1.</translation>
    </message>
</context>
<context>
    <name>quintuple::OperandBox</name>
    <message>
        <source>File…</source>
        <translation>Fitxer…</translation>
    </message>
    <message>
        <source>Choose a tab or a file</source>
        <translation>Trieu una pestanya o un fitxer</translation>
    </message>
</context>
<context>
    <name>quintuple::OperandDialog</name>
    <message>
        <source>Show the steps</source>
        <translation>Mostra els passos</translation>
    </message>
    <message>
        <source>&amp;First</source>
        <translation>&amp;Primer</translation>
    </message>
    <message>
        <source>&amp;Second</source>
        <translation>&amp;Segon</translation>
    </message>
    <message>
        <source>Swap the two</source>
        <translation>Intercanvia’ls</translation>
    </message>
</context>
<context>
    <name>quintuple::PictureDialog</name>
    <message>
        <source>&amp;Transparent background</source>
        <translation>Fons &amp;transparent</translation>
    </message>
    <message>
        <source>Export a Picture</source>
        <translation>Exporta una imatge</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Previsualització</translation>
    </message>
    <message>
        <source>P&amp;icture</source>
        <translation>I&amp;matge</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>&amp;Format</translation>
    </message>
    <message>
        <source>Sc&amp;ale</source>
        <translation>&amp;Escala</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Desa…</translation>
    </message>
    <message>
        <source>C&amp;opy</source>
        <translation>C&amp;opia</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Imprimeix…</translation>
    </message>
    <message>
        <source>Sharp at any size, for the web and for drawing programs.</source>
        <translation>Nítida a qualsevol mida, per al web i per a programes de dibuix.</translation>
    </message>
    <message>
        <source>%1 × %2 pixels, for slides and word processors.</source>
        <translation>%1 × %2 píxels, per a diapositives i processadors de textos.</translation>
    </message>
    <message>
        <source>One page, cropped to the picture.</source>
        <translation>Una pàgina, retallada a la mida de la imatge.</translation>
    </message>
    <message>
        <source>Source to edit. Save gives a whole document, and Copy just the part to paste into yours.</source>
        <translation>Codi font editable. «Desa» dona un document sencer, i «Copia», només la part per a enganxar al vostre.</translation>
    </message>
</context>
<context>
    <name>quintuple::PicturePanel</name>
    <message>
        <source>The picture appears here as you type.</source>
        <translation>La imatge apareix aquí a mesura que escriviu.</translation>
    </message>
    <message>
        <source>This is too large to draw.</source>
        <translation>Això és massa gran per a dibuixar-ho.</translation>
    </message>
</context>
<context>
    <name>quintuple::PracticeCommands</name>
    <message>
        <source>Preparing the table…</source>
        <translation>S’està preparant la taula…</translation>
    </message>
    <message>
        <source>Which word?</source>
        <translation>Quin mot?</translation>
    </message>
    <message>
        <source>You will fill in the product table of these two.</source>
        <translation>Omplireu la taula del producte d’aquests dos.</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Resposta</translation>
    </message>
    <message>
        <source>%1, answer</source>
        <translation>%1, resposta</translation>
    </message>
    <message>
        <source>This is an answer to %1, which was not opened. %2</source>
        <translation>És una resposta a %1, que no s’ha pogut obrir. %2</translation>
    </message>
    <message>
        <source>exercise</source>
        <translation>exercici</translation>
    </message>
    <message>
        <source>Edit an Exercise</source>
        <translation>Edita un exercici</translation>
    </message>
    <message>
        <source>Save the Exercise</source>
        <translation>Desa l’exercici</translation>
    </message>
    <message>
        <source>The exercise was saved as %1.</source>
        <translation>L’exercici s’ha desat com a %1.</translation>
    </message>
    <message>
        <source>Try It</source>
        <translation>Prova’l</translation>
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
        <translation>Un altre</translation>
    </message>
    <message>
        <source>The same number and size give the same problem on every computer</source>
        <translation>El mateix número i la mateixa mida donen el mateix problema a qualsevol ordinador</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problema</translation>
    </message>
    <message>
        <source>Small</source>
        <translation>Petit</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Mitjà</translation>
    </message>
    <message>
        <source>Large</source>
        <translation>Gran</translation>
    </message>
    <message>
        <source>Size of the problem</source>
        <translation>Mida del problema</translation>
    </message>
    <message>
        <source>Show the Solution</source>
        <translation>Mostra la resolució</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>La vostra resposta</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Comprova</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Pista</translation>
    </message>
    <message>
        <source>Reveal</source>
        <translation>Revela</translation>
    </message>
    <message>
        <source>Practice: %1</source>
        <translation>Pràctica: %1</translation>
    </message>
    <message>
        <source>Problem %1</source>
        <translation>Problema %1</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultat</translation>
    </message>
    <message>
        <source>That depends on a cell which is still empty.</source>
        <translation>Depèn d’una cel·la que encara és buida.</translation>
    </message>
    <message>
        <source>Filled: %1 · Mistakes: %2 · Hints: %3 · Revealed: %4</source>
        <translation>Omplertes: %1 · Errors: %2 · Pistes: %3 · Revelades: %4</translation>
    </message>
    <message>
        <source>A new problem takes the place of the table that you have begun.</source>
        <translation>Un problema nou substituirà la taula que heu començat.</translation>
    </message>
    <message>
        <source>Replace It</source>
        <translation>Substitueix-la</translation>
    </message>
</context>
<context>
    <name>quintuple::RequirementsBox</name>
    <message>
        <source>Complete</source>
        <translation>Complet</translation>
    </message>
    <message>
        <source>Minimal</source>
        <translation>Mínim</translation>
    </message>
    <message>
        <source>Most states:</source>
        <translation>Màxim d’estats:</translation>
    </message>
    <message>
        <source>Most states</source>
        <translation>Màxim d’estats</translation>
    </message>
    <message>
        <source>Anything</source>
        <translation>Qualsevol cosa</translation>
    </message>
    <message>
        <source>An automaton</source>
        <translation>Un autòmat</translation>
    </message>
    <message>
        <source>A DFA</source>
        <translation>Un AFD</translation>
    </message>
    <message>
        <source>An expression</source>
        <translation>Una expressió</translation>
    </message>
    <message>
        <source>A regular grammar</source>
        <translation>Una gramàtica regular</translation>
    </message>
    <message>
        <source>Kind of answer</source>
        <translation>Tipus de resposta</translation>
    </message>
</context>
<context>
    <name>quintuple::RunPanel</name>
    <message>
        <source>Stop the run (Esc)</source>
        <translation>Atura l’execució (Esc)</translation>
    </message>
    <message>
        <source>Word to run</source>
        <translation>Mot que s’ha d’executar</translation>
    </message>
    <message>
        <source>Type a word</source>
        <translation>Escriviu un mot</translation>
    </message>
    <message>
        <source>Extended transition function</source>
        <translation>Funció de transició estesa</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>S’està executant…</translation>
    </message>
    <message>
        <source>λ-closure: no λ-move leads to a further state.</source>
        <translation>λ-tancament: cap λ-transició no porta a cap altre estat.</translation>
    </message>
    <message>
        <source>λ-closure: without reading, it also reaches %1.</source>
        <translation>λ-tancament: sense llegir res, també arriba a %1.</translation>
    </message>
    <message>
        <source>At the start. Step with ↓ and ↑, or press Enter for the verdict.</source>
        <translation>A l’inici. Recorreu els passos amb ↓ i ↑, o premeu Retorn per a veure el veredicte.</translation>
    </message>
    <message>
        <source>Read %1, symbol %2 of %3.</source>
        <translation>S’ha llegit %1, símbol %2/%3.</translation>
    </message>
    <message>
        <source>Type a word, with spaces between its symbols. Enter alone runs the empty word.</source>
        <translation>Escriviu un mot, amb espais entre els símbols. Retorn tot sol executa el mot buit.</translation>
    </message>
    <message>
        <source>Type a word to step through it. Enter alone runs the empty word.</source>
        <translation>Escriviu un mot per a seguir-lo pas a pas. Retorn tot sol executa el mot buit.</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Acceptat</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Rebutjat</translation>
    </message>
</context>
<context>
    <name>quintuple::SheetTable</name>
    <message>
        <source>The table to fill in</source>
        <translation>La taula que cal omplir</translation>
    </message>
</context>
<context>
    <name>quintuple::SolutionCommands</name>
    <message>
        <source>Working: %L1 states so far…</source>
        <translation>S’està calculant. Estats fins ara: %L1…</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>S’està calculant…</translation>
    </message>
    <message>
        <source>This is too large to show step by step. %1</source>
        <translation>Això és massa gran per a mostrar-ho pas a pas. %1</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potència</translation>
    </message>
    <message>
        <source>How many words of the language in a row?</source>
        <translation>Quants mots del llenguatge seguits?</translation>
    </message>
</context>
<context>
    <name>quintuple::SourceEditor</name>
    <message>
        <source>Typing</source>
        <translation>Escriptura</translation>
    </message>
</context>
<context>
    <name>quintuple::StatePalette</name>
    <message>
        <source>Drag it onto the canvas.</source>
        <translation>Arrossegueu l’element al llenç.</translation>
    </message>
    <message>
        <source>Drag it onto the canvas, or onto a state.</source>
        <translation>Arrossegueu l’element al llenç, o damunt d’un estat.</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estat</translation>
    </message>
    <message>
        <source>Accepting state</source>
        <translation>Estat acceptador</translation>
    </message>
    <message>
        <source>Initial state</source>
        <translation>Estat inicial</translation>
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
        <translation>Cerca un estat</translation>
    </message>
    <message>
        <source>No state has this in its name</source>
        <translation>Cap estat no té això al nom</translation>
    </message>
</context>
<context>
    <name>quintuple::StepControls</name>
    <message>
        <source>Go to the start</source>
        <translation>Ves a l’inici</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>Pas enrere</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Reprodueix o posa en pausa</translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation>Pas endavant</translation>
    </message>
    <message>
        <source>Go to the end</source>
        <translation>Ves al final</translation>
    </message>
    <message>
        <source>%L1×</source>
        <translation>%L1×</translation>
    </message>
    <message>
        <source>Speed of playing</source>
        <translation>Velocitat de reproducció</translation>
    </message>
</context>
<context>
    <name>quintuple::TabKeeper</name>
    <message>
        <source>Unsaved work cannot be kept safe from a crash, so save often. %1</source>
        <translation>No es pot protegir d’una fallada la feina no desada; deseu sovint. %1</translation>
    </message>
    <message>
        <source>%1 is damaged, and was left there.</source>
        <translation>%1 està malmès, i s’ha deixat on era.</translation>
    </message>
    <message>
        <source>Quintuple stopped with unsaved work in: %1</source>
        <translation>El Quintuple es va aturar amb feina sense desar a: %1</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Recupera</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descarta</translation>
    </message>
    <message>
        <source>A tab of the last run could not be brought back.</source>
        <translation>No s’ha pogut recuperar una pestanya de l’última sessió.</translation>
    </message>
</context>
<context>
    <name>quintuple::TablePanel</name>
    <message>
        <source>Group equal columns</source>
        <translation>Agrupa columnes iguals</translation>
    </message>
    <message>
        <source>λ column</source>
        <translation>Columna λ</translation>
    </message>
    <message>
        <source>New in the table: %1. If that was a slip, undo it.</source>
        <translation>Novetats a la taula: %1. Si ha estat un error, desfeu-ho.</translation>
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
        <translation>Mot</translation>
    </message>
    <message>
        <source>Should be</source>
        <translation>Ha de ser</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultat</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Motiu</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>acceptat</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>rebutjat</translation>
    </message>
    <message>
        <source>Double-click or press Space to switch</source>
        <translation>Feu doble clic o premeu Espai per a canviar-ho</translation>
    </message>
    <message>
        <source>Change Test</source>
        <translation>Canvia la prova</translation>
    </message>
    <message>
        <source>no verdict</source>
        <translation>sense veredicte</translation>
    </message>
    <message>
        <source>as it should</source>
        <translation>correcte</translation>
    </message>
    <message>
        <source>wrongly accepted</source>
        <translation>acceptat per error</translation>
    </message>
    <message>
        <source>wrongly rejected</source>
        <translation>rebutjat per error</translation>
    </message>
    <message>
        <source>Should be accepted</source>
        <translation>S’ha d’acceptar</translation>
    </message>
    <message>
        <source>Should be rejected</source>
        <translation>S’ha de rebutjar</translation>
    </message>
    <message>
        <source>Step through</source>
        <translation>Pas a pas</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Elimina</translation>
    </message>
    <message>
        <source>Add the word as a test (Enter)</source>
        <translation>Afegeix el mot com a prova (Retorn)</translation>
    </message>
    <message>
        <source>Add the word as a test (Shift+Enter)</source>
        <translation>Afegeix el mot com a prova (Maj+Retorn)</translation>
    </message>
    <message>
        <source>New test word</source>
        <translation>Mot de prova nou</translation>
    </message>
    <message>
        <source>Test words</source>
        <translation>Mots de prova</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Proves</translation>
    </message>
    <message>
        <source>Tests %1/%2</source>
        <translation>Proves %1/%2</translation>
    </message>
    <message>
        <source>Add Test</source>
        <translation>Afegeix una prova</translation>
    </message>
    <message>
        <source>Add Tests</source>
        <translation>Afegeix proves</translation>
    </message>
    <message>
        <source>Remove Tests</source>
        <translation>Elimina proves</translation>
    </message>
</context>
<context>
    <name>quintuple::TextPage</name>
    <message>
        <source>Go There</source>
        <translation>Ves-hi</translation>
    </message>
</context>
<context>
    <name>quintuple::TransitionModel</name>
    <message>
        <source>+ state</source>
        <translation>+ estat</translation>
    </message>
    <message>
        <source>Click to make it initial, or not</source>
        <translation>Feu clic per a fer-lo inicial o no</translation>
    </message>
    <message>
        <source>Click to make it accepting, or not</source>
        <translation>Feu clic per a fer-lo acceptador o no</translation>
    </message>
    <message>
        <source>Double-click to rename; right-click to delete</source>
        <translation>Doble clic per a canviar-ne el nom; clic dret per a suprimir-lo</translation>
    </message>
    <message>
        <source>+ symbol</source>
        <translation>+ símbol</translation>
    </message>
    <message>
        <source>Add State</source>
        <translation>Afegeix un estat</translation>
    </message>
    <message>
        <source>Edit Table</source>
        <translation>Edita la taula</translation>
    </message>
    <message>
        <source>Add Symbol</source>
        <translation>Afegeix un símbol</translation>
    </message>
    <message>
        <source>Rename Symbol</source>
        <translation>Canvia el nom del símbol</translation>
    </message>
    <message>
        <source>Delete Symbol</source>
        <translation>Suprimeix el símbol</translation>
    </message>
    <message>
        <source>Change Initial States</source>
        <translation>Canvia els estats inicials</translation>
    </message>
    <message>
        <source>Change Accepting States</source>
        <translation>Canvia els estats acceptadors</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Suprimeix</translation>
    </message>
    <message>
        <source>Paste Table</source>
        <translation>Enganxa una taula</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Enganxa</translation>
    </message>
</context>
<context>
    <name>quintuple::TransitionTable</name>
    <message>
        <source>Transition table</source>
        <translation>Taula de transicions</translation>
    </message>
    <message>
        <source>a  or  a,b  or  0-9</source>
        <translation>a  o  a,b  o  0-9</translation>
    </message>
    <message>
        <source>An empty header deletes the column.</source>
        <translation>Una capçalera buida suprimeix la columna.</translation>
    </message>
    <message>
        <source>&amp;Add Symbol</source>
        <translation>&amp;Afegeix un símbol</translation>
    </message>
    <message>
        <source>&amp;Rename Symbol</source>
        <translation>Canvia el &amp;nom del símbol</translation>
    </message>
    <message>
        <source>&amp;Delete Symbol</source>
        <translation>&amp;Suprimeix el símbol</translation>
    </message>
    <message>
        <source>Add &amp;State</source>
        <translation>Afegeix un &amp;estat</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copia</translation>
    </message>
    <message>
        <source>Copy &amp;Whole Table</source>
        <translation>Copia &amp;tota la taula</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>En&amp;ganxa</translation>
    </message>
    <message>
        <source>&amp;Delete State</source>
        <translation>&amp;Suprimeix l’estat</translation>
    </message>
    <message>
        <source>Delete S&amp;ymbol</source>
        <translation>Suprimeix el sím&amp;bol</translation>
    </message>
    <message>
        <source>Line %1 of the clipboard: %2</source>
        <translation>Línia %1 del porta-retalls: %2</translation>
    </message>
</context>
<context>
    <name>quintuple::WelcomePage</name>
    <message>
        <source>Draw an automaton, run a word, and see the working.</source>
        <translation>Dibuixeu un autòmat, executeu un mot i vegeu-ne els passos.</translation>
    </message>
    <message>
        <source>or drop a JFLAP file or a table here</source>
        <translation>o deixeu anar aquí un fitxer del JFLAP o una taula</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Recents</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Exemples</translation>
    </message>
</context>
<context>
    <name>quintuple::WordCalculator</name>
    <message>
        <source>Exponent</source>
        <translation>Exponent</translation>
    </message>
    <message>
        <source>Results for the words</source>
        <translation>Resultats per als mots</translation>
    </message>
    <message>
        <source>The word %1</source>
        <translation>El mot %1</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longitud</translation>
    </message>
    <message>
        <source>Concatenation</source>
        <translation>Concatenació</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potència</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Revessat</translation>
    </message>
    <message>
        <source>Prefixes of u (%1)</source>
        <translation>Prefixos de u (%1)</translation>
    </message>
    <message>
        <source>Suffixes of u (%1)</source>
        <translation>Sufixos de u (%1)</translation>
    </message>
    <message>
        <source>Subwords of u (%1)</source>
        <translation>Submots de u (%1)</translation>
    </message>
</context>
<context>
    <name>quintuple::WordsPanel</name>
    <message>
        <source>None.</source>
        <translation>Cap.</translation>
    </message>
    <message>
        <source>The language is empty.</source>
        <translation>El llenguatge és buit.</translation>
    </message>
    <message>
        <source>The language is universal: it has every word over Σ.</source>
        <translation>El llenguatge és universal: conté tots els mots sobre Σ.</translation>
    </message>
    <message>
        <source>The language is finite, and not empty.</source>
        <translation>El llenguatge és finit, i no és buit.</translation>
    </message>
    <message>
        <source>The language is infinite, and not universal.</source>
        <translation>El llenguatge és infinit, i no és universal.</translation>
    </message>
    <message>
        <source>The language is infinite.</source>
        <translation>El llenguatge és infinit.</translation>
    </message>
    <message>
        <source>Its DFA is too large to count words with while you edit.</source>
        <translation>El seu AFD és massa gran per a comptar mots mentre editeu.</translation>
    </message>
    <message>
        <source>This DFA is minimal.</source>
        <translation>Aquest AFD és mínim.</translation>
    </message>
    <message>
        <source>This DFA is minimal, with the dead state left out.</source>
        <translation>Aquest AFD és mínim, amb l’estat mort omès.</translation>
    </message>
    <message>
        <source>This DFA is not minimal.</source>
        <translation>Aquest AFD no és mínim.</translation>
    </message>
    <message>
        <source>Its minimal complete DFA has one state.</source>
        <translation>El seu AFD complet mínim té un sol estat.</translation>
    </message>
    <message>
        <source>Its minimal complete DFA has %L1 states.</source>
        <translation>El seu AFD complet mínim té %L1 estats.</translation>
    </message>
    <message>
        <source>First accepted words</source>
        <translation>Primers mots acceptats</translation>
    </message>
    <message>
        <source>First rejected words</source>
        <translation>Primers mots rebutjats</translation>
    </message>
    <message>
        <source>Accepted words of each length</source>
        <translation>Mots acceptats de cada longitud</translation>
    </message>
    <message>
        <source>inaccessible</source>
        <translation>inaccessible</translation>
    </message>
    <message>
        <source>A shortest word to each of the first states</source>
        <translation>Un mot de longitud mínima fins a cada un dels primers estats</translation>
    </message>
    <message>
        <source>A shortest word to each state</source>
        <translation>Un mot de longitud mínima fins a cada estat</translation>
    </message>
</context>
<context>
    <name>quintuple::WorkedPage</name>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Open Result</source>
        <translation>Obre el resultat</translation>
    </message>
    <message>
        <source>A row at a time</source>
        <translation>Fila a fila</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copia</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporta</translation>
    </message>
    <message>
        <source>Copy as %1</source>
        <translation>Copia com a %1</translation>
    </message>
    <message>
        <source>Export as %1…</source>
        <translation>Exporta com a %1…</translation>
    </message>
    <message>
        <source>Export a Diagram or Table…</source>
        <translation>Exporta un diagrama o una taula…</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Pas</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Taula</translation>
    </message>
    <message>
        <source>Working it out again…</source>
        <translation>S’està tornant a calcular…</translation>
    </message>
    <message>
        <source>That is too large to show step by step, so the steps below are the earlier ones. %1</source>
        <translation>Això és massa gran per a mostrar-ho pas a pas, de manera que els passos de sota són els d’abans. %1</translation>
    </message>
    <message>
        <source>Open That Result</source>
        <translation>Obre aquest resultat</translation>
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
        <translation>Feu clic en un altre estat, o premeu Retorn, per a triar-ne un de diferent.</translation>
    </message>
    <message>
        <source>Run %1 from Both</source>
        <translation>Executa %1 des de tots dos</translation>
    </message>
    <message>
        <source>The solution is on the clipboard. It needs the packages amsmath, amssymb and graphicx.</source>
        <translation>La resolució és al porta-retalls. Necessita els paquets amsmath, amssymb i graphicx.</translation>
    </message>
    <message>
        <source>The solution is on the clipboard. Right-click a table to copy just that.</source>
        <translation>La resolució és al porta-retalls. Feu clic dret en una taula per a copiar només la taula.</translation>
    </message>
    <message>
        <source>Copy Table as %1</source>
        <translation>Copia la taula com a %1</translation>
    </message>
    <message>
        <source>Do It Yourself</source>
        <translation>Feu-ho vós</translation>
    </message>
    <message>
        <source>The table is on the clipboard. It needs the packages amsmath, amssymb and graphicx.</source>
        <translation>La taula és al porta-retalls. Necessita els paquets amsmath, amssymb i graphicx.</translation>
    </message>
</context>
<context>
    <name>quintuple::WorkingTable</name>
    <message>
        <source>done</source>
        <translation>feta</translation>
    </message>
    <message>
        <source>pending</source>
        <translation>pendent</translation>
    </message>
</context>
<context>
    <name>quintuple::ZoomBar</name>
    <message>
        <source>Zoom out</source>
        <translation>Redueix</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Amplia</translation>
    </message>
    <message>
        <source>Fit in window</source>
        <translation>Ajusta a la finestra</translation>
    </message>
    <message>
        <source>Back to 100%</source>
        <translation>Torna al 100%</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
</context>
</TS>
