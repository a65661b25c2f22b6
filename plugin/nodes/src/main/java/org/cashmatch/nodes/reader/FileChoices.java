package org.cashmatch.nodes.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cashmatch.core.api.TableFiles;
import org.cashmatch.core.job.InputException;
import org.cashmatch.core.job.Monitor;
import org.cashmatch.core.table.Column;
import org.cashmatch.core.table.Rows;
import org.cashmatch.core.table.Table;
import org.cashmatch.nodes.file.OpenFiles;
import org.cashmatch.nodes.parameters.Mapping;
import org.cashmatch.nodes.port.Host;
import org.cashmatch.nodes.widget.Unset;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;

/** A list in the dialog that is read from one of the files, and again whenever its settings change. */
abstract class FileChoices<F extends FileParameters> implements StringChoicesProvider {
    private final Class<? extends ParameterReference<F>> field;
    private @Nullable Supplier<F> file;

    FileChoices(Class<? extends ParameterReference<F>> field) {
        this.field = field;
    }

    @Override
    public void init(StateProviderInitializer fields) {
        fields.computeAfterOpenDialog();
        file = fields.computeFromValueSupplier(field);
    }

    /** None where the file cannot be read, since the node then says why. */
    final List<String> read(BiFunction<F, OpenFiles, List<String>> names) {
        F chosen = Objects.requireNonNull(file).get();
        if (chosen.location().isEmpty()) {
            return List.of();
        }
        try (OpenFiles files = new OpenFiles()) {
            return Host.run(() -> names.apply(chosen, files));
        } catch (InputException e) {
            return List.of();
        }
    }

    abstract static class Sheets<F extends FileParameters> extends FileChoices<F> {
        Sheets(Class<? extends ParameterReference<F>> field) {
            super(field);
        }

        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return Unset.before(
                    "Detect",
                    read((file, files) ->
                            TableFiles.sheets(files.onDisk(file.location().orElseThrow()))));
        }
    }

    abstract static class Columns<F extends FileParameters> extends FileChoices<F> {
        private static final int MOST_ROW_NAMES = 200;

        Columns(Class<? extends ParameterReference<F>> field) {
            super(field);
        }

        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return Stream.concat(
                            read((file, files) -> names(file.open(files, Monitor.SILENT))).stream(),
                            Stream.of(Mapping.NONE))
                    .filter(name -> !name.isBlank())
                    .distinct()
                    .map(name -> new StringChoice(name, name))
                    .toList();
        }

        /** The headers; and where most hold a number, as years and tenors do, the first cells too: the table may lie on its side. */
        static List<String> names(Table table) {
            List<String> names =
                    new ArrayList<>(table.columns().stream().map(Column::name).toList());
            long numbered = names.stream()
                    .filter(name -> name.chars().anyMatch(Character::isDigit))
                    .count();
            if (2 * numbered > names.size() && table.columns().get(0).type() == Column.Type.TEXT) {
                try (Rows rows = table.open()) {
                    for (int row = 0; row < MOST_ROW_NAMES && rows.next(); row++) {
                        if (!rows.isMissing(0) && rows.text(0).chars().anyMatch(Character::isLetter)) {
                            names.add(rows.text(0));
                        }
                    }
                }
            }
            return names;
        }
    }
}
