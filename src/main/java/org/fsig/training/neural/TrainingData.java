package org.fsig.training.neural;

import java.util.List;
import org.fsig.document.Sentence;
import org.fsig.training.treebank.Treebank;

/**
 * The data that a model is trained on.
 *
 * @param extra more sentences, annotated as a {@link Treebank}'s are but trusted less. They teach the weights alone
 */
public record TrainingData(Treebank treebank, List<Sentence> extra, WordVectors vectors) {}
