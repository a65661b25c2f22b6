package org.cashmatch.nodes.model;

import java.util.Objects;
import org.cashmatch.core.table.Rows;
import org.cashmatch.nodes.port.InputTable;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.knime.core.webui.page.Page;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.DefaultView;

/**
 * A node whose view is its report. The report is kept in a table of one cell, which KNIME saves with the workflow, and
 * is served as it is: the page runs no script.
 */
public abstract class ReportingNodeFactory extends DefaultNodeFactory {
    private static final String NO_REPORT =
            "<!DOCTYPE html><p>There is no report yet. Reset the node and execute it.</p>";

    protected ReportingNodeFactory(DefaultNode node) {
        this(node, new View());
    }

    private ReportingNodeFactory(DefaultNode node, View view) {
        super(node.addView(view::define));
        view.factory = this;
    }

    /** KNIME makes a factory for each node, and so a view for each. */
    private static final class View {
        private @Nullable DefaultNodeFactory factory;
        private String html = NO_REPORT;

        DefaultView define(DefaultView.RequireViewParameters view) {
            return view.withoutParameters()
                    .description("The report: what to do today, what it costs, the risk, and what it all rests on.")
                    .page(page ->
                            page.fromString((Page.StringSupplier) this::page).relativePath("report.html"))
                    .initialData(data -> data.data(this::fetch));
        }

        /** KNIME tells a page nothing of its node, and gives the node's tables only to a view's data. So the page asks for that. */
        private synchronized String page() {
            html = NO_REPORT;
            Objects.requireNonNull(factory)
                    .createNodeView(null)
                    .createInitialDataService()
                    .orElseThrow()
                    .getInitialData();
            return html;
        }

        private synchronized boolean fetch(DefaultView.ViewInput node) {
            PortObject[] kept = node.getInternalPortObjects();
            if (kept != null && kept.length == 1 && kept[0] instanceof BufferedDataTable table) {
                try (Rows row = new InputTable("report", table).open()) {
                    html = row.next() ? row.text(0) : NO_REPORT;
                }
            }
            return true;
        }
    }
}
