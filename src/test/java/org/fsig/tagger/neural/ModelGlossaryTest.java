package org.fsig.tagger.neural;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.fsig.rules.check.Glossary;
import org.fsig.run.BundledLanguage;
import org.junit.jupiter.api.Test;

class ModelGlossaryTest {
    @Test
    void everyTagAndRelationOfTheModelHasAMeaning() {
        var pipeline = BundledLanguage.pipeline();
        assertEquals(
                List.of(),
                Stream.concat(
                                pipeline.knownSymbols(List.of()).tags().stream(),
                                pipeline.model().weights().links.relations.stream())
                        .filter(symbol -> Glossary.meaningOf(symbol).isEmpty())
                        .toList());
        assertEquals(
                "interrogative or relative, of the possessor",
                Glossary.meaningOf("PronType[psor]=Int,Rel").orElseThrow());
    }
}
