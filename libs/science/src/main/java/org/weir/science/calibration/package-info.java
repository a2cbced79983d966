/**
 * Simulation-based calibration (Talts et al. 2018): do the stated chances come true as often as
 * stated?
 */
@NullMarked
package org.weir.science.calibration;

import org.jspecify.annotations.NullMarked;
