/** The node CVaR Constraint. */
@NullMarked
package org.cashmatch.nodes.cvarconstraint;

import org.jspecify.annotations.NullMarked;
