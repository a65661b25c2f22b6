package org.cashmatch.workflows.probe;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.knime.core.node.workflow.FlowLoopContext;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.webui.node.DataServiceManager;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;

/** A node's dialog, through the calls that its page in KNIME's browser makes. Nothing is drawn. */
final class Dialog {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final DataServiceManager<NodeWrapper> services =
            NodeDialogManager.getInstance().getDataServiceManager();
    private final NativeNodeContainer node;
    private final JsonNode content;

    Dialog(NativeNodeContainer node) throws IOException {
        this.node = node;
        JsonNode answer = JSON.readTree(services.callInitialDataService(NodeWrapper.of(node)));
        if (!answer.has("result") || answer.has("warningMessages")) {
            throw new IllegalStateException("The dialog of " + node.getName() + " does not open cleanly: " + answer);
        }
        content = answer.get("result");
    }

    /** Those of the options; not of their choices, or of the fields in a list's rows. */
    List<String> titles() {
        List<String> titles = new ArrayList<>();
        addTitles(content.get("schema"), titles);
        return titles;
    }

    private static void addTitles(JsonNode schema, List<String> titles) {
        if (schema.has("title")) {
            titles.add(schema.get("title").asText());
        } else {
            schema.path("properties").forEach(each -> addTitles(each, titles));
        }
    }

    /** Presses OK, which must change no setting; but it takes a loop back to its first values. */
    void confirm(List<String> faults) throws IOException {
        DialogFaults.of(content).forEach(fault -> faults.add(node.getNameWithID() + ": " + fault));
        String before = Reports.settings(node);
        JsonNode answer = JSON.readTree(services.callApplyDataService(NodeWrapper.of(node), content.toString()));
        String after = Reports.settings(node);
        if (!answer.path("isApplied").asBoolean()) {
            faults.add("The dialog of " + node.getNameWithID() + " refuses its own content: " + answer);
        } else if (!after.equals(before) && !isInLoop()) {
            faults.add("The dialog of " + node.getNameWithID() + " changes\n" + before + "\nto\n" + after);
        }
    }

    private boolean isInLoop() {
        return node.getFlowObjectStack().peek(FlowLoopContext.class) != null;
    }
}
