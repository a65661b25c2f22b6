package org.cashmatch.nodes.widget;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;

/**
 * A field or a heading of a dialog.
 *
 * @param title its label, and perhaps a unit in brackets
 * @param advanced whether it appears only among the advanced settings
 * @param conditional whether another setting can hide it
 * @param value null for a heading
 */
public record Option(
        String title,
        boolean advanced,
        boolean conditional,
        Field field,
        @Nullable Object value) {
    /** Those of a dialog, but for the fields in the rows of a list. */
    public static List<Option> of(NodeParameters parameters) {
        List<Option> options = new ArrayList<>();
        collect(parameters, false, false, options);
        return options;
    }

    private static void collect(Object group, boolean inAdvanced, boolean inConditional, List<Option> options) {
        for (Field field : fields(group.getClass())) {
            Layout layout = field.getAnnotation(Layout.class);
            boolean advanced = inAdvanced || layout != null && layout.value().isAnnotationPresent(Advanced.class);
            if (layout != null) {
                options.add(
                        new Option(layout.value().getAnnotation(Section.class).title(), advanced, false, field, null));
            }
            advanced |= field.isAnnotationPresent(Advanced.class);
            boolean conditional = inConditional
                    || layout != null && layout.value().isAnnotationPresent(Effect.class)
                    || field.isAnnotationPresent(Effect.class);
            Object value = valueOf(field, group);
            Widget widget = field.getAnnotation(Widget.class);
            if (widget != null) {
                options.add(new Option(widget.title(), advanced, conditional, field, value));
            } else if (value instanceof NodeParameters) {
                collect(value, advanced, conditional, options);
            }
        }
    }

    /** In the dialog's order, which has a superclass's first. */
    private static List<Field> fields(Class<?> type) {
        List<Field> fields = type.getSuperclass() == null ? new ArrayList<>() : fields(type.getSuperclass());
        Stream.of(type.getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .forEach(fields::add);
        return fields;
    }

    private static @Nullable Object valueOf(Field field, Object group) {
        try {
            field.setAccessible(true);
            return field.get(group);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The title without its unit: what a message calls it. */
    public String label() {
        int unit = title.indexOf(" (");
        return unit < 0 ? title : title.substring(0, unit);
    }

    /** Whether it is shown in percent, but is a fraction to core and to flow variables. */
    public boolean isScaled() {
        Persistor saved = field.getAnnotation(Persistor.class);
        return saved != null && saved.value().getEnclosingClass() == Percent.class;
    }
}
