package org.fsig.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.types.DataTypes.BinaryType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.StreamSupport;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.hadoop.mapred.FileInputFormat;
import org.apache.hadoop.mapred.FileSplit;
import org.apache.hadoop.mapred.InputSplit;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapred.TextInputFormat;
import org.apache.spark.api.java.JavaHadoopRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Reads the job's input as documents. */
final class Sources {
    private Sources() {}

    /** Each file is a document, named by its URI. */
    static Documents files(SparkSession spark, List<String> paths, Columns columns) {
        Dataset<Row> files = spark.read()
                .format("binaryFile")
                .option("recursiveFileLookup", true)
                .load(paths.toArray(String[]::new));
        // Spark applies a filter on the length before it reads a file.
        Dataset<Row> read = files.where(col("length").leq(Documents.MAX_BYTES)).select("path", "content", "length");
        Dataset<Row> tooLarge = files.where(col("length").gt(Documents.MAX_BYTES))
                .select(col("path"), lit(null).cast(BinaryType), col("length"));
        return new Documents(read.union(tooLarge), Encoding.GUESSED, columns);
    }

    /** Each line that is not empty is a document, named by its file and byte offset, which Spark SQL cannot tell. */
    static Documents lines(SparkSession spark, List<String> paths) {
        var context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        var job = new JobConf(context.hadoopConfiguration());
        job.setBoolean(FileInputFormat.INPUT_DIR_RECURSIVE, true);
        FileInputFormat.setInputPaths(job, paths.stream().map(Path::new).toArray(Path[]::new));
        var lines = (JavaHadoopRDD<LongWritable, Text>)
                context.hadoopRDD(job, Lines.class, LongWritable.class, Text.class, context.defaultParallelism());
        var schema =
                new StructType().add("id", StringType).add("text", BinaryType).add("size", LongType);
        return new Documents(
                spark.createDataFrame(lines.mapPartitionsWithInputSplit(Sources::rows, false), schema),
                Encoding.UTF_8,
                Columns.USUAL);
    }

    private static Iterator<Row> rows(InputSplit split, Iterator<Tuple2<LongWritable, Text>> lines) {
        String file = ((FileSplit) split).getPath().toUri() + "#";
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(lines, Spliterator.ORDERED), false)
                .filter(line -> line._2().getLength() > 0)
                .map(line -> RowFactory.create(file + line._1(), line._2().copyBytes(), (long)
                        line._2().getLength()))
                .iterator();
    }

    /** Each row is a document, and its other columns are its metadata, unless they are binary. */
    static Documents parquet(SparkSession spark, List<String> paths, String id, String text) {
        Dataset<Row> table = spark.read().parquet(paths.toArray(String[]::new));
        List<String> metadata = Arrays.stream(table.schema().fields())
                .filter(field -> !field.dataType().equals(BinaryType))
                .map(StructField::name)
                .filter(name -> !name.equalsIgnoreCase(id) && !name.equalsIgnoreCase(text))
                .toList();
        return Documents.of(table, id, text, metadata);
    }

    /** Reads a compressed file in one task. The offsets in Hadoop's splits of a bzip2 file overlap. */
    static final class Lines extends TextInputFormat {
        private @Nullable CompressionCodecFactory codecs;

        @Override
        public void configure(JobConf job) {
            super.configure(job);
            codecs = new CompressionCodecFactory(job);
        }

        @Override
        protected boolean isSplitable(FileSystem system, Path file) {
            return Objects.requireNonNull(codecs).getCodec(file) == null;
        }
    }
}
