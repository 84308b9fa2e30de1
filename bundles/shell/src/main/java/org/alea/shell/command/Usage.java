package org.alea.shell.command;

import java.util.List;
import org.alea.api.Warning;
import org.alea.shell.format.Result;
import org.alea.shell.format.Table;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** How to call one command. */
public record Usage(String name, String summary, String usage, List<String> examples, List<Warning> warnings)
        implements Result {
    public static Usage of(CommandSpec spec) {
        StringBuilder usage = new StringBuilder("Usage: " + spec.name());
        Table table = Table.ofWords();
        for (ArgSpec parameter : spec.positionalParameters()) {
            String label = parameter.paramLabel() + (parameter.isMultiValue() ? "..." : "");
            usage.append(parameter.required() ? " " + label : " [" + label + "]");
            table.row("", label, String.join(" ", parameter.description()));
        }
        for (OptionSpec option : spec.options()) {
            String label = option.longestName() + (option.arity().max() > 0 ? " " + option.paramLabel() : "");
            usage.append(option.required() ? " " + label : "");
            table.row("", label, String.join(" ", option.description()));
        }
        table.row("", "--json", "Give the result as one line of JSON.");
        usage.append(" [OPTION...]\n").append(table);
        return new Usage(
                spec.name(),
                summary(spec),
                usage.toString(),
                List.of(spec.usageMessage().footer()),
                List.of());
    }

    public static String summary(CommandSpec spec) {
        return String.join(" ", spec.usageMessage().header());
    }

    @Override
    public String text() {
        return summary + "\n\n" + usage + (examples.size() == 1 ? "\nExample:\n" : "\nExamples:\n")
                + String.join("\n", examples).indent(2);
    }
}
