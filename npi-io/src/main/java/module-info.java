/** Reads lifetime data from text files and workbooks, as people save them. */
module dev.npi.io {
    requires transitive dev.npi.core;
    requires ch.randelshofer.fastdoubleparser;
    requires com.fasterxml.aalto;
    requires com.google.common;
    requires java.xml;
    requires org.slf4j;

    exports dev.npi.io;
}
