package org.cashmatch.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.persistence.Persistor;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Saved workflows name fields and enum constants, and a renamed field would silently load its default. This finds such
 * a change without KNIME.
 */
class SavedSettingsTest {
    @ParameterizedTest
    @MethodSource("org.cashmatch.workflows.OurNode#all")
    void theSnapshotHasAKeyForEachField(OurNode node) throws Exception {
        Element saved = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(node.snapshot().toFile())
                .getDocumentElement();
        assertSameKeys(node.parameters(), saved);
    }

    /** A new node's lists are empty and its choices have one value each, so its snapshot cannot hold these. */
    @Test
    void theFieldsOfRowsAndTheConstantsOfChoicesKeepTheirNames() throws Exception {
        Set<String> names = new TreeSet<>();
        for (OurNode node : OurNode.all()) {
            collectNames(node.parameters(), names);
        }
        Snapshots.assertUnchanged(Path.of("settings/names.txt"), String.join("\n", names) + "\n");
    }

    private static void assertSameKeys(Class<?> parameters, Element saved) {
        List<String> keys = new ArrayList<>();
        for (Field field : fields(parameters)) {
            if (field.isAnnotationPresent(Persistor.class)) {
                keys.addAll(ownKeys(field.getAnnotation(Persistor.class)));
                continue;
            }
            keys.add(field.getName());
            if (field.getType() == Optional.class) {
                keys.add(field.getName() + "_is_present");
            } else if (NodeParameters.class.isAssignableFrom(field.getType())) {
                children(saved)
                        .filter(child -> child.getAttribute("key").equals(field.getName()))
                        .forEach(child -> assertSameKeys(field.getType(), child));
            }
        }
        assertThat(children(saved).map(child -> child.getAttribute("key")))
                .as("the saved keys of %s", parameters.getSimpleName())
                .containsExactlyInAnyOrderElementsOf(keys);
    }

    /** The keys of a field that the dialog shows in another form than is saved. */
    private static List<String> ownKeys(Persistor saved) {
        try {
            var constructor = saved.value().getDeclaredConstructor();
            constructor.setAccessible(true);
            return Stream.of(constructor.newInstance().getConfigPaths())
                    .map(path -> path[0])
                    .toList();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void collectNames(Class<?> type, Set<String> names) {
        for (Field field : fields(type)) {
            Class<?> row = field.getType().getComponentType();
            if (row != null && NodeParameters.class.isAssignableFrom(row)) {
                names.add(field.getName() + " has rows of " + sorted(fields(row).stream()));
                collectNames(row, names);
            } else if (NodeParameters.class.isAssignableFrom(field.getType())) {
                collectNames(field.getType(), names);
            } else if (Enum.class.isAssignableFrom(field.getType())) {
                Stream<Field> constants = Stream.of(choice(field, type).getFields());
                names.add(field.getName() + " is one of " + sorted(constants.filter(Field::isEnumConstant)));
            }
        }
    }

    /** The role of a column mapping has the type that its class passes up. */
    private static Class<?> choice(Field field, Class<?> owner) {
        return field.getType().isEnum()
                ? field.getType()
                : (Class<?>) ((ParameterizedType) owner.getGenericSuperclass()).getActualTypeArguments()[0];
    }

    private static List<String> sorted(Stream<Field> fields) {
        return fields.map(Field::getName).sorted().toList();
    }

    private static List<Field> fields(Class<?> type) {
        return Stream.<Class<?>>iterate(type, each -> each != null, Class::getSuperclass)
                .flatMap(each -> Arrays.stream(each.getDeclaredFields()))
                .filter(field -> (field.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) == 0)
                .toList();
    }

    private static Stream<Element> children(Element parent) {
        return Stream.iterate(parent.getFirstChild(), each -> each != null, Node::getNextSibling)
                .filter(Element.class::isInstance)
                .map(Element.class::cast);
    }
}
