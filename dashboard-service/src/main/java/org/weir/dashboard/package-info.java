/** The read API, the live dashboard and the gauges, kept from the three result topics. */
@NullMarked
package org.weir.dashboard;

import org.jspecify.annotations.NullMarked;
