package dev.npi.io.internal.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One cell of a sheet. */
record SheetCell(CellKind kind, String text) {
    static final SheetCell BLANK = new SheetCell(CellKind.TEXT, "");

    /** Characters that XML cannot hold, such as a carriage return, are written like _x000D_. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** A cell as the file has it: its type, its style, and its value and formula if it has them. Cells that were
     * filled with one formula have one {@code family}, and only the first has its text. Other cells have -1. */
    record Stored(
            String type,
            int style,
            @Nullable String value,
            @Nullable String formula,
            int family) {
        /** Reads the current element, a cell, to its end. */
        static Stored read(Xml xml) {
            String type = xml.attribute("t");
            int style = xml.number("s", 0);
            String value = null;
            String formula = null;
            int family = -1;
            for (int cell = xml.depth(); xml.nextWithin(cell); ) {
                switch (xml.name()) {
                    case "v" -> value = xml.text();
                    case "is" -> value = xml.richText();
                    case "f" -> {
                        family = xml.number("si", -1);
                        formula = xml.text();
                    }
                    default -> {}
                }
            }
            return new Stored(type, style, value, formula, family);
        }

        /** Only a formula that gives text can have an empty result. */
        boolean lacksValue() {
            return value == null || (value.isEmpty() && !type.equals("str") && !type.equals("inlineStr"));
        }

        boolean isZeroFormula() {
            return formula != null && "0".equals(value) && (type.isEmpty() || type.equals("n") || type.equals("str"));
        }

        SheetCell in(Workbook workbook) {
            if (value == null || lacksValue()) {
                return formula != null
                        ? uncalculated()
                        : type.equals("e") ? new SheetCell(CellKind.ERROR, "#VALUE!") : BLANK;
            }
            return switch (type) {
                case "s" -> ofText(workbook.strings.get(Xml.index(value)));
                case "str", "inlineStr" -> ofText(value);
                case "b" -> ofText(value.equals("1") || value.equals("true") ? "TRUE" : "FALSE");
                case "e" -> new SheetCell(CellKind.ERROR, value);
                case "d" -> CellFormats.iso(value.strip());
                default -> workbook.formats.number(value, style);
            };
        }

        SheetCell uncalculated() {
            return new SheetCell(CellKind.UNCALCULATED, "=" + formula);
        }
    }

    static String unescape(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))))
                : text;
    }

    private static SheetCell ofText(String stored) {
        return new SheetCell(CellKind.TEXT, unescape(stored).strip());
    }

    boolean isBlank() {
        return text.isEmpty();
    }
}
