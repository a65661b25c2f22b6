package org.cashmatch.core.result.report;

import java.util.Base64;
import java.util.List;
import java.util.Map;

/** One HTML file that needs no other. All text passes through {@link #element}, so none of it can become markup. */
public final class Page {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
            <style>
            body { font: 15px/1.55 system-ui, sans-serif; color: #22303c; max-width: 54rem; margin: 2.5rem auto;
                   padding: 0 1rem; overflow-wrap: break-word; }
            h1 { font-size: 1.8rem; margin-bottom: .5rem; }
            h2 { font-size: 1.25rem; margin-top: 2.4rem; border-bottom: 2px solid #2b6ca3; break-after: avoid; }
            dl { display: flex; flex-wrap: wrap; gap: .7rem; margin: 1.3rem 0; }
            dl div { flex: 1 1 auto; background: #eef4fa; border-radius: 6px; padding: .7rem 1rem; }
            dt { font-size: .85rem; }
            dd { margin: 0; font-size: 1.4rem; font-weight: 600; }
            section { overflow-x: auto; margin: 1rem 0; }
            table { border-collapse: collapse; width: 100%; font-size: .9rem; font-variant-numeric: tabular-nums; }
            th, td { text-align: left; vertical-align: top; padding: .3rem .6rem; border-bottom: 1px solid #e4e8ec; }
            th { border-color: #22303c; vertical-align: bottom; }
            .figure { text-align: right; }
            td.figure { white-space: nowrap; }
            .warnings { background: #fdf3ea; border-left: 4px solid #d55e00; padding: .7rem 1rem .7rem 2rem; }
            summary { cursor: pointer; color: #2b6ca3; margin: .6rem 0; }
            img { width: 100%; margin-top: 1rem; }
            img, tr, dl { break-inside: avoid; }
            </style>
            """;

    private final StringBuilder html = new StringBuilder(HEAD);

    Page(String title) {
        element("title", "", title);
        element("h1", "", title);
    }

    /** The whole report of a run that found nothing. */
    public static String ofFailure(String title, String reason, Grounds grounds) {
        Page page = new Page(title);
        page.paragraph(reason);
        page.warnings(grounds.warnings());
        return page.end(grounds);
    }

    void heading(String text) {
        element("h2", "", text);
    }

    void paragraph(String text) {
        element("p", "", text);
    }

    /** The few figures that a reader takes away, by their labels. */
    void headline(Map<String, String> figures) {
        html.append("<dl>");
        figures.forEach((label, figure) -> {
            html.append("<div>");
            element("dt", "", label);
            element("dd", "", figure);
            html.append("</div>");
        });
        html.append("</dl>\n");
    }

    void warnings(List<String> warnings) {
        if (!warnings.isEmpty()) {
            heading("Read this first");
            list(" class=\"warnings\"", warnings);
        }
    }

    /** Closes the page with what the result rests on. */
    String end(Grounds grounds) {
        if (!grounds.assumptions().isEmpty()) {
            heading("What was assumed");
            list("", grounds.assumptions());
        }
        if (!grounds.inputs().isEmpty() || !grounds.notes().isEmpty()) {
            heading("What this rests on");
            table(new Listing<>(List.copyOf(grounds.inputs().entrySet()))
                    .text("Input", Map.Entry::getKey)
                    .text("Given as", Map.Entry::getValue));
            list("", grounds.notes());
        }
        paragraph("Amounts are in the currency of the input tables, and rounded. Made by CashMatch.");
        return html + "</html>\n";
    }

    void table(Listing<?> listing) {
        html.append("<section><table><thead><tr>");
        listing.strips().forEach(strip -> element("th", alignment(strip), strip.title()));
        html.append("</tr></thead>");
        for (int row = 0; row < listing.size(); row++) {
            html.append("<tr>");
            for (Listing.Strip strip : listing.strips()) {
                element("td", alignment(strip), strip.cells().get(row));
            }
            html.append("</tr>");
        }
        html.append("</table></section>\n");
    }

    /** A long table that opens on a click. */
    void folded(String label, Listing<?> listing) {
        html.append("<details>");
        element("summary", "", label);
        table(listing);
        html.append("</details>\n");
    }

    void image(String description, byte[] png) {
        html.append("<img alt=\"" + escape(description) + "\" src=\"data:image/png;base64,");
        html.append(Base64.getEncoder().encodeToString(png)).append("\">\n");
    }

    private void list(String attributes, List<String> items) {
        html.append("<ul" + attributes + ">");
        items.forEach(item -> element("li", "", item));
        html.append("</ul>\n");
    }

    private static String alignment(Listing.Strip strip) {
        return strip.isFigure() ? " class=\"figure\"" : "";
    }

    private void element(String tag, String attributes, String text) {
        html.append("<" + tag + attributes + ">" + escape(text) + "</" + tag + ">\n");
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
