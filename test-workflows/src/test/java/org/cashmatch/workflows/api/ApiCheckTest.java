package org.cashmatch.workflows.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cashmatch.workflows.knime.Ecj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fixture is a declaration and a real class that differ in one way. */
class ApiCheckTest {
    private static final String NO_CLIENT = "class C {}";

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
            public class A {} class B {} | public class A {} | B does not exist
            public abstract class A { A() {} } | public interface A {} | A is an interface, not a class
            public class A { A() {} } | class A {} | A is less visible
            public class A {} | public final class A {} | A is final
            public class A {} | public abstract class A {} | A is abstract
            public class A implements Cloneable {} | public class A {} | A is no subtype of java/lang/Cloneable
            public enum A { X } | public enum A { Y } | A.X does not exist as LA;
            public class A { public int x; } | public class A { public long x; } | A.x does not exist as I
            public class A { public int x; } | public class A { public final int x = 1; } | A.x is final
            public interface A { int X = 1; } | public interface A { int X = 2; } | A.X is 2, not 1
            public interface A { Object f(); } | public interface A { String f(); } | A.f()Ljava/lang/Object; does not exist
            public class A {} | public class A { public A(int x) {} } | A.<init>()V does not exist
            public class A { public void f() {} } | public class A { protected void f() {} } | A.f()V is less visible
            public class A { public void f() {} } | public class A { public static void f() {} } | A.f()V is static
            public interface A { default void f() {} } | public interface A { void f(); } | A.f()V is abstract
            public interface A { void f(); } | public interface A { void f() throws Exception; } | A.f()V throws java/lang/Exception
            public @interface A {} | public @interface A { int x(); } | A.x has no default
            public @interface A { int x() default 1; } | public @interface A { int x(); } | A.x has no default
            public @interface A {} | @Retention(RetentionPolicy.RUNTIME) public @interface A {} | A has retention RUNTIME
            """)
    void findsAFalsePromise(String declared, String real, String fault) throws IOException {
        assertThat(faults(declared, real, NO_CLIENT)).containsExactly(fault);
    }

    @ParameterizedTest(name = "{3}")
    @CsvSource(delimiter = '|', textBlock = """
            public interface A {} | public interface A { void f(); } | class C implements A {} | C does not implement A.f()V
            public class A {} | public class A { public final void f() {} } | class C extends A { public void f() {} } | C overrides the final A.f()V
            public interface A {} | public sealed interface A { record B() implements A {} } | class C implements A {} | C extends the sealed A
            """)
    void findsAnOmissionThatBreaksAClient(String declared, String real, String client, String fault)
            throws IOException {
        assertThat(faults(declared, real, client)).containsExactly(fault);
    }

    @Test
    void acceptsADeclarationThatIsShorterFlatterAndStricter() throws IOException {
        String declared = "public final class A implements Runnable { private A() {} public native void run(); }";
        String real = """
                public class A extends Thread {
                    public static final int MORE = 1;
                    public A(int x) {}
                }""";
        assertThat(faults(declared, real, NO_CLIENT)).isEmpty();
    }

    private List<String> faults(String declared, String real, String client) throws IOException {
        Path declarations = compile("declared", declared, folder);
        return ApiCheck.faults(
                declarations, compile("client", client, declarations), List.of(compile("real", real, folder)));
    }

    private Path compile(String name, String source, Path against) throws IOException {
        Path into = Files.createDirectory(folder.resolve(name));
        Path file = Files.writeString(into.resolve("A.java"), "import java.lang.annotation.*; " + source);
        Ecj.compile(List.of(file), List.of(against), into);
        return into;
    }
}
