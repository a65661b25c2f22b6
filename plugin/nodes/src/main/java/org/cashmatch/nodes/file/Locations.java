package org.cashmatch.nodes.file;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.Set;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.connections.FSLocationUtil;

/**
 * Gets round two faults of the file chooser of KNIME 5.8. It turns a location of a kind for which it has no tab into a
 * local one, and it shows an empty local path as a folder. It leaves a URL alone, so the dialog is given both as URLs.
 */
final class Locations {
    private static final String LOCAL = "LOCAL";
    private static final String URL = "CUSTOM_URL";
    private static final String TIMEOUT_MILLIS = "10000";
    private static final Set<String> WITHOUT_A_TAB = Set.of("knime.workflow", "knime.mountpoint");

    static final FSLocation NONE = new FSLocation(LOCAL, null, "");

    /** The same for the dialog. */
    static final FSLocation EMPTY = new FSLocation(URL, TIMEOUT_MILLIS, "");

    private Locations() {}

    static boolean isChosen(FSLocation location) {
        return location.getPath() != null && !location.getPath().isBlank();
    }

    static boolean isLocal(FSLocation location) {
        return LOCAL.equals(location.getFileSystemCategory());
    }

    static FSLocation forDialog(FSLocation location) {
        if (!isChosen(location)) {
            return EMPTY;
        }
        String base = location.getFileSystemSpecifier().orElse("");
        return WITHOUT_A_TAB.contains(base) && !location.getPath().startsWith("/")
                ? new FSLocation(URL, TIMEOUT_MILLIS, url(base, location.getPath()))
                : location;
    }

    static String url(String base, String path) {
        try {
            return new URI("knime", base, "/" + path.replace('\\', '/'), null, null).toString();
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** What a {@code knime://} URL stands for, in the file system that can list and write there; any other as it is. */
    static FSLocation direct(FSLocation location) {
        return URL.equals(location.getFileSystemCategory())
                        && location.getPath().startsWith("knime://")
                ? FSLocationUtil.createFromURL(location.getPath())
                : location;
    }
}
