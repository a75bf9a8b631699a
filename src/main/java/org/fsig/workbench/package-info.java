/**
 * The workbench: a page for the browser, and the JSON API under it. {@link org.fsig.workbench.Server} speaks HTTP and
 * {@link org.fsig.workbench.Api} answers. Unsaved edits live in the browser, and come with each request.
 */
@NullMarked
package org.fsig.workbench;

import org.jspecify.annotations.NullMarked;
