# shellcheck shell=bash
# Bash completion for quintuple-cli. Commands, options and formats come from the program's own help.

_quintuple_cli_help() {
    LC_ALL=C.UTF-8 LANGUAGE=en "$@" --help 2>/dev/null
}

# The first word of each row under a heading.
_quintuple_cli_names() {
    _quintuple_cli_help "$1" | sed -n "/^$2:\$/,/^\$/s/^  \([^ ]*\).*/\1/p"
}

# The values of PROGRAM COMMAND OPTION, if they are a fixed few.
_quintuple_cli_values() {
    case "$2 $3" in
        *' --from') _quintuple_cli_names "$1" Formats ;;
        *' --to') _quintuple_cli_names "$1" Formats | grep -vx automatarium ;;
        *' --steps') echo text markdown latex html json pdf ;;
        *' --picture') echo diagram table tree syntax ;;
        *' --report') echo text csv json html ;;
        *' --require') echo automaton dfa complete minimal states=N expression grammar ;;
        *' --jflap-labels') echo intent literal symbols ;;
        *' --plus') echo auto union repeat ;;
        *' --union') echo plus bar ;;
        *' --empty-word') echo lambda epsilon ;;
        *' --names') echo subsets letters ;;
        *' --linear') echo right left ;;
        *' --notation') echo arrows bnf ;;
        *' --convention') echo modern strict ;;
        'remove-epsilon --method') echo closure forward ;;
        'union --method') echo product lambda ;;
    esac
}

# With nothing to offer, bash falls back on file names.
_quintuple_cli() {
    local program=${COMP_WORDS[0]/#\~/$HOME} word=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD - 1]} choices
    # Bash cuts --to=csv into three words.
    if [[ $word == = ]]; then
        word=
    elif [[ $option == = ]]; then
        option=${COMP_WORDS[COMP_CWORD - 2]}
    fi
    if ((COMP_CWORD == 1)); then
        choices="$(_quintuple_cli_names "$program" Commands) --help --version"
    elif [[ $word == -* ]]; then
        choices="$(_quintuple_cli_help "$program" "${COMP_WORDS[1]}" | sed -En 's/^  (-., )?(--[a-z-]+).*/\2/p') --help"
    else
        choices=$(_quintuple_cli_values "$program" "${COMP_WORDS[1]}" "$option")
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _quintuple_cli quintuple-cli
