#include "app/cli/cli.h"

#include "app/cli/invocation.h"
#include "app/common/strings.h"
#include "core/base/text.h"

#include <QCommandLineParser>
#include <QRegularExpression>

#include <algorithm>

namespace quintuple {

namespace {

using HelpRows = std::vector<std::pair<std::string, Message>>;

std::vector<Command> allCommands() {
    std::vector<Command> commands{infoCommand(), runCommand(), convertCommand(), renderCommand(), simplifyCommand()};
    for (const std::vector<Command>& group : {constructionCommands(), languageCommands(), grammarCommands()}) {
        commands.insert(commands.end(), group.begin(), group.end());
    }
    commands.push_back(gradeCommand());
    return commands;
}

void printRows(std::ostream& out, const Message& heading, const HelpRows& rows) {
    std::size_t width = 0;
    for (const auto& [term, help] : rows) {
        width = std::max(width, term.size());
    }
    out << '\n' << localWording()(heading) << '\n';
    for (const auto& [term, help] : rows) {
        out << "  " << term << std::string(width + 2 - term.size(), ' ') << localWording()(help) << '\n';
    }
}

void printOptions(std::ostream& out, const Message& heading, const std::vector<Option>& options) {
    HelpRows rows;
    for (const Option& option : options) {
        const std::string dashes = std::string_view(option.name) == "output" ? "-o, --" : "--";
        rows.emplace_back(dashes + option.name + (option.value == nullptr ? "" : std::string(" ") + option.value),
                          option.help);
    }
    if (!rows.empty()) {
        printRows(out, heading, rows);
    }
}

void printOverview(std::ostream& out, const std::vector<Command>& commands) {
    const Wording wording = localWording();
    out << wording(Message::tr("Usage: quintuple-cli COMMAND [OPTIONS] INPUT...")) << '\n'
        << wording(Message::tr(
               "An INPUT is a path, - for standard input, or re:EXPRESSION. Each command has its own --help."))
        << '\n';
    HelpRows rows;
    for (const Command& command : commands) {
        rows.emplace_back(std::string(command.name) + ' ' + command.operands, command.summary);
    }
    printRows(out, Message::tr("Commands:"), rows);
    rows.clear();
    for (const FormatInfo& info : allFormats()) {
        rows.emplace_back(info.name, info.description);
    }
    printRows(out, Message::tr("Formats:"), rows);
    out << '\n'
        << wording(Message::tr("Exit status: 0 done or yes, 1 no, 2 bad input or usage, 3 a limit was reached."))
        << '\n';
}

Message usageOf(const Command& command) {
    return Message::tr("Usage: quintuple-cli %1 [OPTIONS] %2").arg(command.name).arg(command.operands);
}

void printHelp(std::ostream& out, const Command& command) {
    out << localWording()(usageOf(command)) << '\n' << localWording()(command.summary) << '\n';
    printOptions(out, Message::tr("Options:"), command.options);
    printOptions(out, Message::tr("Options of every command:"), commonOptions());
}

/// Returns false if only the help was asked for.
bool parseArguments(const Command& command, QStringList arguments, Invocation& invocation) {
    std::vector<Option> known = commonOptions();
    known.insert(known.end(), command.options.begin(), command.options.end());
    QCommandLineParser parser;
    parser.addOption(QCommandLineOption(QStringList{"h", "help"}));
    for (const Option& option : known) {
        const QStringList names =
            std::string_view(option.name) == "output" ? QStringList{"o", "output"} : QStringList{option.name};
        parser.addOption(QCommandLineOption(names, {}, option.value));
    }

    // A word such as -5.6 is no option. No real argument can hold a NUL, so one in front hides the dash.
    const QChar shield(u'\0');
    const QRegularExpression signedNumber("^-[0-9.]");
    for (QString& argument : arguments) {
        if (argument.contains(signedNumber)) {
            argument.prepend(shield);
        }
    }
    if (!parser.parse(arguments)) {
        throw UsageError(Message::verbatim(parser.errorText().toStdString()));
    }
    if (parser.isSet("help")) {
        return false;
    }
    std::vector<std::string> operands;
    for (QString operand : parser.positionalArguments()) {
        operands.push_back(operand.remove(shield).toStdString());
    }
    if (operands.size() < command.leastOperands || operands.size() > command.mostOperands) {
        throw UsageError(usageOf(command));
    }
    Invocation::Options options;
    for (const Option& option : known) {
        if (parser.isSet(option.name)) {
            options[option.name] =
                option.value == nullptr ? "" : parser.value(option.name).remove(shield).toStdString();
        }
    }
    invocation.configure(std::move(operands), std::move(options));
    return true;
}

ExitStatus dispatch(const QStringList& arguments, Streams streams, Invocation& invocation) {
    const std::vector<Command> commands = allCommands();
    if (arguments.isEmpty()) {
        printOverview(streams.err, commands);
        return ExitStatus::BadInput;
    }
    const std::string name = arguments.first().toStdString();
    if (isOneOf(name, {"--help", "-h", "help"})) {
        printOverview(streams.out, commands);
        return ExitStatus::Yes;
    }
    if (name == "--version") {
        streams.out << "quintuple-cli " << QUINTUPLE_VERSION << '\n';
        return ExitStatus::Yes;
    }
    const auto command = std::ranges::find_if(commands, [&](const Command& each) { return name == each.name; });
    if (command == commands.end()) {
        throw UsageError(Message::tr("There is no command “%1”. See quintuple-cli --help.").arg(name));
    }
    if (!parseArguments(*command, arguments, invocation)) {
        printHelp(streams.out, *command);
        return ExitStatus::Yes;
    }
    return command->run(invocation);
}

Message withFlag(const LimitReached& error) {
    const std::map<Limit, const char*> flags{
        {Limit::States, "--max-states"}, {Limit::Memory, "--max-memory"}, {Limit::Time, "--timeout"}};
    const auto flag = flags.find(error.limit());
    return flag == flags.end() ? error.message()
                               : Message::tr("%1 Raise it with %2.").arg(error.message()).arg(flag->second);
}

ExitStatus runGuarded(const QStringList& arguments, Streams streams) {
    Invocation invocation(streams);
    try {
        const ExitStatus status = dispatch(arguments, streams, invocation);
        if (!streams.out.flush()) {
            invocation.setSubject("<stdout>");
            throw Error(Message::tr("The output cannot be written."));
        }
        return status;
    } catch (const LimitReached& error) {
        invocation.report(withFlag(error));
        return ExitStatus::Limit;
    } catch (const std::bad_alloc&) {
        invocation.report(Message::tr("The computer has run out of memory."));
        return ExitStatus::Limit;
    } catch (const UsageError& error) {
        invocation.setSubject("quintuple-cli");
        invocation.report(error.message());
    } catch (const Error& error) {
        invocation.report(error.message());
    }
    return ExitStatus::BadInput;
}

} // namespace

int runCli(const QStringList& arguments, Streams streams) {
    return static_cast<int>(runGuarded(arguments, streams));
}

} // namespace quintuple
