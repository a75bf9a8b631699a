package org.fsig.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSTaggerME;

/** OpenNLP's English part-of-speech tagger. As a program, it loads its model and tags its arguments. */
public final class OpenNlp {
    private OpenNlp() {}

    static POSTaggerME load() throws IOException {
        var about = new Properties();
        try (InputStream in = OpenNlp.class.getResourceAsStream("/model.properties")) {
            about.load(in);
        }
        try (InputStream in = OpenNlp.class.getResourceAsStream("/" + about.getProperty("model.name"))) {
            return new POSTaggerME(new POSModel(in));
        }
    }

    public static void main(String[] words) throws IOException {
        System.out.println(String.join(" ", load().tag(words)));
    }
}
