package org.knime.node.parameters.widget.choices;

public record EnumChoice<E extends Enum<E>>(E id, String text) {}
