package org.alea.shell.plot;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.alea.api.Cancelled;
import org.alea.api.Mistake;
import org.alea.api.Warning;
import org.alea.contracts.Chart;
import org.alea.contracts.Charts;
import org.alea.contracts.Language;
import org.alea.contracts.UserFiles;
import org.alea.shell.command.Invocation;
import org.alea.shell.command.Named;
import org.alea.shell.command.ShellCommand;
import org.alea.shell.format.Result;
import org.apache.felix.service.command.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code plot}: a picture of a model, of data or of an engine. */
@Component(service = Function.class)
@Named(function = "plot")
public final class Plot extends ShellCommand<PlotOptions> {
    private static final int COLUMNS = 80;

    private final Language language;

    @Activate
    public Plot(@Reference Language language) {
        super(PlotOptions::new);
        this.language = language;
    }

    @Override
    protected Result run(PlotOptions options, Invocation call) {
        PlotKind kind = options.checkedKind();
        Drawing drawing = new Drawing(kind, options, language, call);
        String file = options.out;
        if (file == null) {
            Drawing.Picture picture = drawing.picture();
            return plotted(
                    kind, picture, Optional.empty(), Optional.of(charts(call).text(picture.chart(), COLUMNS)));
        }
        boolean png = file.toLowerCase(Locale.ROOT).endsWith(".png");
        if (!png && !file.toLowerCase(Locale.ROOT).endsWith(".svg")) {
            throw new Mistake("--out must end in .svg or .png, but is \"" + file + "\"");
        }
        try (UserFiles.Draft draft = call.files().draft(call.path(file))) {
            Drawing.Picture picture = drawing.picture();
            byte[] content = png
                    ? charts(call).png(picture.chart())
                    : charts(call).svg(picture.chart()).getBytes(StandardCharsets.UTF_8);
            Cancelled.check();
            draft.commit(content);
            return plotted(kind, picture, Optional.of(file), Optional.empty());
        }
    }

    private static Charts charts(Invocation call) {
        return call.session().services().get(Charts.class);
    }

    private static Plotted plotted(
            PlotKind kind, Drawing.Picture picture, Optional<String> file, Optional<String> text) {
        Facts facts = picture.facts();
        Chart chart = picture.chart();
        return new Plotted(
                kind.word(),
                chart.title(),
                chart.subtitle(),
                facts.n(),
                facts.seed(),
                facts.engine(),
                file,
                text,
                facts.warnings());
    }

    /** The result of {@code plot}: the {@code file} that was written, or else the {@code drawing} as text. */
    public record Plotted(
            String kind,
            String title,
            String subtitle,
            long n,
            Optional<BigInteger> seed,
            Optional<String> engine,
            Optional<String> file,
            Optional<String> drawing,
            List<Warning> warnings)
            implements Result {
        @Override
        public String text() {
            return drawing.orElseGet(() -> "wrote " + file.orElseThrow() + ": " + subtitle + "\n");
        }

        @Override
        public String toString() {
            return text().stripTrailing();
        }
    }
}
