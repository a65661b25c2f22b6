package org.cashmatch.workflows.api;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_ANNOTATION;
import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_RECORD;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds where code that was compiled against declarations would fail against the real classes. A declaration may leave
 * things out, and may be stricter than the real thing. It may not promise anything more.
 */
final class ApiCheck {
    private final ClassFiles real;
    private final List<String> faults = new ArrayList<>();

    private ApiCheck(ClassFiles real) {
        this.real = real;
    }

    /**
     * One line for each fault.
     *
     * @param declarations a folder of class files
     * @param clients a folder of the class files that were compiled against them
     * @param classPath the real classes
     */
    static List<String> faults(Path declarations, Path clients, List<Path> classPath) throws IOException {
        List<URL> urls = new ArrayList<>(List.of(clients.toUri().toURL()));
        for (Path entry : classPath) {
            urls.add(entry.toUri().toURL());
        }
        try (URLClassLoader files =
                new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            ApiCheck check = new ApiCheck(new ClassFiles(files));
            ClassFiles.under(declarations).forEach(check::declaration);
            ClassFiles.under(clients).forEach(check::client);
            return check.faults;
        }
    }

    private void declaration(ClassNode declared) {
        Optional<ClassNode> found = real.find(declared.name);
        if (found.isEmpty()) {
            faults.add(declared.name + " does not exist");
            return;
        }
        ClassNode actual = found.get();
        String name = declared.name;
        require(kind(actual).equals(kind(declared)), name, "is " + kind(actual) + ", not " + kind(declared));
        require(visibility(actual.access) >= visibility(declared.access), name, "is less visible");
        require(!has(actual.access & ~declared.access, ACC_FINAL), name, "is final");
        require(!has(actual.access & ~declared.access, ACC_ABSTRACT), name, "is abstract");
        Stream.concat(Stream.of(declared.superName), declared.interfaces.stream())
                .forEach(parent -> require(real.isSubtype(name, parent), name, "is no subtype of " + parent));
        declared.fields.stream().filter(field -> isApi(field.access)).forEach(field -> field(field, actual));
        declared.methods.stream().filter(method -> isApi(method.access)).forEach(method -> method(method, actual));
        if (has(declared.access & actual.access, ACC_ANNOTATION)) {
            annotation(declared, actual);
        }
    }

    private void field(FieldNode declared, ClassNode owner) {
        String name = owner.name + "." + declared.name;
        Optional<FieldNode> found = real.lineage(owner).stream()
                .flatMap(type -> type.fields.stream())
                .filter(field -> field.name.equals(declared.name) && field.desc.equals(declared.desc))
                .findFirst();
        require(found.isPresent(), name, "does not exist as " + declared.desc);
        found.ifPresent(actual -> {
            member(name, declared.access, actual.access);
            require(!has(actual.access & ~declared.access, ACC_FINAL), name, "is final");
            // The compiler copies a constant into its clients.
            require(
                    declared.value == null || declared.value.equals(actual.value),
                    name,
                    "is " + actual.value + ", not " + declared.value);
        });
    }

    private void method(MethodNode declared, ClassNode owner) {
        String name = owner.name + "." + declared.name + declared.desc;
        List<ClassNode> owners = declared.name.equals("<init>") ? List.of(owner) : real.lineage(owner);
        Optional<MethodNode> found = like(declared, owners).findFirst();
        require(found.isPresent(), name, "does not exist");
        found.ifPresent(actual -> {
            member(name, declared.access, actual.access);
            require(!has(actual.access & ~declared.access, ACC_ABSTRACT), name, "is abstract");
            for (String thrown : actual.exceptions) {
                boolean covered = Stream.concat(
                                declared.exceptions.stream(),
                                Stream.of("java/lang/RuntimeException", "java/lang/Error"))
                        .anyMatch(expected -> real.isSubtype(thrown, expected));
                require(covered, name, "throws " + thrown);
            }
        });
    }

    private void member(String name, int declared, int actual) {
        require(visibility(actual) >= visibility(declared), name, "is less visible");
        require(!has(actual ^ declared, ACC_STATIC), name, has(actual, ACC_STATIC) ? "is static" : "is not static");
    }

    private void annotation(ClassNode declared, ClassNode actual) {
        require(retention(actual).equals(retention(declared)), actual.name, "has retention " + retention(actual));
        for (MethodNode member : actual.methods) {
            boolean isRequired = has(member.access, ACC_ABSTRACT) && member.annotationDefault == null;
            require(
                    !isRequired || like(member, List.of(declared)).anyMatch(ours -> ours.annotationDefault == null),
                    actual.name + "." + member.name,
                    "has no default");
        }
    }

    /** What the declarations leave out can still break a class that extends or implements one of them. */
    private void client(ClassNode client) {
        List<ClassNode> lineage = real.lineage(client);
        for (ClassNode parent : lineage.subList(1, lineage.size())) {
            boolean isDirect = parent.name.equals(client.superName) || client.interfaces.contains(parent.name);
            require(
                    !isDirect || parent.permittedSubclasses == null || parent.permittedSubclasses.contains(client.name),
                    client.name,
                    "extends the sealed " + parent.name);
            for (MethodNode method : parent.methods) {
                String name = parent.name + "." + method.name + method.desc;
                if (has(method.access, ACC_ABSTRACT) && !has(client.access, ACC_ABSTRACT)) {
                    require(
                            like(method, lineage).anyMatch(each -> !has(each.access, ACC_ABSTRACT)),
                            client.name,
                            "does not implement " + name);
                } else if (isApi(method.access) && has(method.access, ACC_FINAL)) {
                    require(
                            like(method, List.of(client)).findAny().isEmpty(),
                            client.name,
                            "overrides the final " + name);
                }
            }
        }
    }

    private void require(boolean holds, String name, String otherwise) {
        if (!holds) {
            faults.add(name + " " + otherwise);
        }
    }

    private static Stream<MethodNode> like(MethodNode wanted, List<ClassNode> owners) {
        return owners.stream()
                .flatMap(type -> type.methods.stream())
                .filter(method -> method.name.equals(wanted.name) && method.desc.equals(wanted.desc));
    }

    private static String kind(ClassNode type) {
        if (has(type.access, ACC_INTERFACE)) {
            return has(type.access, ACC_ANNOTATION) ? "an annotation" : "an interface";
        } else if (has(type.access, ACC_ENUM)) {
            return "an enum";
        }
        return has(type.access, ACC_RECORD) ? "a record" : "a class";
    }

    private static String retention(ClassNode annotation) {
        return Stream.ofNullable(annotation.visibleAnnotations)
                .flatMap(List::stream)
                .filter(each -> each.desc.equals("Ljava/lang/annotation/Retention;"))
                .map(each -> ((String[]) each.values.get(1))[1])
                .findFirst()
                .orElse("CLASS");
    }

    private static boolean isApi(int access) {
        return visibility(access) > 0 && !has(access, ACC_SYNTHETIC);
    }

    private static int visibility(int access) {
        return has(access, ACC_PUBLIC) ? 2 : has(access, ACC_PROTECTED) ? 1 : 0;
    }

    private static boolean has(int access, int flag) {
        return (access & flag) != 0;
    }
}
