package org.cashmatch.workflows.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cashmatch.workflows.knime.Folders;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Reads class files without loading them, so they may be for a newer Java and may lack what they depend on. */
final class ClassFiles {
    private final ClassLoader source;
    private final Map<String, Optional<ClassNode>> known = new HashMap<>();

    ClassFiles(ClassLoader source) {
        this.source = source;
    }

    static List<ClassNode> under(Path folder) throws IOException {
        List<ClassNode> types = new ArrayList<>();
        for (Path file : Folders.files(folder)) {
            if (file.toString().endsWith(".class")) {
                types.add(parse(Files.readAllBytes(file)));
            }
        }
        return types;
    }

    /** By a name such as {@code java/util/Map$Entry}. */
    Optional<ClassNode> find(String name) {
        return known.computeIfAbsent(name, this::read);
    }

    /** The type itself and then its supertypes, as far as they can be found; classes come before interfaces. */
    List<ClassNode> lineage(ClassNode type) {
        Stream<String> parents = Stream.concat(Stream.ofNullable(type.superName), type.interfaces.stream());
        return Stream.concat(
                        Stream.of(type),
                        parents.flatMap(name -> find(name).stream()).flatMap(parent -> lineage(parent).stream()))
                .distinct()
                .toList();
    }

    boolean isSubtype(String name, String of) {
        return find(name).stream().flatMap(type -> lineage(type).stream()).anyMatch(type -> type.name.equals(of));
    }

    private Optional<ClassNode> read(String name) {
        try (InputStream in = source.getResourceAsStream(name + ".class")) {
            return in == null ? Optional.empty() : Optional.of(parse(in.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ClassNode parse(byte[] bytes) {
        ClassNode type = new ClassNode();
        new ClassReader(bytes).accept(type, ClassReader.SKIP_CODE);
        return type;
    }
}
