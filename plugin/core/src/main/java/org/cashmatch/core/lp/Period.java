package org.cashmatch.core.lp;

import java.util.List;

/**
 * One of the linear functions whose largest is the loss: a constant plus its exposures. A solve is quickest where each
 * coefficient that differs by scenario has just one exposure.
 */
public record Period(Amount constant, List<Exposure> exposures) {}
