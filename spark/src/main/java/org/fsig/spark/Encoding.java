package org.fsig.spark;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.fsig.FsigException;
import org.fsig.Sentence;
import org.fsig.Tagger;

/** How the bytes of a document get to the tagger. */
enum Encoding {
    /** They are a string of Spark's. */
    UTF_8 {
        @Override
        void tag(Tagger tagger, String name, byte[] bytes, Consumer<Sentence> action) {
            var buffer = ByteBuffer.wrap(bytes);
            try {
                tagger.tag(StandardCharsets.UTF_8.newDecoder().decode(buffer).toString())
                        .forEach(action);
            } catch (CharacterCodingException e) {
                throw new BadDocumentException("the text is not valid UTF-8 at byte " + buffer.position());
            } catch (FsigException e) {
                throw new BadDocumentException(e);
            }
        }
    },

    /** They are a file, which is read as {@code fsig tag} reads one of that name. */
    GUESSED {
        @Override
        void tag(Tagger tagger, String name, byte[] bytes, Consumer<Sentence> action) {
            try {
                tagger.tag(name, bytes, action);
            } catch (FsigException e) {
                throw new BadDocumentException(e);
            }
        }
    };

    /** @throws BadDocumentException if the text is at fault; the action may have had some sentences by then */
    abstract void tag(Tagger tagger, String name, byte[] bytes, Consumer<Sentence> action);
}
