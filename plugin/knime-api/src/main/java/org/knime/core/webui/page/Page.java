package org.knime.core.webui.page;

import java.util.function.Supplier;

public final class Page {
    private Page() {}

    public interface RequireFromFileOrString {
        default RequireRelativePath fromString(StringSupplier content) {
            throw new UnsupportedOperationException();
        }
    }

    public interface RequireRelativePath {
        Page relativePath(String name);
    }

    public interface StringSupplier extends Supplier<String> {}
}
