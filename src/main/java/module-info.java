/** A finite-state intersection grammar. No package is exported: the command line is the interface. */
module org.fsig {
    requires com.fasterxml.jackson.core;
    requires info.picocli;
    requires it.unimi.dsi.fastutil.core;
    requires jdk.httpserver;
    requires org.carrot2.morfologik.stemming;
    requires static org.jspecify;

    opens org.fsig.cli to
            info.picocli;
}
