# Brings each column to a class whose meaning is known. A number in any other class may not mean what it shows.

# These add nothing to the values: "labelled" is Hmisc's, which gives a column a title.
idle_classes <- c("AsIs", "labelled", "integer", "numeric")

has_unknown_class <- function(column) {
  known <- c("factor", "Date", "POSIXt", "integer64", "difftime", "Surv", "data.frame")
  is.object(column) && !inherits(column, known) && !is.character(unclass(column))
}

plain_column <- function(column, header) {
  if (!isS4(column)) {
    oldClass(column) <- setdiff(oldClass(column), idle_classes)
  }
  if (!is.null(value_labels(column))) {
    labelled_text(column)
  } else if (inherits(column, "haven_labelled")) {
    replace(as.vector(unclass(column)), is.na(column), NA)
  } else if (inherits(column, c("Period", "Duration", "Interval"))) {
    time_span(column, header)
  } else {
    column
  }
}

# The codes by their labels, as haven and foreign keep them.
value_labels <- function(column) {
  labels <- attr(column, if (inherits(column, "haven_labelled")) "labels" else "value.labels", exact = TRUE)
  if (length(labels) > 0) labels
}

labelled_text <- function(column) {
  replace(with_labels(as.vector(unclass(column)), value_labels(column)), is.na(column), NA)
}

with_labels <- function(codes, labels) {
  place <- match(as_text(codes), as_text(unname(labels)), incomparables = NA)
  ifelse(is.na(place), as_text(codes), as_utf8(names(labels))[place])
}

# An option may name a labelled value by its code, if the column is named too or has the usual header.
labelled_options <- function(analysis, options, frame) {
  headers <- list(
    status = options[["status"]] %||% options[["mode"]] %||% "status",
    mode = options[["mode"]] %||% "mode", group = options[["group"]] %||% "group"
  )
  relabel <- function(values, header) {
    labels <- value_labels(frame[[as_text(header)[1]]])
    if (is.null(labels) || is.list(values)) values else with_labels(values, labels)
  }
  for (i in seq_along(options)) {
    option <- analysis$options[[names(options)[i]]]
    if (isTRUE(option$kind %in% names(headers)) && is.null(names(options[[i]]))) {
      options[[i]] <- relabel(options[[i]], headers[[option$kind]])
    } else if (identical(option$name, "where") && !is.null(names(options[[i]]))) {
      options[[i]] <- structure(Map(relabel, options[[i]], names(options[[i]])), names = names(options[[i]]))
    }
  }
  options
}

# Returns one of lubridate's spans as a difftime. Months and years have no fixed length, so they stay what they are.
time_span <- function(column, header) {
  if (inherits(column, "Duration")) {
    return(.difftime(column@.Data, "secs"))
  }
  if (inherits(column, "Interval")) {
    return(.difftime(column@.Data / 86400, "days"))
  }
  days <- (((column@day * 24 + column@hour) * 60 + column@minute) * 60 + column@.Data) / 86400
  months <- column@year * 12 + column@month
  if (all(months %in% c(0, NA))) {
    .difftime(days, "days")
  } else if (!all(days %in% c(0, NA))) {
    fail(
      "The column \"", header, "\" mixes months or years with days or hours. ",
      "Convert it to one unit with lubridate::time_length()."
    )
  } else if (all(column@month %in% c(0, NA))) {
    .difftime(months / 12 + days, "years")
  } else {
    .difftime(months + days, "months")
  }
}

# Returns the unit of each column that has one, by its header.
column_units <- function(frame) {
  units <- vapply(Filter(function(column) inherits(column, "difftime"), frame), attr, "", "units")
  units[] <- sub("^secs$", "seconds", sub("^mins$", "minutes", units))
  units[nzchar(trimws(names(units)))]
}
