package org.cashmatch.core.result.report;

import java.util.List;
import java.util.Map;

/** What a result rests on: the files and settings by their labels, and what the run had to say. */
public record Grounds(
        Map<String, String> inputs, List<String> warnings, List<String> assumptions, List<String> notes) {}
