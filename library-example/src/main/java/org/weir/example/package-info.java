/** The science library, used from a program of your own. */
@NullMarked
package org.weir.example;

import org.jspecify.annotations.NullMarked;
