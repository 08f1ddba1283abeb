# Writes values and data frames as the command reads them.

# Returns UTF-8 text in full precision, and NA for a missing value.
as_text <- function(values) {
  text <- if (inherits(values, "POSIXt")) {
    moment_text(as.POSIXct(values))
  } else if (inherits(values, c("Date", "integer64"))) {
    as.character(values)
  } else if (is.double(values)) {
    exact_digits(as.vector(unclass(values)))
  } else if (is.logical(values)) {
    tolower(values)
  } else {
    as.character(values)
  }
  text[is.na(values)] <- NA
  as_utf8(text)
}

# A moment keeps its own offset, as that says on which day it fell. Before time zones, offsets had seconds.
moment_text <- function(moments) {
  clock <- function(zone) format(moments, "%Y-%m-%dT%H:%M:%OS6", tz = zone)
  zone <- c(attr(moments, "tzone"), "")[1]
  whole_minutes <- format(moments, "%S", tz = zone) == format(moments, "%S", tz = "UTC")
  offset <- sub("(..)$", ":\\1", format(moments, "%z", tz = zone))
  ifelse(whole_minutes, paste0(clock(zone), offset), paste0(clock("UTC"), "Z"))
}

# Fifteen digits where they suffice, so that a label of 0.1 stays 0.1. R's own parser may be a bit off, so not it but
# that of JSON checks them.
exact_digits <- function(numbers) {
  text <- sprintf("%.15g", numbers)
  finite <- which(is.finite(numbers))
  read <- unlist(jsonlite::parse_json(paste0("[", paste(text[finite], collapse = ","), "]")))
  inexact <- finite[read != numbers[finite]]
  text[inexact] <- sprintf("%.17g", numbers[inexact])
  text
}

# In the C locale, R does not know the encoding of what it has read. That is nearly always UTF-8.
as_utf8 <- function(text) {
  foreign <- which(!is.na(text) & Encoding(text) == "unknown" & is.na(iconv(text, "", "UTF-8")))
  if (!all(validUTF8(text[foreign]))) {
    fail("Some text is not valid in its encoding. Convert it with iconv(), or declare it with Encoding().")
  }
  text[foreign] <- iconv(text[foreign], "UTF-8", "UTF-8")
  enc2utf8(text)
}

csv_lines <- function(frame) {
  if (all(grepl("^[-+]?[0-9.]+(e[-+]?[0-9]+)?$", names(frame)))) {
    fail("The columns need names, such as \"time\" and \"status\", and not only numbers.")
  }
  rows <- do.call(paste, c(unname(lapply(frame, csv_cells)), sep = ","))
  # The command passes over a blank line, which would lose the row without a word.
  rows[grepl("^[,[:space:]]*$", rows)] <- paste(rep("NA", length(frame)), collapse = ",")
  c(paste(csv_cells(names(frame)), collapse = ","), rows)
}

csv_cells <- function(column) {
  if (!is.null(dim(column))) {
    column <- apply(column, 1, toString)
  } else if (is.list(column) && !inherits(column, "POSIXlt")) {
    column <- vapply(column, toString, "")
  }
  text <- as_text(column)
  text[is.na(text)] <- ""
  # The command takes one apostrophe off what a spreadsheet would run as a formula.
  text <- sub("^('+[-=+@])", "'\\1", text, perl = TRUE)
  quoted <- grepl("[\",\r\n]", text, perl = TRUE)
  text[quoted] <- paste0("\"", gsub("\"", "\"\"", text[quoted], fixed = TRUE), "\"")
  text
}
