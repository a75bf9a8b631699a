/** A finite-state intersection grammar. The package {@link org.fsig} is its whole Java interface. */
module org.fsig {
    requires com.fasterxml.jackson.databind;
    requires com.github.albfernandez.juniversalchardet;
    requires it.unimi.dsi.fastutil.core;
    requires java.xml;
    requires jdk.httpserver;
    requires org.apache.commons.compress;
    requires org.apache.commons.csv;
    requires org.carrot2.morfologik.stemming;
    requires org.commonmark;
    requires org.commonmark.ext.front.matter;
    requires org.commonmark.ext.gfm.tables;
    requires org.jruby.jcodings;
    requires org.jsoup;
    requires static info.picocli;
    requires static org.eclipse.elk.alg.layered;
    requires static org.eclipse.elk.core;
    requires static org.eclipse.elk.graph;
    requires static org.eclipse.emf.common;
    requires static org.eclipse.emf.ecore;
    requires static org.eclipse.lsp4j;
    requires static org.eclipse.lsp4j.jsonrpc;
    requires static transitive org.jspecify;

    exports org.fsig;

    opens org.fsig.format.jsonl to
            com.fasterxml.jackson.databind;
    opens org.fsig.workbench to
            com.fasterxml.jackson.databind;
    opens org.fsig.cli to
            info.picocli;
    opens org.fsig.cli.cfg to
            info.picocli;
    opens org.fsig.cli.cg3 to
            info.picocli;
    opens org.fsig.cli.options to
            info.picocli;
    opens org.fsig.cli.rules to
            info.picocli;
    opens org.fsig.cli.tagging to
            info.picocli;
}
