package org.cashmatch.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.cashmatch.core.job.CancelledException;
import org.cashmatch.core.job.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Starts a command, and turns whatever goes wrong into a message and an exit status. */
@Command(
        name = "cashmatch",
        description = "Buys bonds that pay a fund's liabilities, with the risk of a shortfall held by CVaR or bPOE.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "Start with `cashmatch demo`. `cashmatch COMMAND --help` lists a command's options.",
            "Exit status: 0 done, 2 bad input, 3 no plan or no best one exists, 4 stopped without a proven optimum."
        })
public final class Main {
    private static final int FAULT = 1;
    private static final int BAD_INPUT = 2;
    private static final int INTERRUPTED = 130;
    private static final int SECONDS_TO_CLEAN_UP = 10;
    private static final int HELP_WIDTH = 100;
    private static final String TRACE_PROPERTY = "cashmatch.trace";

    private static final List<Class<?>> COMMANDS = List.of(
            DemoCommand.class,
            PlanCommand.class,
            MinCostCommand.class,
            MinCvarCommand.class,
            MinBpoeCommand.class,
            FrontierCommand.class,
            EvaluateCommand.class,
            DedicateCommand.class,
            GenerateCommand.class,
            CalibrateCommand.class,
            PriceCommand.class,
            RollCommand.class,
            OptimizeCommand.class,
            MeasureCommand.class,
            InspectCommand.class,
            HelpCommand.class);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    private boolean help;

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        System.setProperty("shut.up.ojAlgo", "true");
        PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        // Standard output is for results alone, whatever a library prints.
        System.setOut(System.err);
        // Ctrl-C cancels the work, and Java stays alive until files that were begun have been removed.
        AtomicBoolean interrupted = new AtomicBoolean();
        CountDownLatch finished = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            interrupted.set(true);
            try {
                finished.await(SECONDS_TO_CLEAN_UP, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }));
        int status = run(args, out, err, interrupted::get);
        finished.countDown();
        System.exit(status);
    }

    /** Runs one command and returns its exit status. */
    static int run(String[] args, PrintWriter out, PrintWriter err, BooleanSupplier cancelled) {
        Terminal terminal = new Terminal(out, err, List.of(args).contains("--json"), cancelled);
        try {
            CommandLine line = parser(args).setOut(out).setErr(err);
            ParseResult parsed = line.parseArgs(args);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return 0;
            }
            if (!parsed.hasSubcommand()) {
                line.usage(err);
                return BAD_INPUT;
            }
            Job job = (Job) parsed.subcommand().commandSpec().userObject();
            return job.start(terminal, parsed.subcommand());
        } catch (ParameterException e) {
            return terminal.fail("bad_input", Arguments.explain(e), BAD_INPUT);
        } catch (InputException e) {
            return terminal.fail("bad_input", Terminal.worded(e.refusal()), BAD_INPUT);
        } catch (CancelledException e) {
            return terminal.fail("cancelled", "Cancelled.", INTERRUPTED);
        } catch (OutOfMemoryError e) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return terminal.fail(
                    "bad_input",
                    "Java's " + megabytes + " MB of memory ran out. Raise the limit, as with CASHMATCH_JAVA_OPTS=-Xmx"
                            + (1 + megabytes / 512) + "g, or use fewer scenarios.",
                    BAD_INPUT);
        } catch (RuntimeException | Error e) {
            if (Boolean.getBoolean(TRACE_PROPERTY)) {
                e.printStackTrace(err);
            }
            return terminal.fail(
                    "error",
                    "CashMatch failed, through no fault of the input: " + rootCause(e)
                            + "\nFor a report of the fault, run again with CASHMATCH_JAVA_OPTS=-D" + TRACE_PROPERTY
                            + "=true.",
                    FAULT);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Reading a command's annotations takes time, so only the one that is named is read, if any is. */
    static CommandLine parser(String[] args) {
        CommandLine line = new CommandLine(new Main());
        List<Class<?>> named = COMMANDS.stream()
                .filter(type -> type != HelpCommand.class
                        && args.length > 0
                        && type.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        line.getSubcommands().values().forEach(command -> arrangeHelp(command.getCommandSpec()));
        Arguments.register(line);
        return line.setExpandAtFiles(false).setUsageHelpWidth(HELP_WIDTH).setUsageHelpLongOptionsMaxWidth(28);
    }

    /** The synopsis names just what is required, and the options keep their order. */
    private static void arrangeHelp(CommandSpec command) {
        if (command.name().equals("plan")) {
            PlanCommand.requireCurve(command);
        }
        String required = command.options().stream()
                .filter(OptionSpec::required)
                .sorted(Comparator.comparingInt(OptionSpec::order))
                .map(option -> " " + option.longestName() + " " + option.paramLabel())
                .collect(Collectors.joining());
        command.usageMessage()
                .sortOptions(false)
                .customSynopsis(
                        command.qualifiedName() + required + (command.helpCommand() ? " COMMAND" : " [OPTIONS]"))
                .synopsisHeading("%nUsage: ")
                .descriptionHeading("%n")
                .optionListHeading("%n");
    }

    private static Throwable rootCause(Throwable failure) {
        return failure.getCause() == null ? failure : rootCause(failure.getCause());
    }
}
