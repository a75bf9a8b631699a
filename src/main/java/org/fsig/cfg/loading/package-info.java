/**
 * Reads a grammar file in any format, and approximates it by the methods that the user names. Every front end loads its
 * grammars through {@link org.fsig.cfg.loading.CfgFile}, and takes its methods from {@link
 * org.fsig.cfg.loading.MethodName}.
 */
@NullMarked
package org.fsig.cfg.loading;

import org.jspecify.annotations.NullMarked;
