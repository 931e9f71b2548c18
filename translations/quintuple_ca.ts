<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ca_ES">
<context>
    <name>ComputationDrawing</name>
    <message>
        <source>accepted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rejected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>aborted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>merged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>goes on…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Example</name>
    <message>
        <source>An even number of a’s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The smallest useful DFA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ends in 01</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An NFA that guesses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Binary multiples of 3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A state for each remainder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a’s, then b’s, then c’s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three loops joined by λ-moves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decimal numbers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A λ-NFA with grouped symbols</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Eight states</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A DFA that five states could do</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Third from the end is a</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Four states; its DFA needs eight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turnstile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole words as symbols</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ends in abb</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A regular expression</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Identifiers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A regular grammar in BNF</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sums and products</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An ambiguous grammar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As many a’s as b’s and c’s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A context-sensitive grammar</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>On the canvas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click the background, or drag from the palette</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a transition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag from a state’s rim to a state, to itself or to free space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Label it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a, or a,b, or 0-9; nothing is λ; Esc changes nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accepting on and off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click the state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename or relabel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select it and type, or press F2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag the body, or use the arrow keys; Alt turns the guides off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bend or turn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag an edge, a loop or the start arrow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select several</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag over the background, or Shift+click</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pan and zoom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wheel, or Space+drag; Ctrl+wheel, or pinch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Everything else</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right-click</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill a cell</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type q1 or {q0,q1}; a new name makes a new state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit the symbols</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click a header, or press Up in the first row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Initial and accepting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click under → or *, or type them before the name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gestures and Keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Quintuple</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An editor and simulator for finite automata. Free software under the MIT licence, built on Qt and Graphviz.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Message</name>
    <message>
        <source>Usage: quintuple-cli COMMAND [OPTIONS] INPUT...</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Formats:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exit status: 0 done or yes, 1 no, 2 bad input or usage, 3 a limit was reached.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: quintuple-cli %1 [OPTIONS] %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Options:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Options of every command:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no command “%1”. See quintuple-cli --help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Raise it with %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The output cannot be written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The computer has run out of memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The automaton has no initial state, so nothing is said of its language.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say what an automaton is: its size, kind and language.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--max-memory needs a size such as 500M or 2G, not “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--timeout needs a number of seconds, not “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs a whole number, 0 or more, not “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 cannot be “%2”. Choose from: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name “%1” does not tell a format. Add --to with one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read the inputs in this format, whatever they look like.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add these symbols to the alphabet, as in a,b,c.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read JFLAP labels by intent (default), literal or symbols.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print the empty word as lambda (default) or epsilon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop at this many states (default 5000000).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop at this much memory, as in 500M (default 2G).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop after this long.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write to this file, in the format of its extension.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not in the alphabet, so a word with it is rejected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the words to run, or a file of them with --words. &quot;&quot; is the empty word.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard input cannot hold both the automaton and the words.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say of each word whether it is accepted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run each line of this file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the active states before each symbol and after the last.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be written: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A brace is missing in “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cells on the clipboard do not fit here. Add symbols first, or paste a whole table with its header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This failed through a fault in Quintuple: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The automaton has no initial state, so it has no language yet. Mark one state as initial.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This takes longer than the limit of %1 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This needs more than the limit of %1 states.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This needs more than the limit of %1 MB of memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is nested deeper than the limit of %1 levels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DFA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no state has a choice of moves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deterministic: one initial state, no λ-moves, and at most one move for each state and symbol.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>λ-NFA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a λ-move to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It can change state without reading a symbol.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NFA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nondeterministic: it has several initial states, or several moves for some state and symbol.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has %1 initial states</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has %2 moves on %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Complete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In a complete automaton every state has a move on every symbol.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no move on %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No initial state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A word can only be run from an initial state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inaccessible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No word leads to an inaccessible state from an initial one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No accepting state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without an accepting state, every word is rejected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dead</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No word leads from a dead state to an accepting one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A state needs a name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is already a state named “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is already a column for λ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is already a column for “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text is damaged or cut short here: it is not valid %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is not UTF-8, so it was read as Windows-1252. If “%1” is the wrong letter, save the file as UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file mixes UTF-8 with another encoding here. Retype this place and save the file as UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is an archive or an office document, not text. Save a spreadsheet as CSV, or copy its cells and paste them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quintuple document</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JFLAP file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transition table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transition table for a spreadsheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transition table in Markdown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transition table for RACSO</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This format does not hold test words, so they are left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This format does not hold notes, so they are left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A label is a space. As in JFLAP, it was read as a symbol and not as the empty word.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The label “%1” was read as in JFLAP, one character after another, through added states.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The label “%1” was read as the empty word. JFLAP 7 reads it as input.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The label “%1” was read as “%2”. JFLAP 7 reads each of its characters in turn, spaces too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The label “%1” was read as a choice among %2. JFLAP 7 does not read it so.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JFLAP 7 fails on the label “%1”: it takes “[” to start a range such as [a-z].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file ends in the middle of its XML. It may have been cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The XML is damaged here: this tag does not close the one that is open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The XML is damaged here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This XML is not a JFLAP file: it has no &lt;structure&gt;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This state has no id.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two states have the id %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is missing here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no state with the id %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several states are named “%1”. This one is now “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This JFLAP file holds a pushdown automaton, which Quintuple does not open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This JFLAP file holds a Turing machine, which Quintuple does not open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This JFLAP file holds a Mealy machine, which Quintuple does not open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This JFLAP file holds a Moore machine, which Quintuple does not open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This JFLAP file does not say what it holds: its &lt;type&gt; is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This JFLAP file holds a structure of the type “%1”, which Quintuple does not open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JFLAP keeps one initial state, so a new one, “%1”, leads to the %2 here by λ-moves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This format has no declared alphabet, so the unused symbol “%1” is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JFLAP has no long symbols: it will read “%1” one character after another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A point is a list of two numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no state named “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not in the alphabet, and was read as the empty word.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” was not in the alphabet, and was added to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A route is a list of 4, 7, 10 or more points, three for each further curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This JSON is not a Quintuple document: its “format” is not “quintuple”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a version number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has format version %1, and this release reads up to version %2. A later release of Quintuple will open it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This release does not know documents of the kind “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file ends in the middle of its JSON. It may have been cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not valid JSON: “%1” was not expected here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A number in this JSON is too large.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” needs an object in { } here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” needs a list in [ ] here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” needs a text in quotes here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” must be true or false.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” needs a number between -%2 and %2 here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no range from “%1” to “%2”. A range rises through digits or letters, as in 0-9 or a-z; put a symbol in quotes to take it as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a transition table, which has a header of symbols and then a row for each state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This column has no symbol. Write λ over a column of λ-moves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” heads two columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row of %1 has more cells than the header has columns (%2 against %3).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row of %1 has fewer cells than the header has columns (%2 against %3). Write ∅ or - in an empty cell.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row of %1 has fewer cells than the header has columns. The missing ones were taken as empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This row has no state name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a row already, on line %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no row for the state “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A table cannot show that there is no initial state: its first row will be read as initial.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RACSO&apos;s tables have one initial state. The %1 here are marked with →, which RACSO does not read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1”, symbol %2 of the word, is not in the alphabet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no move on %2, symbol %3 of the word.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No state of %1 has a move on %2, symbol %3 of the word.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The word ends in %1, which is accepting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The word ends in %1, which is not accepting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The word ends in %1, and none of these is accepting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The word ends in %1, and %2 is accepting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” can be read as “%2” or as “%3”. Put spaces between its symbols.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An INPUT is a path, - for standard input, or re:EXPRESSION. Each command has its own --help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave the dead state out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name subsets as subsets (default) or with letters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the λ-closure of each state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the λ-moves, and keep the states.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>closure (default): Cl(δ(Cl(q),a)); or forward: δ(Cl(q),a).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make a DFA by the subset construction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make a state of every subset, reachable or not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the minimal DFA.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the inaccessible states of a DFA.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove inaccessible and dead states.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send the missing moves to a dead state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept the words that A rejects.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept the words of A backwards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept any number of words of A in a row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept one or more words of A in a row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept N words of A in a row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept the words of either.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>product (default), or lambda for a new initial state with λ-moves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept the words of both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept the words of A that B rejects.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept a word of A followed by a word of B.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is too large to work step by step, so --order was not followed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 does not go with the format “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--order makes an expression, and --linear and --notation make a grammar. Choose one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An automaton has steps only on its way to an expression or a grammar. Add --to regex or --to grammar.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the same language in another format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep an expression or a grammar as one in a Quintuple or JFLAP file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make an expression, eliminating these states first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make a grammar that is linear on the right or the left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a grammar with arrows or in bnf.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shorten an expression by the laws of algebra.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name “%1” does not tell a format. Add --report with text, csv, json or html.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such file or folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no files to grade.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--agreement-length can be at most %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grade files and folders against a language or an exercise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask for dfa, complete, minimal, states=N, automaton, expression or grammar.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure agreement on the words up to this length (default 8).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the report as text (default), csv, json or html.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rule %1, %2, bars type %3: %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Useless: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A derivation is --leftmost or --rightmost, not both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a terminal of the grammar.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The word does not derive from the start symbol.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undecided: the grammar is unrestricted, and a bounded search found no derivation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No word of up to %1 symbols has two trees.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has two trees.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a grammar’s Chomsky type, and the rules that bar the next.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>modern (default) or strict.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Derive a word from a grammar.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rewrite the leftmost nonterminal first (default).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rewrite the rightmost nonterminal first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find the shortest word with two trees, or two parses of an expression.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search up to this length (default 8).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is too large to show step by step, so only the outcome is printed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no end to these words, so the first %1 are listed. See --limit and --max-length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There may be more words than these. See --limit and --max-length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grammar is unrestricted, so the search may have missed some words.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say whether both accept the same words, or give the shortest that differs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say whether B accepts every word of A, or give the shortest that it does not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the accepted words, shortest first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop after this many words.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop after the words of this length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the rejected words instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count the accepted words of a length, exactly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read + in an expression as auto (default), union or repeat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print union in an expression as plus (default) or bar.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the result in this format, and not as a table or plain text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print the worked solution as text, markdown, latex, html or json.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the picture with -o, and end its name in .svg, .png, .pdf or .tex.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--scale takes a number from 0.1 to 16.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw the diagram as SVG, PNG, PDF or TikZ. It needs no display.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture: .svg, .png, .pdf or .tex.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>diagram (default), table, tree (of an expression) or syntax (of an expression or a grammar).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pixels of a PNG for each of the screen’s (default 2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No white background in a PNG or an SVG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A diagram can have at most %1 states and %2 transitions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This picture has no LaTeX form. Export it as PDF, and include that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture is too large for a PNG at this scale. Lower the scale, or use SVG or PDF.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to draw.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The printer cannot be used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All the steps as text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only an expression has a syntax tree.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only an expression or a grammar has a syntax diagram.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is empty, or too large to draw.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The words appear here as you type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, DFA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, minimal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, no empty moves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, complete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, trimmed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, complement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, reversed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, star</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, plus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, power %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ∩ %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 − %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ∪ %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, automaton</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, expression</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, simplified</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, grammar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First: %1  ·  Second: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All subsets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep inaccessible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Closure after the symbol too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dead state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename A, B, C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is written yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text has a mistake.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text is longer than the limit of %1 MB for an expression or a grammar.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This line has too many fields. A transition is a source, a target, a symbol, perhaps the symbol again, and perhaps a weight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a weight. A line is an accepting state with an optional weight, or a source, a target and a symbol.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a weight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A finite automaton has no weights, so “%1” and the others are left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A second automaton begins here. Put each in a file of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a state. In AT&amp;T text, states are whole numbers from 0 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” stands for any symbol outside the alphabet. List the symbols instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This transition reads “%1” and writes “%2”, so the file holds a transducer. Project it onto one side first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AT&amp;T text cannot hold a rejecting state without transitions, so those are left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AT&amp;T text has no declared alphabet, so what no transition reads is left out: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AT&amp;T text cannot show that there is no initial state: state 0 will be read as initial.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AT&amp;T text has one initial state, so a new one leads to the %1 here by λ-moves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no range from “%1” to “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This Automatarium project holds a pushdown automaton, which Quintuple does not open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This Automatarium project holds a Turing machine, which Quintuple does not open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This Automatarium project is of the type “%1”, which Quintuple does not open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” was read as any other of the symbols that the file names. Automatarium takes any other character.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As in Automatarium, each character of “%1” was read as a symbol, the comma too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As in Automatarium, “%1” was read as input. Only an empty label is the empty word there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A second graph starts here. Give each automaton a file of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file ends in the middle of its graph. It may have been cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not valid DOT: “%1” was not expected here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This graph has no arrows. An automaton is a “digraph”, with “-&gt;” between its states.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” was read as one symbol. Put commas between symbols that are alternatives.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The arrow from “%1” to “%2” has no label, and was read as a λ-move.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” was read as any of the symbols that the file names.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No arrow marks an initial state, so “%1” was taken for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A name that starts with a digit needs quotes round it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This quotation mark is never closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This “%1” is never closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Graph for Graphviz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatarium project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grammar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List of words</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AT&amp;T text for foma and OpenFst</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quintuple reads the format “%1”, but does not write it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This format does not hold an exercise, so only its reference is written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The label “%1” was read as it stands. JFLAP 7 takes “[” to start a range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the expression %1, at character %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file defines XML entities. They are not expanded, so each use of one was read as plain text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spaces were left out. JFLAP 7 reads each as a symbol.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This JFLAP grammar has no rules.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A typed λ was read as the empty word. JFLAP 7 reads it as a terminal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As in JFLAP, “%1” was read as a symbol and not as an operator.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The left side “%1” has no variable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first rule’s left side, “%1”, is the start symbol, so it must be one variable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JFLAP names each nonterminal by one capital, and this grammar has too many.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JFLAP names each nonterminal by one capital, so names change: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A JFLAP grammar cannot have the terminal “%1”: capitals are variables there, and λ or a space is no symbol.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JFLAP’s expressions cannot spell this one, so the file holds its automaton.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 So the file holds the grammar’s automaton.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“plus” must be auto, union or repeat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An exercise cannot hold another exercise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This object has more than the limit of %1 keys.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This line is no row of the table, and was left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header of symbols is missing: this line is a state’s row already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This line was read as the header of symbols. If it is the row of “%1”, add a header above it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column “%1” was read as a yes or no for each state. Put it in quotes if it is a symbol.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” was read as one symbol, spaces and all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rows have no cells under the header’s symbols.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This line is no row of the table. Mark the initial state with → and the accepting ones with *, before their names.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This word has a space in it, so in every line spaces part the symbols, and what stands between them is one symbol.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A comma or semicolon in this word was read as a symbol. Give each word a line of its own, or put braces round the set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language is infinite, so its words cannot all be listed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder cannot be listed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not an ordinary file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grading against %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Required: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Agreement is the share of the words of length up to %1 that get the right verdict.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reason</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>States</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group %1: %2 files with the same wrong language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. The first is shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is too large to show.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrong</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unmet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Invalid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too large</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It accepts %1, which it should reject.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It rejects %1, which it should accept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is an exercise, not an answer to one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The percentage is the agreement on the words of length up to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not a regular expression.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not a regular grammar.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not an automaton.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not a minimal DFA: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not minimal: no word leads to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not minimal: %1 is dead, and a DFA that leaves moves out needs no dead state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not minimal: no word tells %1 and %2 apart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not a DFA: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not complete: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has %1 states, and the limit is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” needs a number of states, as in states=4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a requirement. Choose from: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No answer can meet both “%1” and “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automaton</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minimal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Regular grammar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At most %1 states</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its left side is more than one nonterminal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only the start symbol may have a λ-rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the start symbol may have a λ-rule only if it is on no right side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its right side is shorter than its left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it does not rewrite one nonterminal and keep what stands on both sides of it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its right side has more than one nonterminal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its nonterminal stands between terminals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its nonterminal is at the right end, and other rules have theirs at the left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its nonterminal is at the left end, and other rules have theirs at the right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its right side does not have exactly one terminal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>regular</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>context-free</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>context-sensitive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unrestricted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no rule yet. A rule looks like S -&gt; aSb | λ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This line has no arrow. A rule looks like S -&gt; aSb | λ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This line goes on with a rule, but there is none before it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a second arrow. Give each rule a line of its own, or put the arrow in quotes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The left side of a rule needs a nonterminal: a capital, or a &lt;name&gt;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first rule’s left side is the start symbol, so it must be one nonterminal. Write a long name as &lt;name&gt;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This alternative was read as the empty word. Write λ to say so.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” was read as a terminal. Write λ for the empty word, or put the terminal in quotes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This needs a grammar that is regular in form. The rule %1 is in the way: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This needs a context-free grammar. The rule %1 is in the way: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The word derives in one step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The word derives in %1 steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a pair, such as (%1, %2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first automaton has no state named “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The second automaton has no state named “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type yes or no, or just its first letter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the round that tells them apart, or just x. Type = if they are equivalent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Easy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Medium</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One word</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw an automaton that accepts the word ab and no other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every word</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a DFA with one state that accepts every word, the empty one too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The empty language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a complete DFA that accepts no word at all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the empty word</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a complete DFA for {λ}: it accepts the empty word and nothing else.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starts with a</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a DFA for the words whose first symbol is a.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length two</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a DFA for the words of exactly two symbols.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At most three symbols</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a complete DFA for the words of three symbols or fewer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ends in 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a DFA for the words whose last symbol is 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Even length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a DFA for the words of even length. Zero is even.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An odd number of 1s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a DFA for the words with an odd number of 1s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At least two a’s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a DFA for the words in which a occurs twice or more, together or not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two to four symbols</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a DFA for the words of two, three or four symbols.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ends in ab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a complete DFA for the words that end in ab.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contains aba</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw an automaton, deterministic or not, for the words that have aba somewhere in them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Never 11</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a DFA for the words that never have two 1s in a row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair: even a’s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This DFA is meant to accept the words with an even number of a’s. One move is wrong. Mend it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In alphabetical order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw an automaton with at most three states for any number of a’s, then of b’s, then of c’s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expression: exactly one b</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a regular expression for the words with exactly one b.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grammar: ends in b</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a regular grammar for the words whose last symbol is b.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Even a’s and even b’s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw the minimal DFA for the words in which a and b each occur an even number of times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Same at both ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a DFA for the words whose first and last symbols are the same. A word of one symbol counts, and the empty word does not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contains 0110</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a complete DFA for the words that have 0110 somewhere in them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Never aab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a complete DFA for the words that do not have aab anywhere in them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Binary multiples of 4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a DFA for the binary numerals of the multiples of 4. Leading zeros are allowed, and the empty word is no numeral.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Binary multiples of 3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a DFA for the binary numerals of the multiples of 3. Leading zeros are allowed, and the empty word counts as zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Third from the end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw an NFA with at most four states for the words whose third symbol from the end is a.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second from the end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a DFA for the words whose second symbol from the end is 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair: ends in 010</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This DFA is meant to accept the words that end in 010, but it forgets too much. Mend it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole numbers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a DFA for the whole numbers in decimal: 0, or digits that do not start with 0. Any but 0 may have a minus sign in front. On a transition, 0-9 stands for all ten digits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expression: alternating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a regular expression for the words in which no symbol comes twice in a row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grammar: odd a’s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a regular grammar for the words with an odd number of a’s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make it minimal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This DFA accepts the words with at least two 1s, with more states than it needs. Make it minimal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decimal numbers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a DFA for an optional sign, + or -, and then digits with exactly one point among them. There must be a digit on at least one side of the point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As many ab as ba</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a DFA for the words in which ab occurs exactly as often as ba. In aba each occurs once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With 00, without 11</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw the minimal DFA for the words that have 00 in them and do not have 11.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A symbol is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw an NFA with at most four states for the words that lack at least one of a, b and c.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Binary multiples of 5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw the minimal DFA for the binary numerals of the multiples of 5. Leading zeros are allowed, and the empty word counts as zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Third from the end, as a DFA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw the minimal DFA for the words whose third symbol from the end is a.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expression: never 101</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a regular expression for the words that do not have 101 anywhere in them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Round 0 keeps %1 and %2 together: both are accepting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Round 0 keeps %1 and %2 together: neither is accepting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Round %3 keeps %1 and %2 together: no symbol takes them to states that were apart after round %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No word tells %1 and %2 apart: on every symbol they go to one state, or to equivalent ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is missing: every state is in some class.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is there twice: a state is in one class only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The empty word tells two states apart if one accepts and the other does not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The accepting states are marked. They make one class, and the others make another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try each class: this time none of them splits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The class %1 splits. Write down to which class each of its states goes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two states stay together if every symbol takes them to one class of the line above.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They are not equivalent. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They are apart before that. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No two states are equivalent, so the DFA is minimal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All states are equivalent, so the minimal DFA has one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The %1 states fall into %2 classes, which are the states of the minimal DFA.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split the states into classes, round by round, until a round changes nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>classes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put each class in braces, or a bar between classes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put each class in braces, or a bar between classes, as in %1 %2 | %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What are the classes of %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No Change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Round %1 leaves %2 classes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Round %1 splits no class, so no later one would.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark each pair of states that some word tells apart, and find the equivalent ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Does some word tell %1 and %2 apart?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equivalent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the round that marks them, from 0, or just x. Type = if they are equivalent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Begin with round 0: is just one of %1 and %2 accepting?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The empty word is enough for %1 and %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 are apart if a symbol takes them to a pair that is, one round after that pair.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This table is too large to fill in by hand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The automaton has too few states for this table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 That is new, so it gets a row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run of a word</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>λ-closures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Partitions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pair table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Product</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first automaton does not start in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The second automaton does not start in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the first automaton, %1 goes to %3 on %2, not to %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the second automaton, %1 goes to %3 on %2, not to %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which pair does the product start in?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each automaton starts in its own initial state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where does %1 go on %2?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let both automata read %1, each from its own state of the pair.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follow the two marked moves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On %1, %2 goes to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 accepts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not accept</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Is %1 accepting?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Here %2 and %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a state of each automaton, as in %1 %2, or click them in the diagrams.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Build the product for the intersection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A pair accepts if both of its states do.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Build the product for the union.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A pair accepts if either of its states does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Build the product for the difference, first minus second.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A pair accepts if its first state does and its second does not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Each new pair that you find gets a row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is missing: %2 goes to it on %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is missing: it is where the λ-moves start, and taking none of them counts too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is missing: %2 reaches it by λ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not belong: this method takes no λ-move after the symbol.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not belong: %2 goes to it on %3, not on %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not belong: %2 has to read %3 to get there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not belong: that arrow goes from %1 to %5, not the other way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not belong: reading %3 does not lead there from %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not belong: no λ-moves lead there from %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Begin with %1, and add every state that λ-moves alone lead to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No λ-move leaves %1, so there is nothing to add.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follow the marked λ-moves, one after another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unite these, and then follow the λ-moves from what you get.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unite these.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no move to take, so nothing is reached.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take every move on %1 from the states of %2, and then every λ-move.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take every move on %1 from the states of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Empty Set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type states, as in %1, or click them in the diagram. Type - for none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type y or n.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>accepting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was accepting, and stays so.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was not accepting, and with this method only an initial state can become so.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 becomes accepting: its closure %2 has the accepting state %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not accept: its closure %2 has no accepting state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run the empty word: write the states that the automaton starts in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run the word %1: after each symbol, write all the states that the automaton can be in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where is the automaton before it reads anything?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where does %1 lead from %2?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>accepted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Is the word accepted?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A word is accepted if at least one of the last states is accepting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the λ-closure of each state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every state has its closure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is the λ-closure of %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the λ-moves by δ′(q, a) = δ(Cl(q), a).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the λ-moves by δ′(q, a) = Cl(δ(Cl(q), a)).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The automaton has the same language, and no λ-moves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where does %1 go on %2, once the λ-moves are gone?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Is %1 accepting, once the λ-moves are gone?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A state accepts if its closure has an accepting state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The accepting states stay. An initial state joins them if its closure has one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Build the DFA by the subset construction. Each new subset that you find gets a row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which subset does the DFA start in?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A subset accepts if at least one of its states does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is accepting, because %3 is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not accepting: it has no accepting state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An expression with ~ or &amp; has no parses to count, so it is neither ambiguous nor unambiguous.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This “%1” closes nothing. Write \%1 for the symbol.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A backslash needs a character after it. Write \\ for the backslash itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“^” needs a number, “+” or “?” after it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Braces count repeats, as in a{2} or a{2,5}. For a choice, write a union such as (a|b).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The least number of repeats, %1, is more than the most, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A class cannot be negated with “^”. Write Σ&amp;~[…] for any other symbol.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The expression is empty. Write λ for the empty word, or ∅ for no word at all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This “)” closes no “(”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” needs an expression after it. Write \%1 for the symbol.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing between these brackets. Write λ for the empty word.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” needs an expression before it. Write \%1 for the symbol.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“+” is union in one place and one-or-more here. The expression was read as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Matrices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Λ has a 1 for each λ-move, Λ⁺ for each path of them, and Λ* for the empty path too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no λ-move, so its row of Λ is all zeros.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One λ-move leads from %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No path of λ-moves leaves %1, so its row of Λ⁺ is all zeros.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One or more λ-moves lead from %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With %1 itself, its row of Λ* is its closure, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>λ-removal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With λ-moves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without λ-moves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The states stay, and each takes over the moves of the states in its closure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The states stay, and each new move stands for λ-moves, then a symbol, then λ-moves again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the closure of %1, reading %2 leads to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No state in the closure of %1 has a move on %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the closure of %1, reading %2 leads to %3, whose closure is %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No other state has an accepting state in its closure, so the accepting states stay as they are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No initial state needs λ-moves to accept the empty word, so the accepting states stay as they are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 becomes accepting, because its closure %2 has an accepting state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The initial state %1 becomes accepting, because its closure %2 has an accepting state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The closure of a state is the state itself and all that λ-moves alone lead to from it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No λ-move leads from %1 to another state, so its closure is just itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1, λ-moves alone reach %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>word</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the same word leads in each</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before any symbol is read, the two automata are in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On %1, %2 goes to %3, from which no word can be a counterexample.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On %1, %2 goes to %3, which has a row already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On %1, %2 goes to %3, which is new and gets a row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No row is pending, and in every pair both sides accept or both reject: they are equivalent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No row is pending, and in no pair does the first accept without the second: it is included.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In %1 the first accepts and the second does not, so %2 is a counterexample.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In %1 the second accepts and the first does not, so %2 is a counterexample.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>read so far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One run starts in %1 and the other in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading %3 takes one run to %1 and the other to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thompson’s construction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To an automaton</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State elimination</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To a right-linear grammar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To a left-linear grammar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simplification</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only an expression can be simplified.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The expression is %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automaton with expressions on its edges</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>without</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expression</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only %1 is left to take out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The next state to take out is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No edge is left, so the language is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One edge is left, and its label is the expression.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each edge gets one expression for all of its symbols.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A new initial state %1 and a new final state %2 are joined to the old ones by λ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The way from %1 through %2 to %3 becomes an edge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The way from %1 through %2 to %3 joins the edge that is there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 It is simplified by %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No way leads through %1, so it just goes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 matches nothing, so no move joins %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For %1, a new state %2 chooses between the two pieces by λ-moves, and both lead to a new state %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For %1, a λ-move joins the end of one piece to the start of the next, so the whole runs from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For %1, new states %2 and %3 go round the piece, with one λ-move to skip it and one to repeat it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For %1, new states %2 and %3 go round the piece, with a λ-move to repeat it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For %1, new states %2 and %3 go round the piece, with a λ-move to skip it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For %1, the copies are joined by λ-moves, from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thompson has no piece for %1, so its minimal DFA goes between %2 and %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is one step, from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>λ-NFA for %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>subexpression</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is the whole expression, so %1 is initial and %2 is accepting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>becomes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The laws are tried on each subexpression, from the inside out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 becomes %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None of the laws shortens it any further.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the grammar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each nonterminal is a state. A left-linear grammar makes its words backwards, so a new state %1 is initial and %2 accepts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each nonterminal is a state. %1 is initial, and a new state %2 accepts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rule %1 is a move on %2 from %3 to %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rule %1 reads %2 from %3 to %4, through new states.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To the grammar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nonterminals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nonterminal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each useful state gets a nonterminal, which derives the words that lead to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each useful state gets a nonterminal, which derives the words that are accepted from it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%2 is initial, which gives %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%2 is accepting, which gives %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The move on %3 from %2 to %4 gives %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No word is accepted, so the only rule is %1, which derives none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equivalent states</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distinguishable pairs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Round k marks the pairs of states that a word of length k tells apart, and no shorter one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is accepting and %2 is not, so they are apart from round 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 split in round %3: on %4 they go to %5 and %6, which were apart in %7.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pairs that are still unmarked after round %1 make the %2 classes of %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Either all states accept or none does, so %1 has one class.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has the accepting states in one class, and the rest in the other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Round %1 marks nothing, so no word tells the unmarked pairs apart: they are equivalent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Round %1 has nothing left to mark: no two states are equivalent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quotient automaton</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minimal DFA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each class becomes one state. %1 is initial, and a class is accepting if its members are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No word leads from %1 to acceptance, so that class is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On %1, %2 goes to the dead state %3, so %4 has no move.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On %1, %2 goes to %3, so %4 goes to %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both automata read the word at once, starting in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no move on %2, so neither has the pair %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On %1, %2 goes to %3 and %4 goes to %5, which gives %6 again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On %1, %2 goes to %3 and %4 goes to %5, which gives %6: a row is added.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A pair accepts if its first state does and its second does not, so F = %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A pair accepts if both of its states do, so F = %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A pair accepts if either of its states does, so F = %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (first)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (second)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>states</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run starts in %1: the initial states and all that λ-moves reach from them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run starts in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading %2 leads from %3 to %4, whose closure is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading %2 leads from %3 to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is accepted: the run ends in %2, which has an accepting state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is rejected: the run ends in %2, which has no accepting state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Completion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every state has a move on every symbol, so nothing is added.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some moves are missing, so a dead state %1 is added: it is not accepting, and no move leaves it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no move on %2, so it gets one to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Complement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In a complete DFA each word ends in exactly one state, so it is enough to swap accepting for not accepting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was accepting, so now it is not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was not accepting, so now it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reversal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No state is accepting, so a new one, %1, is initial. What was initial, %2, now accepts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What was accepting, %1, is now initial, and what was initial, %2, now accepts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On %1, %2 went to %3, so now %1 leads from there back to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is no longer accepting: a λ-move leads on from it to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No copy at all gives just the empty word, which the one state %1 accepts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy %1 of %2 reads the next word of the language.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result begins as a copy of the automaton.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A word may end in %1, so a λ-move leads from it back to %2 to begin another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A new initial state %1 accepts the empty word and leads to %2. Making the old one accept could let in other words.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result begins with a copy of the first automaton.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A copy of the second goes beside it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A new initial state %1 chooses between them, by λ-moves to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result has one state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result has %1 states.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The shortest word that tells them apart is %1: it is accepted from %2 and rejected from %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subset construction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minimization</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trimming</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Star</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Positive closure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Intersection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Union</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Difference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Union by λ-moves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Concatenation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equivalence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inclusion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They are equivalent: both accept the same words.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first is included in the second, which accepts all of its words.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first is not included in the second: it accepts %1, which the second rejects.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They are not equivalent: the first accepts %1 and the second rejects it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They are not equivalent: the second accepts %1 and the first rejects it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is too large to show step by step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subsets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No row is pending. No subset has an accepting state, so the DFA accepts nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No row is pending, so the DFA is finished. Its accepting states are the subsets that meet %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each of the %1 subsets gets a row, whether it can be reached or not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The DFA starts in %1, the set of initial states.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The DFA starts in %1: the initial states and all that λ-moves reach from them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The dead state %1 stays where it is on %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No state of %1 has a move on %2, so the cell stays empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No state of %1 has a move on %2, so it goes to the dead state ∅, which gets a row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No state of %1 has a move on %2, so it goes to the dead state ∅.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On %2, %1 moves to %3, whose closure %4 is new and gets a row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On %2, %1 moves to %3, whose closure %4 has a row already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On %2, %1 moves to %4, which is new and gets a row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On %2, %1 moves to %4, which has a row already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A move leads into %1 from %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One more move from %1 reaches %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accessible states</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The search for accessible states starts at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every state is accessible.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No word reaches %1, but inaccessible states are kept here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No move adds anything, and no word reaches %1: what is inaccessible is removed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Useful states</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accessible part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The search goes backwards from the accepting states, %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language is empty, so only the initial state %1 stays, without moves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every state here can reach an accepting one, so all of them stay.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No word leads to acceptance from %1: what is dead is removed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trimmed</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::AmbiguityPanel</name>
    <message>
        <source>Greatest length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up to length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First tree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second tree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unambiguous: no word matches in two ways.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No word up to length %1 has two trees. A longer one still may.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ambiguous: %1 is the shortest word with two trees.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::AutomatonPage</name>
    <message>
        <source>Arrange</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lay the diagram out from left to right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Definition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This automaton is too large to draw.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That layout would be slow for this diagram, so a force-directed one was used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Laying out the diagram…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The diagram could not be laid out, and stays as it was. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Words</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diagram, as it is lit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transition table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tree of computations</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::CalculatorPage</name>
    <message>
        <source>Words</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Languages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calculator</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::Canvas</name>
    <message>
        <source>Diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too large to draw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has %L1 states and %L2 transitions. The table shows them all, and words can be run.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click to add a state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or drag one from the palette on the left, or type in the table on the right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag from a state’s rim to draw a transition. Double-click a state to make it accepting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn Loop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bend Transition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn Start Arrow</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::CanvasCommands</name>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a  or  a,b  or  0-9.  Empty for λ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Transition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift+Enter starts a new line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Initial States</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Accepting States</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset Shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clipboard holds no automaton. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Initial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Accepting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add &amp;Loop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add &amp;Transition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset &amp;Shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;ut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add &amp;State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add &amp;Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fit in Window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is one long symbol. Put commas between alternatives.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::CommandSearch</name>
    <message>
        <source>Search for a Command</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a few letters of a command</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commands</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::ComputationView</name>
    <message>
        <source>Tree of computations</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::CountPlot</name>
    <message>
        <source>Accepted words by length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>logarithmic scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::DefinitionPanel</name>
    <message>
        <source>Formal definition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>States</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alphabet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Initial state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Initial states</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accepting states</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transition function (partial)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transition function</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::DerivePanel</name>
    <message>
        <source>Sentential forms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules that apply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick the next step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Derivation tree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Word to derive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a word</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind of derivation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leftmost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rightmost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a word to derive it. Enter alone derives the empty word.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This tree is too large to draw.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a context-free derivation has a tree.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step through with ↑ and ↓.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The derivation begins with the start symbol.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %1 of %2 uses rule %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have derived %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No rule applies here. Step back to take another way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick a step from the list, or click a nonterminal in the tree.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick a step from the list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The word cannot be reached from here. Step back to take another way.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::ExportCommands</name>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no picture in sight. Bring up a diagram or a tree first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The source is on the clipboard. It needs amsmath, amssymb and graphicx, and a diagram needs TikZ with the libraries automata, arrows.meta and shapes.misc.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A copy was exported to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was not written. %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::ExpressionPage</name>
    <message>
        <source>Thompson’s λ-NFA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To Minimal DFA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Syntax tree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Syntax diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Syntax Tree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Syntax Diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ambiguity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Words</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read as  %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type an expression, such as (a+b)*abb. The empty word is λ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The empty word</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The empty language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any symbol</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Union</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Intersection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One or more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Complement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What + means</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Books write + for union, programmers for one or more. By its place, it is union between two operands, unless the expression has | or ∪.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>+ by its place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>+ is union</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>+ is one or more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More symbols</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Symbols of the alphabet that the expression does not name, such as c, d or 0-9. They matter to Σ and to a complement.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change What + Means</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the Alphabet</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::FileCommands</name>
    <message>
        <source>Line %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1, column %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All that Quintuple reads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was not opened. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts of this file had to be interpreted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save As</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was not saved. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save Elsewhere…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the changes to “%1” before closing it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the text…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts of this text had to be interpreted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text was not opened. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As Meant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exactly as JFLAP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Long Labels as Symbols</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts of this file had to be interpreted. Its labels can be read in other ways:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The labels were read as you chose. The other readings:</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::FileWatch</name>
    <message>
        <source>%1 is no longer on disk. Save to keep it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program has changed %1, and you have unsaved changes here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load That Version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program has changed %1, and it cannot be read now. This is the earlier version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program has put a different kind of document in %1. This is the earlier version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program changed %1, so it was loaded again. Undo brings back the earlier version.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::FindingsBar</name>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 states</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::GrammarDefinitionPanel</name>
    <message>
        <source>Formal definition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>regular, left-linear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>regular, right-linear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strictly, type %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Useless, for deriving no word: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Useless, for being out of the start symbol’s reach: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nonterminals, terminals, rules and start symbol</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rules in P</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>useless</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::GrammarPage</name>
    <message>
        <source>Master diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Syntax diagrams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Derive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Words</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ambiguity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Syntax Diagrams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automaton</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type %1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a rule a line, such as S -&gt; aSb | λ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Derives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The empty word</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rewrite with Arrows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rewrite in BNF</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::GrammarWordsPanel</name>
    <message>
        <source>Greatest length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Words</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a word to derive it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up to length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No word of these lengths derives.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list stops after %1 words.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grammar is unrestricted, so the search was bounded and may have missed words.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::LanguageCalculator</name>
    <message>
        <source>Union</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Intersection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Difference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Product</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Star closure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Positive closure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Complement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All words of length n</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resulting language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open as Automaton</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From a Tab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No document is open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 word</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 words</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>finite, with more than %1 words</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>infinite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::LayoutRunner</name>
    <message>
        <source>Graphviz took too long.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The program %1 could not be started.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Graphviz failed on it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::LiveDiagram</name>
    <message>
        <source>Diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automaton to show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minimal DFA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The automaton appears here as you type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This automaton has %L1 states, too many to draw while you type.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::MainWindow</name>
    <message>
        <source>Files to open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close tab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untitled %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New tab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clipboard is empty. Copy a table, an expression or a grammar first.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::ManualWindow</name>
    <message>
        <source>Manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quintuple Manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tutorial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Constructions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expressions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grammars</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Practice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Teaching</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files and exports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Formats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Command line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Performance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Architecture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contents</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The manual is not installed: %1 is missing.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::Menus</name>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New Automaton</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open E&amp;xample</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Close Tab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Clear This List</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add &amp;State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Transitio&amp;n</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add N&amp;ote</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R&amp;ename or Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toggle &amp;Initial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toggle Acceptin&amp;g</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Actual &amp;Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fit in Window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrange &amp;Left to Right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrange in a &amp;Circle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrange by Fo&amp;rces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the &amp;Diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the T&amp;able</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ne&amp;xt Tab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Previous Tab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Notation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Empty Word Is λ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Empty Word Is ε</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run a &amp;Word</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a &amp;Test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Play or Pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step &amp;Forward</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step &amp;Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the &amp;Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the &amp;End</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Gestures and Keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About Quintuple</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To a &amp;DFA by Subsets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To the &amp;Minimal DFA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>λ-C&amp;losures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove λ-Mo&amp;ves: Closure Before and After</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove λ-Moves: Closure &amp;Before Only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Complete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Trim</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;omplement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reverse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Star</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Plus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Po&amp;wer…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To an A&amp;utomaton</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To an &amp;Expression</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To a Right-Linear &amp;Grammar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To a Le&amp;ft-Linear Grammar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simplif&amp;y the Expression</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Convert</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;At Once, Without Steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Com&amp;bine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Intersection…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The words that both accept, by the product table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Union…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The words that either accepts, by the product table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Difference…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The words that the first accepts and the second does not, by the product table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Union by λ-&amp;Moves…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The words that either accepts, through a new initial state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Concatenation…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A word of the first followed by a word of the second.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test &amp;Equivalence…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether both accept the same words, or else the shortest on which they differ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test I&amp;nclusion…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether the second accepts every word of the first, or else the shortest that it rejects.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Word and Language Calculator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New Express&amp;ion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New &amp;Grammar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New from Clip&amp;board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Picture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worked solution as %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy as Picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Union Is +</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Union Is |</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave the Dead State Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the Dead State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name Subsets {q₀, q₁}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name Subsets A, B, C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Presentation &amp;Mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F&amp;ull Screen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language changes at the next start. Your tabs will come back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restart Now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Search for a Command…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::OperandDialog</name>
    <message>
        <source>Show the steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;First</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a tab or a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Swap the two</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::PictureDialog</name>
    <message>
        <source>&amp;Transparent background</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export a Picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>P&amp;icture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sc&amp;ale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;opy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sharp at any size, for the web and for drawing programs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 × %2 pixels, for slides and word processors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One page, cropped to the picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source to edit. Save gives a whole document, and Copy just the part to paste into yours.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::PicturePanel</name>
    <message>
        <source>The picture appears here as you type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is too large to draw.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::RunPanel</name>
    <message>
        <source>Stop the run (Esc)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Word to run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a word</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extended transition function</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>λ-closure: no λ-move leads to a further state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>λ-closure: without reading, it also reaches %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At the start. Step with ↓ and ↑, or press Enter for the verdict.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read %1, symbol %2 of %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a word, with spaces between its symbols. Enter alone runs the empty word.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a word to step through it. Enter alone runs the empty word.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::SolutionCommands</name>
    <message>
        <source>Working: %L1 states so far…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is too large to show step by step. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many words of the language in a row?</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::SourceEditor</name>
    <message>
        <source>Typing</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::StatePalette</name>
    <message>
        <source>Drag it onto the canvas.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag it onto the canvas, or onto a state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accepting state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Initial state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::StepControls</name>
    <message>
        <source>Go to the start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1×</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed of playing</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::TabKeeper</name>
    <message>
        <source>Unsaved work cannot be kept safe from a crash, so save often. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is damaged, and was left there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quintuple stopped with unsaved work in: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A tab of the last run could not be brought back.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::TablePanel</name>
    <message>
        <source>Group equal columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>λ column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New in the table: %1. If that was a slip, undo it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::TapeView</name>
    <message>
        <source>Tape</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::TestsPanel</name>
    <message>
        <source>Word</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Should be</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>accepted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rejected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click or press Space to switch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>as it should</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>wrongly accepted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>wrongly rejected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Should be accepted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Should be rejected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step through</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the word as a test (Enter)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the word as a test (Shift+Enter)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New test word</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test words</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tests %1/%2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Tests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Tests</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::TextPage</name>
    <message>
        <source>Go There</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::TransitionModel</name>
    <message>
        <source>+ state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to make it initial, or not</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to make it accepting, or not</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click to rename; right-click to delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>+ symbol</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Symbol</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename Symbol</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete Symbol</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Initial States</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Accepting States</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::TransitionTable</name>
    <message>
        <source>Transition table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a  or  a,b  or  0-9</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An empty header deletes the column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add Symbol</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Rename Symbol</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete Symbol</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add &amp;State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy &amp;Whole Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete S&amp;ymbol</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 of the clipboard: %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::WelcomePage</name>
    <message>
        <source>Draw an automaton, run a word, and see the working.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>or drop a JFLAP file or a table here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Examples</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::WordCalculator</name>
    <message>
        <source>Exponent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results for the words</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The word %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Concatenation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prefixes of u (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Suffixes of u (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subwords of u (%1)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::WordsPanel</name>
    <message>
        <source>None.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language is universal: it has every word over Σ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language is finite, and not empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language is infinite, and not universal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language is infinite.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its DFA is too large to count words with while you edit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This DFA is minimal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This DFA is minimal, with the dead state left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This DFA is not minimal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its minimal complete DFA has one state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its minimal complete DFA has %L1 states.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First accepted words</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First rejected words</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accepted words of each length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>inaccessible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A shortest word to each of the first states</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A shortest word to each state</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::WorkedPage</name>
    <message>
        <source>Text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row at a time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy as %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export as %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export a Diagram or Table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working it out again…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is too large to show step by step, so the steps below are the earlier ones. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open That Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 / %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click another state, or press Enter, to choose differently.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run %1 from Both</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The solution is on the clipboard. It needs the packages amsmath, amssymb and graphicx.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The solution is on the clipboard. Right-click a table to copy just that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy Table as %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::WorkingTable</name>
    <message>
        <source>done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pending</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>quintuple::ZoomBar</name>
    <message>
        <source>Zoom out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit in window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back to 100%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1%</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
