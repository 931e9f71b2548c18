<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ca_ES">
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
        <source>An INPUT is a path, or - for standard input. Each command has its own --help.</source>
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
        <source>Write the same object in another format.</source>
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
        <source>Write the result in this format (default: table).</source>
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
</context>
<context>
    <name>quintuple::ComputationView</name>
    <message>
        <source>Tree of computations</source>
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
        <source>Export</source>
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
    <message>
        <source>Unsaved Changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the changes to “%1” before closing it?</source>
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
    <name>quintuple::TablePanel</name>
    <message>
        <source>Group equal columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>λ column</source>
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
