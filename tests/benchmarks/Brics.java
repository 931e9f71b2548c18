// dk.brics.automaton as a program: reads AT&T text, minimizes it and writes AT&T text. Usage: Brics INPUT OUTPUT
import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

public class Brics {
    private final Map<String, State> states = new HashMap<>();
    private final Map<String, Character> codes = new HashMap<>();
    private final List<String> symbols = new ArrayList<>();

    private State state(String name) {
        return states.computeIfAbsent(name, key -> new State());
    }

    private void readLine(String line) {
        String[] fields = line.split("\t");
        if (fields.length == 1) {
            state(fields[0]).setAccept(true);
            return;
        }
        char code = codes.computeIfAbsent(fields[2], name -> {
            symbols.add(name);
            return (char) (symbols.size() - 1);
        });
        state(fields[0]).addTransition(new Transition(code, state(fields[1])));
    }

    private void write(Automaton automaton, Writer out) throws IOException {
        List<State> order = new ArrayList<>(List.of(automaton.getInitialState()));
        Map<State, Integer> numbers = new HashMap<>(Map.of(order.get(0), 0));
        for (int source = 0; source < order.size(); ++source) {
            for (Transition transition : order.get(source).getTransitions()) {
                int target = numbers.computeIfAbsent(transition.getDest(), state -> {
                    order.add(state);
                    return order.size() - 1;
                });
                for (String symbol : symbols.subList(transition.getMin(), transition.getMax() + 1)) {
                    out.write(source + "\t" + target + "\t" + symbol + "\t" + symbol + "\n");
                }
            }
            if (order.get(source).isAccept()) {
                out.write(source + "\n");
            }
        }
    }

    public static void main(String[] arguments) throws IOException {
        Brics program = new Brics();
        Files.lines(Path.of(arguments[0])).forEach(program::readLine);
        Automaton automaton = new Automaton();
        automaton.setInitialState(program.state("0"));
        automaton.setDeterministic(false);
        program.states.clear();
        automaton.reduce();
        automaton.minimize();
        try (Writer out = Files.newBufferedWriter(Path.of(arguments[1]))) {
            program.write(automaton, out);
        }
    }
}
