package org.fsig.cfg.speech;

import java.util.Optional;
import java.util.regex.Pattern;
import org.fsig.base.LineReader;

/** The notations of speech grammars. Each is recognised by its first lines, whatever its file is called. */
public enum SpeechFormat {
    JSGF(SpeechText.OPENING_COMMENTS + "#JSGF|^grammar [\\w.$-]++;\\s*+(?:/[/*]|import <|public <|<)"),
    SRGS_ABNF(SpeechText.OPENING_COMMENTS + "#ABNF"),
    SRGS_XML("\\A\\s*+<(?:\\?xml|!--|!DOCTYPE|(?:\\w++:)?grammar[\\s>])");

    private final String signature;

    SpeechFormat(String signature) {
        this.signature = signature;
    }

    /** Recognises the notation from the first lines, without consuming them. */
    public static Optional<SpeechFormat> of(LineReader lines) {
        String head = lines.lookAhead();
        for (SpeechFormat format : values()) {
            if (Pattern.compile(format.signature, Pattern.MULTILINE)
                    .matcher(head)
                    .find()) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    SpeechGrammar read(LineReader lines) {
        var grammar = new SpeechGrammar(lines.name(), this);
        switch (this) {
            case JSGF -> new JsgfReader(new SpeechText(lines), grammar).read();
            case SRGS_ABNF -> new AbnfReader(new SpeechText(lines), grammar).read();
            case SRGS_XML -> SrgsXmlReader.read(lines, grammar);
        }
        return grammar;
    }
}
