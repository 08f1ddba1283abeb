/** The {@code npi} command. It has no API, and finds its analyses with the service loader. */
module dev.npi.cli {
    requires ch.qos.logback.classic;
    requires ch.qos.logback.core;
    requires com.fasterxml.jackson.core;
    requires com.google.common;
    requires dev.npi.core;
    requires dev.npi.io;
    requires dev.npi.report;
    requires info.picocli;
    requires java.management;
    requires jdk.httpserver;
    requires org.slf4j;

    uses dev.npi.core.spi.Analysis;

    provides ch.qos.logback.classic.spi.Configurator with
            dev.npi.cli.Logging;
}
