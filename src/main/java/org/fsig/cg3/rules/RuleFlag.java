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
    DELAYED,
    IGNORED,
    LOOKDELETED,
    LOOKDELAYED,
    LOOKIGNORED,
    OUTPUT,
    UNMAPLAST,
    NOMAPPED,
    NOPARENT,

    ENCL_INNER,
    ENCL_OUTER,
    ENCL_FINAL,
    ENCL_ANY
}
