package org.fsig.cli.options;

import org.fsig.format.Format;
import org.fsig.tagger.Tagger;
import org.fsig.tagger.links.Linking;
import org.fsig.tagger.neural.Ranker;
import picocli.CommandLine.Option;

/** Whether the output has dependency links. */
public final class LinkOptions {
    @Option(
            names = "--links",
            description = "Give every sentence a dependency tree, in place of any that it came with, and in CG too."
                    + " Default: in CoNLL-U, JSON Lines and tables, for sentences that have none.")
    private boolean links;

    @Option(names = "--no-links", description = "Add no dependency trees, which is faster.")
    private boolean noLinks;

    /** The tagger with the linking that suits the options and the output format. */
    public Tagger apply(Tagger tagger, Format output) {
        if (links && noLinks) {
            throw new UsageException("give --links or --no-links, not both");
        }
        Ranker ranker = tagger.ranker();
        if (links && tagger.dictionary() != null) {
            throw new UsageException("--links needs --weights network, since the network scores the links");
        }
        if (links && (ranker == null || !ranker.hasLinks())) {
            throw new UsageException("--links needs a model with links: one that this version of fsig trained on"
                    + " a treebank with trees");
        }
        if (links && !output.holdsLinks()) {
            throw new UsageException("--links needs --to conllu, jsonl or cg");
        }

        return tagger.with(
                links ? Linking.ALL : output.showsLinksByDefault() && !noLinks ? Linking.MISSING : Linking.NONE);
    }
}
