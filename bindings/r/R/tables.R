# Makes data frames of the tables in the command's JSON.

answer_tables <- function(answer, frame) {
  headers <- unlist(answer$names[c("group", "mode", "by")])
  places <- match(headers, trimws(as_utf8(as.character(names(frame)))))
  sources <- structure(lapply(frame[places[!is.na(places)]], label_source), names = names(headers)[!is.na(places)])
  Map(function(rows, types) {
    list2DF(Map(function(name, type) {
      column <- typed_column(lapply(rows, `[[`, name), type)
      if (type == "text") as_in_data(column, name, sources) else column
    }, names(types), types))
  }, answer$tables, answer$columns[names(answer$tables)])
}

# Counts are doubles too, as they may be too large for R's integers.
typed_column <- function(cells, type) {
  cells[lengths(cells) == 0] <- NA
  switch(type,
    text = as.character(unlist(cells)),
    boolean = as.logical(unlist(cells)),
    vapply(cells, as.double, 0)
  )
}

# Returns the values of a column from which labels may have come, and those labels.
label_source <- function(column) {
  values <- if (is.factor(column)) {
    factor(c(levels(column), if (anyNA(column)) NA), levels(column), ordered = is.ordered(column))
  } else if (is.null(dim(column))) {
    column[!duplicated(unclass(column))]
  }
  labels <- trimws(as_text(plain_column(values, "")))
  list(values = values, labels = replace(labels, is.na(labels), "(blank)"))
}

# Labels that all come from one column of the data get its values back, so that a merge with the data works.
as_in_data <- function(labels, name, sources) {
  roles <- if (name %in% c("group", "mode", "by")) name else c("group", "mode")
  for (source in sources[intersect(roles, names(sources))]) {
    places <- match(labels, source$labels, incomparables = NA)
    plain_text <- is.character(source$values) && !is.object(source$values)
    if (!plain_text && any(!is.na(labels)) && !anyNA(places[!is.na(labels)])) {
      return(unname(source$values[places]))
    }
  }
  labels
}

as.data.frame.npi_result <- function(x, row.names = NULL, optional = FALSE, table = NULL, ...) { # nolint: object_name.
  table <- table %||% attr(x, "main_table")
  if (!isTRUE(table %in% names(x$tables))) {
    refuse(
      "This result has the tables ", toString(names(x$tables)), ". For another, run the analysis with table = \"",
      table[1], "\"."
    )
  }
  as.data.frame(x$tables[[table]], row.names = row.names)
}

tidy_result <- function(x, table = NULL, ...) {
  frame <- as.data.frame(x, table = table)
  if (requireNamespace("tibble", quietly = TRUE)) tibble::as_tibble(frame) else frame
}
