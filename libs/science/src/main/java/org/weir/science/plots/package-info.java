/** What the report's plots need beyond the result, worked out from the stored draws. */
@NullMarked
package org.weir.science.plots;

import org.jspecify.annotations.NullMarked;
