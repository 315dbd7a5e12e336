@NullMarked
package io.solveq.models.routing.files;

import org.jspecify.annotations.NullMarked;
