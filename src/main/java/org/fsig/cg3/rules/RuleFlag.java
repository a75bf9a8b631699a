package org.fsig.cg3.rules;

/** The options that may follow a rule's keyword. */
public enum RuleFlag {
    UNSAFE,
    SAFE,
    NEAREST,
    ALLOWLOOP,
    ALLOWCROSS,
    REVERSE,
    ITERATE,
    NOITERATE,
    REPEAT,
    REMEMBERX,
    RESETX,
    KEEPORDER,
    VARYORDER,
    IMMEDIATE,
    LOOKDELETED,
    UNMAPLAST,
    NOMAPPED,
    NOPARENT,
    NOCHILD,
    ENCL_INNER,
    ENCL_OUTER,
    ENCL_FINAL,
    ENCL_ANY
}
