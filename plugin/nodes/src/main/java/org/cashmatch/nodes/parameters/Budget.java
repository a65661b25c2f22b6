package org.cashmatch.nodes.parameters;

import org.cashmatch.core.job.Monitor;

/** A budget has no sensible default, yet a new node's settings must be valid. So it starts at 0, with a reminder. */
public final class Budget {
    private Budget() {}

    public static void remindIfUnset(double budget, Monitor monitor) {
        if (budget == 0) {
            monitor.warn("\"Budget\" is 0, so nothing can be bought today. Set it in the dialog.");
        }
    }
}
