/** Writes reports as text, JSON, CSV, SVG, PNG and HTML. */
@SuppressWarnings("requires-automatic") // JFreeChart and Batik have fixed module names, but no descriptors.
module dev.npi.report {
    requires transitive dev.npi.core;
    requires com.fasterxml.jackson.core;
    requires com.google.common;
    requires de.siegmar.fastcsv;
    requires java.desktop;
    requires org.apache.xmlgraphics.batik.svggen;
    requires org.jfree.jfreechart;

    exports dev.npi.report;
}
