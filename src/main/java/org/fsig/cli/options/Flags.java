package org.fsig.cli.options;

import java.util.Locale;
import org.fsig.base.Setting;

/** The flags that stand for the settings which messages from other packages mention. */
final class Flags implements Setting.Names {
    @Override
    public String of(Setting setting) {
        return setting == Setting.WORD_TABLE
                ? "--words"
                : "--" + setting.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
