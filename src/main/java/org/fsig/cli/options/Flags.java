package org.fsig.cli.options;

import org.fsig.base.Setting;

/** The flags that stand for the settings which messages from other packages mention. */
final class Flags implements Setting.Names {
    @Override
    public String of(Setting setting) {
        return switch (setting) {
            case ENCODING -> "--encoding";
            case WORD_TABLE -> "--words";
            case ROOT -> "--root";
            case DEPTH -> "--depth";
            case LEXICON_RESTRICTOR -> "--lexicon-restrictor";
            case RULE_RESTRICTOR -> "--rule-restrictor";
        };
    }
}
