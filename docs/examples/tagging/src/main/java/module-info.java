/** Without this file, the same code runs on the class path. */
module com.example.tagging {
    requires org.fsig;
}
