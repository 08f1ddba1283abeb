package dev.npi.io.internal.table;

import dev.npi.io.internal.Problem;
import dev.npi.io.internal.source.Archive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What the sheets of an {@code .xlsx} workbook share. The streaming libraries tell nothing of merged cells, tables or
 * whether formulas were calculated, and those that do hold a whole sheet in memory, so the parts are read here.
 */
final class Workbook {
    /** A sheet, and the part that holds it. */
    record Sheet(String name, String part, boolean visible) {}

    /** A part that another refers to. */
    record Link(String id, String type, String part) {}

    final Archive archive;
    final List<Sheet> sheets = new ArrayList<>();
    final CellFormats formats = new CellFormats();
    final SharedStrings strings = new SharedStrings();
    private boolean asksToBeRecalculated;

    Workbook(Archive archive) throws IOException {
        this.archive = archive;
        String main = parts(links(""), "officeDocument").stream().findFirst().orElse("xl/workbook.xml");
        if (main.endsWith(".bin")) {
            throw new Problem("this is a binary .xlsb workbook. Save it as .xlsx, or export it as CSV.");
        }
        List<Link> links = links(main);
        try (var xml = new Xml(archive, main)) {
            while (xml.nextWithin(0)) {
                switch (xml.name()) {
                    case "workbookPr" -> formats.countsFrom1904 |= xml.isSet("date1904");
                    case "calcPr" -> asksToBeRecalculated = xml.isSet("fullCalcOnLoad");
                    case "sheet" -> addSheet(xml, links);
                    default -> {}
                }
            }
        }
        for (String part : parts(links, "styles")) {
            try (var xml = new Xml(archive, part)) {
                formats.read(xml);
            }
        }
        for (String part : parts(links, "sharedStrings").stream().limit(1).toList()) {
            try (var xml = new Xml(archive, part)) {
                strings.read(xml);
            }
        }
    }

    /** Says whether the program that wrote it doubts the results of its formulas, as one that cannot work them out does. */
    boolean asksToBeRecalculated() {
        return asksToBeRecalculated;
    }

    /** Returns the parts that a part refers to, or that the package does if it is "". */
    List<Link> links(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        List<Link> links = new ArrayList<>();
        if (archive.has(list)) {
            try (var xml = new Xml(archive, list)) {
                while (xml.nextWithin(0, "Relationship")) {
                    String type = xml.attribute("Type");
                    String target = xml.attribute("Target").replace('\\', '/');
                    String path = com.google.common.io.Files.simplifyPath(
                            target.startsWith("/") ? target : "/" + folder + target);
                    links.add(new Link(
                            xml.attribute("Id"), type.substring(type.lastIndexOf('/') + 1), path.substring(1)));
                }
            }
        }
        return links;
    }

    /** Returns the parts of a type that exist. A link may outlive its part. */
    List<String> parts(List<Link> links, String type) {
        return links.stream()
                .filter(link -> link.type.equals(type) && archive.has(link.part))
                .map(Link::part)
                .toList();
    }

    private void addSheet(Xml xml, List<Link> links) {
        String id = xml.attribute("id");
        if (id.isEmpty()) {
            // A module of macros from an old Excel is listed as a sheet, but has no tab and no cells.
            return;
        }
        boolean visible = !xml.attribute("state").toLowerCase(Locale.ROOT).contains("hidden");
        Link link = links.stream()
                .filter(known -> known.id.equals(id))
                .findFirst()
                .orElseThrow(() -> Xml.damaged("a sheet is missing"));
        sheets.add(new Sheet(SheetCell.unescape(xml.attribute("name")), link.part, visible));
    }
}
