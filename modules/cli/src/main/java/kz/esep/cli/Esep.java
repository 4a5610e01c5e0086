package kz.esep.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The command line: its subcommands, and what becomes of a failure. */
@Command(
        name = "esep",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Esep.Release.class,
        description = "Checks, converts, archives and creates the documents of KASE and ITS CSD.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:fine, warnings included",
            "1:errors, differences for reconcile, or a day that needs attention",
            "2:a wrong call, or a failure to read or write",
            "3:the orders wait for approval, and no file is written"
        },
        usageHelpWidth = 100,
        sortOptions = false)
final class Esep {
    @Mixin
    final Session session;

    private Esep(Session session) {
        this.session = session;
    }

    static int run(Console console, Machine machine, String... arguments) {
        var session = new Session(console, machine);
        List<String> hidden = new ArrayList<>();
        for (String argument : arguments) {
            hidden.add(session.passwords().hide(argument));
        }
        try {
            int status = parse(session, hidden).run();
            console.out().flush();
            return status;
        } catch (CommandLine.ParameterException e) {
            var hint = new StringWriter();
            CommandLine.UnmatchedArgumentException.printSuggestions(e, new PrintWriter(hint, true));
            console.complain(e.getMessage() + "\n" + hint
                    + session.say(
                            "see-help", e.getCommandLine().getCommandSpec().qualifiedName()));
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
            console.complain(Failures.describe(e).in(session.language()));
        }
        return Status.FAILURE;
    }

    private static Action parse(Session session, List<String> arguments) {
        String first = arguments.isEmpty() ? "" : arguments.get(0);
        // The commonest call has no option to parse, and picocli's start-up would be a quarter of its time.
        if (first.equals("validate")
                && arguments.size() > 1
                && arguments.stream().noneMatch(argument -> argument.startsWith("-"))) {
            return ValidateCommand.of(
                    session, arguments.stream().skip(1).map(Path::of).toList());
        }
        var help = new StringWriter();
        CommandLine.ParseResult parsed =
                commandLine(session, first).setOut(new PrintWriter(help)).parseArgs(arguments.toArray(String[]::new));
        if (!CommandLine.printHelpIfRequested(parsed)) {
            return action(parsed);
        }
        return () -> {
            session.console().out().write(help.toString());
            return Status.FINE;
        };
    }

    private static CommandLine commandLine(Session session, String firstArgument) {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("validate", () -> new ValidateCommand(session));
        commands.put("convert", () -> new ConvertCommand(session));
        commands.put("load", () -> new LoadCommand(session));
        commands.put("day", () -> new DayCommand(session));
        commands.put("archive", () -> ArchiveCommands.of(session));
        commands.put("template", () -> new TemplateCommand(session));
        commands.put("create", () -> new CreateCommand(session));
        commands.put("cancel", () -> new CancelCommand(session));
        commands.put("ledger", () -> LedgerCommands.of(session));
        commands.put("reconcile", () -> new ReconcileCommand(session));
        commands.put("formats", () -> new FormatsCommand(session));
        commands.put("serve", () -> new ServeCommand(session));
        commands.put("settings", () -> SettingsCommand.of(session));
        commands.put("schema", SchemaCommand::new);
        // Modelling all commands by reflection takes longer than validating a small file.
        if (commands.containsKey(firstArgument)) {
            commands.keySet().retainAll(Set.of(firstArgument));
        }
        var line = new CommandLine(new Esep(session));
        commands.forEach((name, command) -> line.addSubcommand(name, command.get()));
        return line.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
    }

    private static Action action(CommandLine.ParseResult parsed) {
        List<CommandLine> chain = parsed.asCommandLineList();
        CommandLine last = chain.get(chain.size() - 1);
        if (last.getCommandSpec().userObject() instanceof Action action) {
            return action;
        }
        throw new CommandLine.ParameterException(
                last,
                "Name a command: " + String.join(", ", last.getSubcommands().keySet()));
    }

    static final class Release implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "esep " + requireNonNullElse(Esep.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
