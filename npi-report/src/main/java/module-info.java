/** Writes reports as text, JSON, CSV, SVG, PNG, PDF, HTML and workbooks. */
@SuppressWarnings("requires-automatic") // Batik and PDFBox have fixed module names, but no descriptors.
module dev.npi.report {
    requires transitive dev.npi.core;
    requires com.fasterxml.jackson.core;
    requires com.google.common;
    requires de.rototor.pdfbox.graphics2d;
    requires de.siegmar.fastcsv;
    requires java.desktop;
    requires org.apache.pdfbox;
    requires org.apache.xmlgraphics.batik.svggen;
    requires org.dhatim.fastexcel;
    // PDFBox needs these, and has no descriptor in which to say so.
    requires jdk.unsupported;
    requires org.apache.commons.logging;

    exports dev.npi.report;
}
